import type { EffectiveFill, Rectangle } from "@deckwright/slides";
import { type Paint, solid } from "../scene/scene.ts";
import { gradientPaint } from "./gradient.ts";
import { patternPaint } from "./pattern.ts";

/** A fill for lines and letters; `undefined` if it shows nothing or is a picture. */
export function paintOf(fill: EffectiveFill, box: Rectangle, rotation: number = 0): Paint | undefined {
  const { solidFillColor, gradientFormat, patternFormat } = fill;
  if (solidFillColor !== undefined) return solidFillColor.a === 0 ? undefined : solid(solidFillColor);
  if (gradientFormat !== undefined)
    return gradientPaint(gradientFormat, box, fill.rotateWithShape ? 0 : -rotation);
  return patternFormat && patternPaint(patternFormat);
}
