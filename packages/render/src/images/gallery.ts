import type { EffectivePictureFill, ImageEffect, PPImage } from "@deckwright/slides";
import type { FontLibrary } from "../fonts/library.ts";
import { playMetafile } from "../metafiles/play.ts";

import { messageOf, type Warn } from "../warnings.ts";
import type { Artwork } from "./artwork.ts";
import type { Bitmap } from "./bitmap.ts";
import { decodeBmp } from "./dib.ts";
import { readJpeg } from "./jpeg.ts";
import { decodeTiff, pixelsOf } from "./pixels.ts";
import { encodePng, readPng } from "./png.ts";
import { recolored } from "./recolor.ts";
import { svgToPng } from "./svg-picture.ts";

const POINTS_PER_INCH = 72;
const USUAL_DOTS_PER_INCH = 96;

type Source = Pick<EffectivePictureFill, "image"> &
  Partial<Pick<EffectivePictureFill, "svgImage" | "imageEffects">>;

/** Reads each picture of a job once. */
export class Gallery {
  readonly #fonts: FontLibrary;
  /** By image, then by effects: the artwork, or why there is none. */
  readonly #known = new Map<PPImage, Map<string, Artwork | string>>();

  constructor(fonts: FontLibrary) {
    this.#fonts = fonts;
  }

  /** `undefined`, after a warning, for a picture that cannot be drawn. */
  open({ image, svgImage, imageEffects = [] }: Source, warn: Warn): Artwork | undefined {
    if (image === undefined) {
      warn("MISSING_PICTURE", "The picture is not in the file, and links are never followed");
      return undefined;
    }
    const preferred = this.#read(svgImage ?? image, imageEffects);
    const artwork =
      typeof preferred === "string" && (image.width ?? 0) > 1 ? this.#read(image, imageEffects) : preferred;
    const problem = typeof artwork === "string" ? artwork : artwork.omission;
    if (problem !== undefined) warn("UNSUPPORTED_PICTURE", problem);
    return typeof artwork === "string" ? undefined : artwork;
  }

  #read(image: PPImage, stated: readonly ImageEffect[]): Artwork | string {
    const variants = this.#known.get(image) ?? new Map<string, Artwork | string>();
    // PowerPoint leaves an empty change of luminance on most backgrounds.
    const effects = stated.filter(
      (effect) => effect.type !== "luminance" || effect.brightness !== 0 || effect.contrast !== 0,
    );
    const key = JSON.stringify(effects);
    let artwork = variants.get(key);
    try {
      artwork ??= /[ew]mf$/.test(image.contentType)
        ? playMetafile(image, this.#fonts)
        : artworkOf(image, effects);
    } catch (error) {
      artwork = `The picture ${image.part.name} cannot be drawn: ${error instanceof RangeError ? "it is damaged" : messageOf(error)}`;
    }
    this.#known.set(image, variants.set(key, artwork));
    return artwork;
  }
}

function artworkOf(image: PPImage, effects: readonly ImageEffect[]): Artwork {
  const original = bitmapOf(image);
  const bitmap = effects.length === 0 ? original : encodePng(recolored(pixelsOf(original), effects));
  const scale = POINTS_PER_INCH / (original.dotsPerInch || USUAL_DOTS_PER_INCH);
  return {
    width: (image.width ?? bitmap.width) * scale,
    height: (image.height ?? bitmap.height) * scale,
    draw: (box, opacity) => [{ kind: "image", bitmap, box, opacity }],
  };
}

function bitmapOf({ binaryData, contentType, width = 0, height = 0 }: PPImage): Bitmap {
  const bytes = Buffer.from(binaryData.buffer, binaryData.byteOffset, binaryData.length);
  switch (contentType) {
    case "image/png":
      return readPng(bytes);
    case "image/jpeg":
      return readJpeg(bytes);
    case "image/gif":
      return encodePng(pixelsOf({ format: "gif", bytes, width, height }));
    case "image/bmp":
      return encodePng(decodeBmp(bytes));
    case "image/tiff":
      return encodePng(decodeTiff(bytes, width, height));
    case "image/svg+xml":
      return readPng(svgToPng(bytes, width, height));
    default:
      throw new Error(`${contentType} is not supported`);
  }
}
