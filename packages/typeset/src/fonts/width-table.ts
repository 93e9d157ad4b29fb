import { type StoredFace, type StyleName, WIDTH_DIGITS } from "./stored-widths.ts";
import { storedFamilies } from "./widths.generated.ts";

/** Running text has about these letters, so they stand for a font when two are compared. */
export const COMMON_LETTERS = "eeeetttaaaooiinnssrrhhldcumpfgwy";

const decoded = new WeakMap<StoredFace, WidthTable>();

/** The advances of one style of a font, in ems. */
export class WidthTable {
  readonly #advances = new Map<string, number>();
  readonly #kerning = new Map<string, number>();

  /** The tables are constants of the program, each taken apart on first use. */
  static of(family: string, style: StyleName): WidthTable | undefined {
    const stored = storedFamilies()[family]?.[style];
    if (stored !== undefined && !decoded.has(stored)) decoded.set(stored, new WidthTable(stored));
    return stored && decoded.get(stored);
  }

  private constructor({ em, runs, widths, kerning }: StoredFace) {
    let at = 0;
    const digit = (): number => WIDTH_DIGITS.indexOf(widths.charAt(at++));
    for (let run = 0; run < runs.length; run += 2)
      for (let code = runs.charCodeAt(run); code <= runs.charCodeAt(run + 1); code++)
        this.#advances.set(String.fromCharCode(code), (digit() * WIDTH_DIGITS.length + digit()) / em);
    for (const line of kerning?.split("\n") ?? [])
      for (const [, amount, rights = ""] of line.matchAll(/\|(-?\d+)([^|]+)/g))
        for (const right of rights) this.#kerning.set(line.charAt(0) + right, Number(amount) / em);
  }

  /** An accented letter is as wide as its base, unless it is listed. */
  advanceOf(character: string): number | undefined {
    return this.#advances.get(character) ?? this.#advances.get(baseOf(character));
  }

  kerningOf(left: string, right: string): number {
    return this.#kerning.size === 0 ? 0 : (this.#kerning.get(baseOf(left) + baseOf(right)) ?? 0);
  }

  /** How many times as wide as another font this one is, by the letters that both have. */
  ratioTo(other: Pick<WidthTable, "advanceOf">): number {
    let [own, others] = [0, 0];
    for (const letter of COMMON_LETTERS) {
      const [first, second] = [this.advanceOf(letter), other.advanceOf(letter)];
      if (first !== undefined && second !== undefined) [own, others] = [own + first, others + second];
    }
    return others === 0 ? 1 : own / others;
  }
}

function baseOf(character: string): string {
  if (character < "\u00a0") return character.charAt(0);
  return character === "\u00a0" ? " " : character.normalize("NFD").charAt(0);
}
