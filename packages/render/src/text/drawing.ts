import type { Rectangle } from "@deckwright/slides";
import type { Glyph } from "../fonts/face.ts";
import { withEffects } from "../layout/effects.ts";
import { paintOf } from "../layout/paint.ts";
import { strokeOf } from "../layout/line.ts";
import { about, rotation } from "../scene/matrix.ts";
import { rectangle } from "../scene/paths.ts";
import { BLACK, type SceneNode, solid, type TextNode, transformed } from "../scene/scene.ts";
import { strikeOf, underlineOf } from "./decorations.ts";
import { ASCENT, isSameStyle, LINE_HEIGHT, type Piece } from "./pieces.ts";

/** In font sizes: how far the middle of an ideograph lies above the baseline. */
const MIDDLE = 0.38;

/** Pieces side by side, from left to right. */
export function drawPieces(pieces: readonly Piece[], x: number, baseline: number): SceneNode[] {
  let pen = x;
  return joined(pieces).flatMap((span) => {
    pen += span.width;
    return drawSpan(span, pen - span.width, baseline);
  });
}

/** Neighbours of one style as one piece, so that a phrase is one node and has one underline. */
function joined(pieces: readonly Piece[]): Piece[] {
  const spans: (Omit<Piece, "text" | "width" | "glyphs"> & {
    text: string;
    width: number;
    glyphs: Glyph[];
  })[] = [];
  for (const piece of pieces) {
    const next = {
      ...piece,
      kind: piece.kind === "upright" ? piece.kind : ("letters" as const),
      glyphs: [...piece.glyphs],
    };
    const span = spans.at(-1);
    const isApart = next.kind === "upright" || piece.run.format.fontUnderline === "words";
    if (span === undefined || isApart || !isSameStyle(span, next)) {
      spans.push(next);
      continue;
    }
    for (const glyph of piece.glyphs) span.glyphs.push({ ...glyph, x: glyph.x + span.width });
    span.text = piece.level % 2 === 1 ? piece.text + span.text : span.text + piece.text;
    span.width += piece.width;
  }
  return spans;
}

function drawSpan(span: Piece, x: number, baseline: number): SceneNode[] {
  const { run, face, size, lineSize, text, width, glyphs } = span;
  const { format, link } = run;
  const y = baseline - (format.escapement / 100) * lineSize;
  const box: Rectangle = { x, y: baseline - ASCENT * lineSize, width, height: LINE_HEIGHT * lineSize };
  const fill = format.fillFormat.fillType === "blipFill" ? solid(BLACK) : paintOf(format.fillFormat, box);
  const letters: TextNode = {
    kind: "text",
    text,
    face,
    size,
    x,
    y,
    width,
    glyphs,
    fill,
    stroke: strokeOf(format.lineFormat, box),
  };
  const underline =
    format.fontUnderline === "words" && text.trim() === ""
      ? undefined
      : paintOf(format.underlineFillFormat, box);
  const marks = [
    ...(span.kind === "upright" ? upright(letters) : glyphs.length > 0 ? [letters] : []),
    ...(underline ? underlineOf(letters, format.fontUnderline, underline) : []),
    ...(fill ? strikeOf(letters, format.strikethroughType, fill) : []),
  ];
  const children: SceneNode[] = [
    ...(format.highlightColor
      ? [{ kind: "path", path: rectangle(box), fill: solid(format.highlightColor) } as const]
      : []),
    ...withEffects(marks, format.effectFormat, () => ({ ...box, height: ASCENT * lineSize })),
  ];
  return link === undefined ? children : [{ kind: "group", link, children }];
}

/** Turns a character back, in a line that will be turned to run downwards. */
function upright(letter: TextNode): SceneNode[] {
  const { x, y, width, size, face, glyphs } = letter;
  const advance = size * face.advanceOf(glyphs[0]?.id ?? 0);
  // Commas and stops move from the lower left of their square to its upper right.
  const lift = /[、。，．]/.test(letter.text) ? 0.6 * size : 0;
  return transformed(about({ x: x + width / 2, y: y - MIDDLE * size }, rotation(-90)), [
    { ...letter, x: x + (width - advance) / 2 + lift, y: y - lift, width: advance },
  ]);
}
