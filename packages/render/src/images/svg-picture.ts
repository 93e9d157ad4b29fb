// A deck's SVG is never copied into the output, where it could run script or load files. It becomes pixels.

import { parseElement, type XmlElement } from "@deckwright/slides";
import { bundledFont } from "../fonts/bundled.ts";
import type { Pixels } from "./bitmap.ts";
import { rasterize } from "./pixels.ts";

const LONGER_SIDE = 1600;
const HARMLESS_REFERENCE = /^(#|data:image\/(png|jpe?g|gif)[;,])/;

export function rasterizeSvg(file: Buffer, isWide: boolean): Pixels {
  const text = file.toString();
  // Starting at the root leaves out any DTD.
  const root = parseElement(text.slice(Math.max(text.search(/<(\w+:)?svg[\s>]/), 0)));
  const elements = root.descendants();
  for (const element of elements) if (element.localName !== "a" && refersOutside(element)) element.remove();
  const families = elements.some(({ localName }) => localName === "text")
    ? ["arimo", "carlito", "tinos"]
    : [];
  const fontFiles = families.flatMap((family) =>
    [false, true].flatMap((bold) => bundledFont(family, { bold, italic: false }) ?? []),
  );
  return rasterize(root.toString(), {
    fitTo: { mode: isWide ? "width" : "height", value: LONGER_SIDE },
    font: {
      loadSystemFonts: false,
      fontFiles,
      defaultFontFamily: "Arimo",
      sansSerifFamily: "Arimo",
      serifFamily: "Tinos",
    },
    logLevel: "off",
  });
}

/** The rasteriser would read the files of this machine that a picture names. */
function refersOutside({ attributes }: XmlElement): boolean {
  return Object.entries(attributes).some(
    ([name, value]) => name.endsWith("href") && !HARMLESS_REFERENCE.test(value),
  );
}
