import type { PPImage } from "@deckwright/slides";
import type { FontLibrary } from "../fonts/library.ts";

export function playMetafile(image: PPImage, _fonts: FontLibrary): never {
  throw new Error(`${image.contentType} is not supported`);
}
