import { createRequire } from "node:module";
import type { Bidi } from "bidi-js";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

let bidi: Bidi | undefined;

/** The embedding level of each UTF-16 unit; `undefined` if all run from left to right. */
export function levelsOf(text: string, rightToLeft: boolean): Uint8Array | undefined {
  if (!rightToLeft && !RIGHT_TO_LEFT.test(text)) return undefined;
  // Most decks never need its tables.
  bidi ??= (createRequire(import.meta.url)("bidi-js") as () => Bidi)();
  return bidi.getEmbeddingLevels(text, rightToLeft ? "rtl" : "ltr").levels;
}

export function mirrored(character: string): string {
  return bidi?.getMirroredCharacter(character) ?? character;
}

/** Rule L2 of the Unicode bidirectional algorithm: each stretch at a level or above is reversed. */
export function inVisualOrder<Item extends { readonly level: number }>(
  items: readonly Item[],
  level: number = 1,
): Item[] {
  const ordered: Item[] = [];
  let stretch: Item[] = [];
  for (const item of [...items, undefined]) {
    if (item !== undefined && item.level >= level) {
      stretch.push(item);
      continue;
    }
    if (stretch.length > 0)
      for (const inner of inVisualOrder(stretch, level + 1).reverse()) ordered.push(inner);
    if (item !== undefined) ordered.push(item);
    stretch = [];
  }
  return ordered;
}
