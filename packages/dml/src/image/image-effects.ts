import { createElement, type XmlElement } from "@deckwright/opc";
import { percent, Slot } from "@deckwright/opc/internal";
import type { Color } from "../color/color.ts";
import { resolveColor } from "../color/resolve.ts";
import type { DrawingHost } from "../host.ts";

/** A change to the colours of a picture. Amounts are in percent. */
export type ImageEffect =
  | { readonly type: "grayscale" }
  | { readonly type: "biLevel"; readonly threshold: number }
  | { readonly type: "luminance"; readonly brightness: number; readonly contrast: number }
  | { readonly type: "duotone"; readonly dark: Color; readonly light: Color }
  | { readonly type: "colorChange"; readonly from: Color; readonly to: Color };

export function imageEffectsOf(blip: XmlElement | undefined, host: DrawingHost): readonly ImageEffect[] {
  const effects = blip?.children().flatMap((element) => readEffect(element, host) ?? []) ?? [];
  return Object.freeze(effects.map((effect) => Object.freeze(effect)));
}

function readEffect(element: XmlElement, host: DrawingHost): ImageEffect | undefined {
  const amount = (name: string): number => new Slot(element).read(name, percent) ?? 0;
  switch (element.name) {
    case "a:grayscl":
      return { type: "grayscale" };
    case "a:biLevel":
      return { type: "biLevel", threshold: amount("thresh") };
    case "a:lum":
      return { type: "luminance", brightness: amount("bright"), contrast: amount("contrast") };
    case "a:duotone": {
      const [dark, light] = element
        .children()
        .map((color) => resolveColor(createElement("a:solidFill", {}, [color.clone()]), host));
      return dark && light && { type: "duotone", dark, light };
    }
    case "a:clrChange": {
      const [from, to] = ["a:clrFrom", "a:clrTo"].map((name) => resolveColor(element.child(name), host));
      return from && to && { type: "colorChange", from, to };
    }
    default:
      return undefined;
  }
}
