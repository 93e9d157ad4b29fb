import type { EffectiveTextFrameFormat, Rectangle } from "@deckwright/slides";
import type { LayoutContext } from "../layout/context.ts";
import { type Body, layOutBody } from "./body.ts";
import type { TextContent } from "./content.ts";

export type Shrink = Pick<EffectiveTextFrameFormat, "fontScale" | "lineSpacingReduction">;

/** In points: less than shows. */
const TOLERANCE = 0.5;

export const MOST_SHRINK: Shrink = { fontScale: 25, lineSpacingReduction: 20 };

/** From none to the most: lines close up first, then letters shrink in steps. */
const SHRINKS: readonly Shrink[] = [
  { fontScale: 100, lineSpacingReduction: 0 },
  { fontScale: 100, lineSpacingReduction: 10 },
  { fontScale: 92.5, lineSpacingReduction: 10 },
  ...[92.5, 85, 77.5, 70, 62.5, 55, 47.5, 40, 32.5].map((fontScale) => ({
    fontScale,
    lineSpacingReduction: 20,
  })),
  MOST_SHRINK,
];

export function overflows({ lines, width, height, room }: Body): boolean {
  return (
    lines.some(({ text }) => text !== "") &&
    (width > room.width + TOLERANCE || height > room.height + TOLERANCE)
  );
}

/** The least shrinking, to `largestScale` or below, with which text fits a box. */
export function leastShrink(
  content: TextContent,
  layOut: (shrunk: TextContent) => Body,
  largestScale: number = 100,
): Shrink | undefined {
  return SHRINKS.find(
    (shrink) => shrink.fontScale <= largestScale && !overflows(layOut(shrunk(content, shrink))),
  );
}

/** A font that the text asks for and whose widths we do not have. */
export function missingFontOf({ paragraphs }: TextContent, { fonts }: LayoutContext): string | undefined {
  return paragraphs
    .flatMap(({ runs }) => runs)
    .find(
      ({ format: { latinFont, fontBold: bold, fontItalic: italic } }) =>
        latinFont && !fonts.match(latinFont.fontName, { bold, italic }).isFaithful,
    )?.format.latinFont?.fontName;
}

/** The stored shrinking suits the real font. Where a wider one stands in and adds lines, it takes more. */
export function layOutShrinkable(
  content: TextContent,
  box: Rectangle,
  context: LayoutContext,
  turn: number,
): Body {
  const layOut = (some: TextContent): Body => layOutBody(some, box, context, turn);
  const stored = layOut(content);
  const { autofitType, fontScale } = content.format;
  const isSpilling =
    stored.height - stored.room.height > stored.height / stored.lines.length / 2 &&
    stored.lines.length > content.paragraphs.length;
  if (autofitType !== "normAutofit" || !isSpilling || missingFontOf(content, context) === undefined)
    return stored;
  const shrink = leastShrink(content, layOut, fontScale);
  return shrink === undefined ? stored : layOut(shrunk(content, shrink));
}

function shrunk({ format, paragraphs }: TextContent, shrink: Shrink): TextContent {
  return { format: { ...format, ...shrink }, paragraphs };
}
