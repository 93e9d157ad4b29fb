import type { Bitmap, Pixels } from "../images/bitmap.ts";
import { pixelsOf } from "../images/pixels.ts";
import { chunksOf } from "../images/png.ts";
import type { Dictionary, Document, Reference } from "./document.ts";

const COLOR_SPACES: Readonly<Record<number, string>> = { 1: "DeviceGray", 3: "DeviceRGB", 4: "DeviceCMYK" };
const [PALETTE, HAS_ALPHA] = [3, 4];
const PNG_PREDICTION = 15;

const imageOf = ({ width, height }: Pick<Pixels, "width" | "height">): Dictionary => ({
  Type: "XObject",
  Subtype: "Image",
  Width: width,
  Height: height,
  BitsPerComponent: 8,
});

/** JPEGs and opaque PNGs go in as they are coded. */
export function addBitmap(document: Document, bitmap: Bitmap): Reference {
  const { bytes, channels, width } = bitmap;
  const image = { ...imageOf(bitmap), ColorSpace: COLOR_SPACES[channels] };
  // Adobe's programs, which make nearly all CMYK JPEGs, store the inks inverted.
  if (bitmap.format === "jpeg")
    return document.add(
      { ...image, Filter: "DCTDecode", ...(channels === 4 && { Decode: [1, 0, 1, 0, 1, 0, 1, 0] }) },
      bytes,
    );

  const chunks = chunksOf(bytes);
  const dataOf = (name: string): Buffer =>
    Buffer.concat(chunks.filter(({ type }) => type === name).map(({ data }) => data));
  const [depth = 8, colorType = 0, , , interlace] = dataOf("IHDR").subarray(8);
  if (colorType & HAS_ALPHA || interlace === 1 || dataOf("tRNS").length > 0)
    return addPixels(document, pixelsOf(bitmap));
  const palette = colorType === PALETTE ? dataOf("PLTE") : undefined;
  const coding = {
    BitsPerComponent: depth,
    Filter: "FlateDecode",
    DecodeParms: {
      Predictor: PNG_PREDICTION,
      Colors: palette ? 1 : channels,
      BitsPerComponent: depth,
      Columns: width,
    },
    ...(palette && { ColorSpace: ["Indexed", "DeviceRGB", Math.floor(palette.length / 3) - 1, palette] }),
  };
  return document.add({ ...image, ...coding }, dataOf("IDAT"));
}

export function addPixels(document: Document, pixels: Pixels): Reference {
  const { data } = pixels;
  const [colors, opacities] = [new Uint8Array((3 * data.length) / 4), new Uint8Array(data.length / 4)];
  let isOpaque = true;
  for (let at = 0; at < opacities.length; at++) {
    colors[3 * at] = data[4 * at] ?? 0;
    colors[3 * at + 1] = data[4 * at + 1] ?? 0;
    colors[3 * at + 2] = data[4 * at + 2] ?? 0;
    isOpaque = (opacities[at] = data[4 * at + 3] ?? 0) === 255 && isOpaque;
  }
  const mask = isOpaque
    ? {}
    : { SMask: document.add({ ...imageOf(pixels), ColorSpace: "DeviceGray" }, opacities) };
  return document.add({ ...imageOf(pixels), ColorSpace: "DeviceRGB", ...mask }, colors);
}
