import { readFileSync } from "node:fs";
import { create, type Font } from "fontkit";
import { bundledEastAsianFonts, bundledFont, bundledMathFont, type FontStyle } from "./bundled.ts";
import { Face } from "./face.ts";
import { FontFolders, systemFontFolders } from "./folders.ts";
import { type FontEntry, keyOf, mayCover } from "./font-file.ts";
import { eastAsianFamiliesFor, lookalikeFor, metricSubstituteFor } from "./substitutes.ts";

/** Where fonts come from. */
export interface FontOptions {
  /** Folders of .ttf, .otf and .ttc files, which are searched before the system's. */
  readonly fontFolders?: readonly string[];
  /** Whether the system's fonts are used. Without them, every machine draws the same. Default: true. */
  readonly systemFonts?: boolean;
  /** Families to draw in place of others, such as `{ Aptos: "Inter" }`. */
  readonly fontSubstitutes?: Readonly<Record<string, string>>;
}

export interface FontMatch {
  readonly face: Face;
  /** Whether the face is the font that was asked for, or has its widths. */
  readonly isFaithful: boolean;
}

export const EAST_ASIAN: RegExp =
  /[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\u{20000}-\u{3ffff}]/u;

const MOST_LIBRARIES = 16;
const libraries = new Map<string, FontLibrary>();
const faces = new Map<string, Face | undefined>();
let system: FontFolders | undefined;

/** Finds the face for a family, and another for each character that it lacks. */
export class FontLibrary {
  readonly #own: FontFolders;
  readonly #system: FontFolders;
  readonly #substitutes: ReadonlyMap<string, string>;
  readonly #matches = new Map<string, FontMatch>();
  readonly #fallbacks = new Map<string, Face | undefined>();

  private constructor({ fontFolders = [], systemFonts = true, fontSubstitutes = {} }: FontOptions) {
    this.#own = new FontFolders(fontFolders);
    this.#system = systemFonts ? (system ??= new FontFolders(systemFontFolders())) : new FontFolders([]);
    this.#substitutes = new Map(
      Object.entries(fontSubstitutes).map(([from, to]) => [keyOf(from), keyOf(to)]),
    );
  }

  /** Calls with the same options share what has been read. */
  static for(options: FontOptions): FontLibrary {
    const key = JSON.stringify([options.fontFolders, options.systemFonts, options.fontSubstitutes]);
    const library = libraries.get(key) ?? new FontLibrary(options);
    if (libraries.size >= MOST_LIBRARIES) libraries.clear();
    libraries.set(key, library);
    return library;
  }

  match(family: string, style: FontStyle): FontMatch {
    const id = `${idOf(style)}${family}`;
    const match =
      this.#matches.get(id) ?? this.#find(this.#substitutes.get(keyOf(family)) ?? keyOf(family), style);
    this.#matches.set(id, match);
    return match;
  }

  /** Any face that has a character. */
  fallbackFor(codePoint: number, style: FontStyle, language?: string): Face | undefined {
    const id = `${idOf(style)}${codePoint} ${language ?? ""}`;
    if (!this.#fallbacks.has(id)) {
      this.#fallbacks.set(id, undefined);
      for (const face of this.#candidates(codePoint, style, language)) {
        if (face?.has(codePoint) !== true) continue;
        this.#fallbacks.set(id, face);
        break;
      }
    }
    return this.#fallbacks.get(id);
  }

  #find(key: string, style: FontStyle): FontMatch {
    const substitute = metricSubstituteFor(key);
    const face =
      closest(this.#own.family(key), style) ??
      // The files of fonts as well known as these are named after them on every system.
      closest(substitute === undefined ? this.#system.family(key) : this.#system.likelyFamily(key), style) ??
      bundled(substitute ?? key, style);
    if (face !== undefined) return { face, isFaithful: true };
    const lookalike = bundled(lookalikeFor(key), style);
    if (lookalike === undefined)
      throw new Error("The fonts that come with @deckwright/render cannot be read");
    return { face: lookalike, isFaithful: false };
  }

  *#candidates(codePoint: number, style: FontStyle, language?: string): Generator<Face | undefined> {
    const covering = (entries: FontEntry[]): Face | undefined =>
      closest(
        entries.filter((entry) => mayCover(entry, codePoint)),
        style,
      );
    yield covering(this.#own.all());
    if (EAST_ASIAN.test(String.fromCodePoint(codePoint))) {
      for (const key of eastAsianFamiliesFor(language)) yield covering(this.#system.family(key));
    } else {
      yield bundled("dejavusans", style);
      const upright = bundledFont("dejavusans", { bold: false, italic: false });
      if (upright !== undefined) yield openFace(upright, 0, style, { weight: 400, italic: false });
    }
    for (const path of bundledEastAsianFonts(codePoint))
      yield openFace(path, 0, style, { weight: 400, italic: false });
    yield covering(this.#system.all());
    yield openFace(bundledMathFont(), 0, style, { weight: 400, italic: false });
  }
}

type Cut = Pick<FontEntry, "weight" | "italic">;

const idOf = ({ bold, italic }: FontStyle): string => `${Number(bold)}${Number(italic)}`;
const weightOf = ({ bold }: FontStyle): number => (bold ? 700 : 400);

function bundled(key: string, style: FontStyle): Face | undefined {
  const path = bundledFont(key, style);
  return path === undefined
    ? undefined
    : openFace(path, 0, style, { weight: weightOf(style), italic: style.italic });
}

function closest(entries: readonly FontEntry[], style: FontStyle): Face | undefined {
  const unlikeness = ({ weight, italic, stretch }: FontEntry): number =>
    Math.abs(weight - weightOf(style)) + (italic === style.italic ? 0 : 1000) + stretch * 2000;
  const [best] = entries.toSorted((first, second) => unlikeness(first) - unlikeness(second));
  return best && openFace(best.path, best.index, style, best);
}

/** `undefined` for a damaged file, so that the search goes on. */
function openFace(path: string, index: number, style: FontStyle, cut: Cut): Face | undefined {
  const id = `${idOf(style)}${index} ${path}`;
  if (faces.has(id)) return faces.get(id);
  let face: Face | undefined;
  try {
    const file = create(readFileSync(path));
    const font: Font | undefined = "fonts" in file ? file.fonts[index] : file;
    const isVariable = font?.variationAxes.wght !== undefined;
    face =
      font &&
      new Face(isVariable ? font.getVariation({ wght: weightOf(style) }) : font, {
        bold: style.bold && !isVariable && cut.weight < 600,
        italic: style.italic && !cut.italic,
      });
    face?.advanceOf(face.font.glyphForCodePoint(0x20).id);
  } catch {
    face = undefined;
  }
  faces.set(id, face);
  return face;
}
