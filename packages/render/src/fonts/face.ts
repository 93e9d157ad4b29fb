import type { PathSegment } from "@deckwright/slides";
import type { Font, PathCommand } from "fontkit";

/** A glyph at a place. */
export interface Glyph {
  readonly id: number;
  /** The characters that it stands for. */
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

/** Text as glyphs from left to right, in ems. */
export interface Shaped {
  readonly glyphs: readonly Glyph[];
  readonly width: number;
}

const MOST_REMEMBERED = 20_000;
const SYNTHETIC_SLANT = 0.2;
const SYNTHETIC_WEIGHT = 0.03;
/** Scripts in which PowerPoint joins no letters. */
const UNJOINED = /^[\0-\u052f\u1e00-\u27ff]*$/;
/** Letters with no separate marks. Reading the tables that place marks is most of what a font costs. */
const UNMARKED = /^[\0-\u02ff\u0370-\u0482\u2000-\u2043]*$/;
const NO_MARKS = { ccmp: false, mark: false, mkmk: false, frac: false, numr: false, dnom: false };
const NO_LIGATURES = { liga: false, clig: false, dlig: false, calt: false };

/** One font in one style. All its measures are in ems. */
export class Face {
  readonly font: Font;
  /** How far to lean the glyphs of a font that has no italic. */
  readonly slant: number;
  /** The width of the outline that thickens a font that has no bold. */
  readonly emboldening: number;
  readonly #shaped = new Map<string, Shaped>();

  constructor(font: Font, lacks: { readonly bold?: boolean; readonly italic?: boolean } = {}) {
    this.font = font;
    this.slant = lacks.italic === true ? SYNTHETIC_SLANT : 0;
    this.emboldening = lacks.bold === true ? SYNTHETIC_WEIGHT : 0;
  }

  has(codePoint: number): boolean {
    return this.font.hasGlyphForCodePoint(codePoint);
  }

  /** Where an underline's top edge lies below the baseline, and how thick it is. */
  get underline(): { readonly offset: number; readonly thickness: number } {
    const { underlinePosition, underlineThickness, unitsPerEm } = this.font;
    return {
      offset: Math.max(-underlinePosition / unitsPerEm, 0.06),
      thickness: Math.min(Math.max(underlineThickness / unitsPerEm, 0.04), 0.07),
    };
  }

  shape(text: string, kerned: boolean, rightToLeft: boolean): Shaped {
    const key = `${Number(kerned)}${Number(rightToLeft)}${text}`;
    let shaped = this.#shaped.get(key);
    if (shaped === undefined) {
      if (this.#shaped.size >= MOST_REMEMBERED) this.#shaped.clear();
      this.#shaped.set(key, (shaped = this.#layOut(text, kerned, rightToLeft)));
    }
    return shaped;
  }

  advanceOf(id: number): number {
    return this.font.getGlyph(id).advanceWidth / this.font.unitsPerEm;
  }

  /** A glyph's outline at a size, with its origin at a point of the baseline. */
  outlineOf(id: number, size: number, x: number = 0, y: number = 0): PathSegment[] {
    const scale = size / this.font.unitsPerEm;
    const place = (value: number, index: number, args: readonly number[]): number =>
      index % 2 === 0 ? x + scale * (value + this.slant * (args[index + 1] ?? 0)) : y - scale * value;
    return this.font
      .getGlyph(id)
      .path.commands.map(({ command, args }) => segmentOf(command, args.map(place)));
  }

  #layOut(text: string, kern: boolean, rightToLeft: boolean): Shaped {
    const features = { kern, ...(UNJOINED.test(text) && NO_LIGATURES), ...(UNMARKED.test(text) && NO_MARKS) };
    const run = this.font.layout(text, features, null, null, rightToLeft ? "rtl" : "ltr");
    const { unitsPerEm } = this.font;
    let pen = 0;
    const glyphs = run.glyphs.map(({ id, codePoints }, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = run.positions[index] ?? {};
      const x = (pen + xOffset) / unitsPerEm;
      pen += xAdvance;
      return { id, text: String.fromCodePoint(...codePoints), x, y: -yOffset / unitsPerEm };
    });
    return { glyphs, width: pen / unitsPerEm };
  }
}

function segmentOf(command: PathCommand["command"], values: readonly number[]): PathSegment {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = values;
  switch (command) {
    case "closePath":
      return { type: "close" };
    case "quadraticCurveTo":
      return { type: "quadraticTo", x1: a, y1: b, x: c, y: d };
    case "bezierCurveTo":
      return { type: "cubicTo", x1: a, y1: b, x2: c, y2: d, x: e, y: f };
    default:
      return { type: command, x: a, y: b };
  }
}
