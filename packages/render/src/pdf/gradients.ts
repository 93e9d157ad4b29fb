import type { Rectangle } from "@deckwright/slides";
import { clamp, factors } from "../scene/numbers.ts";
import type { Gradient, Rgba } from "../scene/scene.ts";
import type { Dictionary, Document, Reference } from "./document.ts";

/** The colours of a gradient before its transform, or its opacities as greys. */
export function shadingOf({ kind, stops: stated }: Gradient, of: "color" | "opacity"): Dictionary {
  const valuesOf = ({ r, g, b, a }: Rgba): number[] =>
    (of === "color" ? [r, g, b] : [a]).map((channel) => channel / 255);
  const stops = [...stated.slice(0, 1), ...stated, ...stated.slice(-1)].map(
    ({ position, color }, index, all) => ({
      position: index === 0 ? 0 : index === all.length - 1 ? 1 : clamp(position, 0, 1),
      values: valuesOf(color),
    }),
  );
  const spans = stops.flatMap((from, index) => {
    const to = stops[index + 1];
    return to === undefined || to.position <= from.position ? [] : { from, to };
  });
  return {
    ShadingType: kind === "linear" ? 2 : 3,
    ColorSpace: of === "color" ? "DeviceRGB" : "DeviceGray",
    Coords: kind === "linear" ? [0, 0, 1, 0] : [0, 0, 0, 0, 0, 1],
    Extend: [true, true],
    Function: {
      FunctionType: 3,
      Domain: [0, 1],
      Functions: spans.map(({ from, to }) => ({
        FunctionType: 2,
        Domain: [0, 1],
        C0: from.values,
        C1: to.values,
        N: 1,
      })),
      Bounds: spans.slice(1).map(({ from }) => from.position),
      Encode: spans.flatMap(() => [0, 1]),
    },
  };
}

/** A graphics state that lets through as much, within a box, as a gradient is opaque. */
export function addOpacityMask(
  document: Document,
  gradient: Gradient,
  { x, y, width, height }: Rectangle,
): Reference {
  const form = {
    Type: "XObject",
    Subtype: "Form",
    BBox: [x, y, x + width, y + height],
    Group: { S: "Transparency", CS: "DeviceGray" },
    Resources: { Shading: { S: shadingOf(gradient, "opacity") } },
  };
  return document.add({
    SMask: { S: "Luminosity", G: document.add(form, `${factors(gradient.transform)} cm /S sh`) },
  });
}
