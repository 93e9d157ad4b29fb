import type { LayoutContext } from "../layout/context.ts";
import type { SceneNode } from "../scene/scene.ts";
import type { ParagraphContent } from "./content.ts";
import { drawPieces } from "./drawing.ts";
import { scaledSize, type Setting, wordsOf } from "./pieces.ts";
import { inVisualOrder } from "./bidi.ts";
import { widthOf } from "./wrapping.ts";

/** In font sizes. */
const PICTURE_HEIGHT = 0.7;

export interface Bullet {
  readonly width: number;
  draw(x: number, baseline: number): SceneNode[];
}

export function bulletOf(
  { format, runs: [first] }: ParagraphContent,
  number: string | undefined,
  setting: Setting,
  context: LayoutContext,
): Bullet | undefined {
  const { type, char = "•", font, color, height, heightInPoints, image } = format.bullet;
  if (first === undefined || type === "buNone") return undefined;
  const fontHeight = heightInPoints ?? (first.format.fontHeight * height) / 100;
  const artwork = type === "buBlip" ? context.gallery.open({ image }, context.warn) : undefined;
  if (artwork !== undefined) {
    const tall = PICTURE_HEIGHT * scaledSize(fontHeight, setting);
    const width = (tall * artwork.width) / artwork.height;
    return { width, draw: (x, baseline) => artwork.draw({ x, y: baseline - tall, width, height: tall }, 1) };
  }

  const isNumber = number !== undefined;
  const style: typeof first.format = {
    ...first.format,
    fontHeight,
    ...(font && !isNumber && { latinFont: font, symbolFont: font, eastAsianFont: font }),
    ...(color && { fillFormat: { fillType: "solidFill", solidFillColor: color, rotateWithShape: true } }),
    ...(!isNumber && { fontBold: false, fontItalic: false }),
    fontUnderline: "none",
    strikethroughType: "noStrike",
    textCapType: "none",
    escapement: 0,
    highlightColor: undefined,
  };
  const text = number ?? Array.from(char)[0] ?? "";
  const pieces = inVisualOrder(
    wordsOf([{ text, format: style }], format.rightToLeft, setting, context).flat(),
  );
  return { width: widthOf(pieces), draw: (x, baseline) => drawPieces(pieces, x, baseline) };
}
