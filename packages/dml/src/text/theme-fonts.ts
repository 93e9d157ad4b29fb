// Which font of the theme a run takes, where it names one by its place: `+mj-lt`, `+mn-ea` and so on.

import type { FormatView, XmlElement } from "@deckwright/opc";
import { parseNumber } from "@deckwright/opc/internal";
import { type DrawingHost, hostOf } from "../host.ts";
import { layersOf } from "../inheritance/layers.ts";
import { FontData, themeFontsFor } from "./font-data.ts";

export type FontSlot = "a:latin" | "a:ea" | "a:cs" | "a:sym";

const DEFAULT_NAMES = { "a:latin": "+mn-lt", "a:ea": "+mn-ea", "a:cs": "+mn-cs", "a:sym": "" };

/** The scripts that themes list, by the languages that are written in them. The first match counts. */
const SCRIPTS: Readonly<Partial<Record<FontSlot, readonly (readonly [RegExp, string])[]>>> = {
  "a:ea": [
    [/^ja\b/i, "Jpan"],
    [/^ko\b/i, "Hang"],
    [/^zh-(tw|hk|mo|hant)/i, "Hant"],
    [/^zh\b/i, "Hans"],
  ],
  "a:cs": [
    [/^(ar|fa|ur)\b/i, "Arab"],
    [/^(he|yi)\b/i, "Hebr"],
    [/^th\b/i, "Thai"],
    [/^(hi|mr|ne|sa)\b/i, "Deva"],
  ],
};

/** The script that the first fitting one of some languages is written in. */
export function scriptOf(slot: FontSlot, languages: readonly (string | undefined)[]): string | undefined {
  return languages
    .map((language = "") => SCRIPTS[slot]?.find(([pattern]) => pattern.test(language))?.[1])
    .find(Boolean);
}

/** @param script Whose font to take, if the theme leaves its font for the slot empty. */
export function effectiveFont(
  layers: readonly XmlElement[],
  host: DrawingHost,
  slot: FontSlot,
  script?: string,
): FontData | undefined {
  const stated = layers
    .map((layer) => layer.child(slot))
    .find((font) => font?.getAttribute("typeface") !== undefined);
  const name = stated?.getAttribute("typeface") ?? DEFAULT_NAMES[slot];
  if (!name.startsWith("+")) return fontIn(stated);
  const { fonts, font } = themeFontsFor(name, host.scheme("a:fontScheme"));
  if (script === undefined) return fontIn(font);
  return (
    fontIn(font) ?? fontIn(fonts?.children("a:font").find((each) => each.getAttribute("script") === script))
  );
}

/** The font that a run would have in a language of some script. */
export function scriptFontOf(
  format: FormatView,
  name: FontSlot,
  script: string | undefined,
): FontData | undefined {
  const { slot } = format;
  return effectiveFont(layersOf(slot), hostOf(slot.anchor), name, script);
}

function fontIn(element: XmlElement | undefined): FontData | undefined {
  const name = element?.getAttribute("typeface") ?? "";
  if (element === undefined || name === "" || name.startsWith("+")) return undefined;
  const [panose, pitchFamily] = [
    element.getAttribute("panose"),
    parseNumber(element.getAttribute("pitchFamily")),
  ];
  return FontData.described(name, { panose, pitchFamily });
}
