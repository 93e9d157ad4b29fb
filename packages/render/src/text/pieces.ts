// A paragraph as words, and each word as pieces that have one face, size and direction.

import { LineBreaker } from "linebreak";
import type { Face, Glyph } from "../fonts/face.ts";
import { EAST_ASIAN } from "../fonts/library.ts";
import type { LayoutContext } from "../layout/context.ts";
import { levelsOf, mirrored } from "./bidi.ts";
import type { Run } from "./content.ts";
import { FaceChooser } from "./faces.ts";

/** The height of a line, and the part of it above the baseline, in font sizes. Neither depends on the font. */
export const LINE_HEIGHT = 1.2;
export const ASCENT = 1;
const SCRIPT_SIZE = 2 / 3;
const SMALL_CAPITAL_SIZE = 0.8;

/** What the text frame does to all its characters. */
export interface Setting {
  readonly fontScale: number;
  /** Which characters stand upright in a vertical line. */
  readonly upright?: "all" | "eastAsian";
}

interface Style {
  readonly run: Run;
  readonly face: Face;
  readonly size: number;
  /** The font size that counts for the height of the line. */
  readonly lineSize: number;
  /** Odd from right to left. */
  readonly level: number;
  readonly kind: "letters" | "upright" | "space" | "tab" | "break";
}

export interface Piece extends Style {
  readonly text: string;
  readonly width: number;
  /** In points from the piece's left end. */
  readonly glyphs: readonly Glyph[];
}

/** What a line cannot break within, with the spaces after it. */
export type Word = readonly Piece[];

const KINDS: Readonly<Record<string, Style["kind"]>> = { " ": "space", "\t": "tab", "\n": "break" };
const UNSEEN = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;
const JOINER = /[\u200c\u200d]/;
const MARK = /\p{M}/u;

export function wordsOf(
  runs: readonly Run[],
  rightToLeft: boolean,
  setting: Setting,
  context: LayoutContext,
): Word[] {
  const text = runs.map((run) => run.text).join("");
  const levels = levelsOf(text, rightToLeft);
  const breaks = breaksIn(text);
  const words: { style: Style; text: string }[][] = [];
  let position = 0;
  for (const run of runs) {
    const chooser = new FaceChooser(run.format, context);
    const { fontHeight, escapement, textCapType } = run.format;
    const lineSize = scaledSize(fontHeight, setting);
    for (const character of run.text) {
      if (position === 0 || breaks.has(position)) words.push([]);
      const [word = [], level = 0] = [words.at(-1), levels?.[position]];
      position += character.length;
      const last = word.at(-1);
      if (!(character in KINDS) && isAttached(character, last?.style)) {
        if (
          last !== undefined &&
          (!UNSEEN.test(character) || (JOINER.test(character) && last.style.face.has(0x200d)))
        )
          last.text += character;
        continue;
      }
      const capital = textCapType === "none" ? character : character.toUpperCase();
      const [face, shown] = chooser.choose(level % 2 === 1 ? mirrored(capital) : capital);
      const isSmall = textCapType === "small" && capital !== character;
      const size = lineSize * (escapement === 0 ? 1 : SCRIPT_SIZE) * (isSmall ? SMALL_CAPITAL_SIZE : 1);
      const isUpright =
        setting.upright === "all" || (setting.upright === "eastAsian" && standsUpright(character));
      const style: Style = {
        run,
        face,
        size,
        lineSize,
        level,
        kind: KINDS[character] ?? (isUpright ? "upright" : "letters"),
      };
      if (last !== undefined && style.kind === "letters" && isSameStyle(last.style, style))
        last.text += shown;
      else word.push({ style, text: shown });
    }
  }
  return words.map((word) => word.map(({ style, text: letters }) => pieceOf(style, letters)));
}

/** PowerPoint shows shrunken text in whole points. */
export function scaledSize(fontHeight: number, { fontScale }: Setting): number {
  return fontScale === 1 ? fontHeight : Math.max(Math.round(fontHeight * fontScale), 1);
}

export function pieceOf(style: Style, text: string): Piece {
  const { face, size, level, kind, run } = style;
  if (kind === "tab" || kind === "break") return { ...style, text, width: 0, glyphs: [] };
  const { spacing, kerningMinimalSize, fontHeight } = run.format;
  const shaped = face.shape(text, fontHeight >= kerningMinimalSize, level % 2 === 1);
  const glyphs = shaped.glyphs.map((glyph, index) => ({
    ...glyph,
    x: glyph.x * size + index * spacing,
    y: glyph.y * size,
  }));
  const advance = kind === "upright" ? (EAST_ASIAN.test(text) ? 1 : LINE_HEIGHT) : shaped.width;
  return { ...style, text, glyphs, width: advance * size + glyphs.length * spacing };
}

export function isSameStyle(first: Style, second: Style): boolean {
  return (
    first.run === second.run &&
    first.face === second.face &&
    first.size === second.size &&
    first.level === second.level &&
    first.kind === second.kind
  );
}

/** Whether a character takes no place of its own: it is unseen, or a mark on the letter before it. */
function isAttached(character: string, before: Style | undefined): boolean {
  return (
    UNSEEN.test(character) ||
    (MARK.test(character) && before?.face.has(character.codePointAt(0) ?? 0) === true)
  );
}

/** Brackets and long marks turn with a vertical line. */
function standsUpright(character: string): boolean {
  return EAST_ASIAN.test(character) && !/[\p{Ps}\p{Pe}\p{Pd}ー～]/u.test(character);
}

function breaksIn(text: string): Set<number> {
  // Thai and its neighbours put no spaces between words, so it takes a dictionary to find them.
  const found = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/.test(text)
    ? [...new Intl.Segmenter("th", { granularity: "word" }).segment(text)]
        .filter(({ isWordLike }) => isWordLike)
        .map(({ index }) => index)
    : [];
  return new Set([...found, ...Array.from(new LineBreaker(text), ({ position }) => position)]);
}
