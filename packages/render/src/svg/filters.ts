import type { Effect, Rgba } from "../scene/scene.ts";
import { hexOf, opacityOf, tag } from "./markup.ts";

/** The primitives of a filter for an effect. */
export function primitivesFor(effect: Exclude<Effect, { type: "fade" }>): string {
  switch (effect.type) {
    case "blur":
      return blurred("SourceGraphic", effect.blur);
    case "softEdge":
      // Half of a blurred edge lies outside the shape, so the inner half is stretched to start from nothing.
      return (
        blurred("SourceAlpha", effect.blur) +
        withAlpha(2, -1) +
        tag("feComposite", { in: "SourceGraphic", in2: "mask", operator: "in" })
      );
    case "silhouette":
      // A steep ramp on a blurred edge moves it outwards and keeps corners round, which feMorphology does not.
      return effect.spread > 0
        ? blurred("SourceAlpha", effect.spread / 1.5) +
            withAlpha(8, 0) +
            blurred("mask", effect.blur) +
            tinted(effect.color)
        : blurred("SourceAlpha", effect.blur) + tinted(effect.color);
    case "innerShadow":
      return [
        tag("feOffset", { in: "SourceAlpha", dx: -effect.x, dy: -effect.y, result: "mask" }),
        blurred("mask", effect.blur),
        tag("feComposite", { in: "SourceAlpha", in2: "mask", operator: "out", result: "mask" }),
        tinted(effect.color),
      ].join("");
  }
}

function blurred(input: string, deviation: number): string {
  return deviation > 0
    ? tag("feGaussianBlur", { in: input, stdDeviation: deviation, result: "mask" })
    : tag("feOffset", { in: input, result: "mask" });
}

function withAlpha(slope: number, intercept: number): string {
  return tag("feComponentTransfer", { result: "mask" }, tag("feFuncA", { type: "linear", slope, intercept }));
}

function tinted(color: Rgba): string {
  return (
    tag("feFlood", { "flood-color": hexOf(color), "flood-opacity": opacityOf(color) }) +
    tag("feComposite", { in2: "mask", operator: "in" })
  );
}
