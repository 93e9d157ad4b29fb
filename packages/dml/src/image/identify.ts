import { imageSize } from "image-size";

export interface ImageKind {
  readonly extension: string;
  readonly contentType: string;
}

export interface PixelSize {
  readonly width: number;
  readonly height: number;
}

const SIGNATURE_LENGTH = 1024;

/* eslint-disable no-control-regex -- file signatures are binary */
const KINDS: readonly (readonly [signature: RegExp, extension: string, contentType: string])[] = [
  [/^\x89PNG\r\n/, "png", "image/png"],
  [/^\xff\xd8\xff/, "jpeg", "image/jpeg"],
  [/^GIF8[79]a/, "gif", "image/gif"],
  [/^BM[^]{12}[\x0c-\x7c]\0\0\0/, "bmp", "image/bmp"],
  [/^(II\*\0|MM\0\*)/, "tiff", "image/tiff"],
  [/^\x01\0\0\0[^]{36} EMF/, "emf", "image/x-emf"],
  [/^(\xd7\xcd\xc6\x9a|[\x01\x02]\0\x09\0\0[\x01\x03])/, "wmf", "image/x-wmf"],
];
/* eslint-enable no-control-regex */

const SVG: ImageKind = { extension: "svg", contentType: "image/svg+xml" };

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** The kind of an image from its bytes, among those that every version of PowerPoint shows, and SVG. */
export function identifyImage(bytes: Uint8Array): ImageKind | undefined {
  const start = bufferOf(bytes).toString("latin1", 0, SIGNATURE_LENGTH);
  const kind = KINDS.find(([signature]) => signature.test(start));
  if (kind !== undefined) return { extension: kind[1], contentType: kind[2] };
  return /^(\xef\xbb\xbf)?\s*</.test(start) && svgStart(bytes) !== undefined ? SVG : undefined;
}

/** An SVG from its root element on. Licence comments and DTDs before that can be long. */
function svgStart(bytes: Uint8Array): string | undefined {
  const text = bufferOf(bytes)
    .toString("utf8", 0, 64 * SIGNATURE_LENGTH)
    .replace(/<!--[^]*?(-->|$)/g, "");
  const root = /<(?![?!])/.exec(text)?.index;
  return root !== undefined && /^<(\w+:)?svg[\s>/]/.test(text.slice(root))
    ? text.slice(root).replace(/^<\w+:/, "<")
    : undefined;
}

const PIXELS_PER_INCH = 96;
const HUNDREDTH_MM_PER_INCH = 2540;
const OLDEST_BMP_HEADER = 12;
const PLACEABLE_WMF = 0x9ac6cdd7;
const SET_WINDOW_EXTENT = 0x020c;

/** The size in pixels, which for vector formats are 96 to the inch; `undefined` if the header is damaged. */
export function measureImage(bytes: Uint8Array): PixelSize | undefined {
  const extension = identifyImage(bytes)?.extension;
  if (extension === undefined) return undefined;
  try {
    const { width, height } = (MEASURES[extension] ?? imageSize)(bufferOf(bytes));
    const size = { width: Math.round(Math.abs(width)), height: Math.round(Math.abs(height)) };
    return Number.isFinite(size.width + size.height) ? size : undefined;
  } catch {
    return undefined;
  }
}

/** For the formats that image-size does not know, or not in every form. */
const MEASURES: Readonly<Record<string, (file: Buffer) => PixelSize>> = {
  bmp: measureBmp,
  emf: measureEmf,
  svg: measureSvg,
  wmf: measureWmf,
};

function measureBmp(file: Buffer): PixelSize {
  return file.readUInt32LE(14) === OLDEST_BMP_HEADER
    ? { width: file.readUInt16LE(18), height: file.readUInt16LE(20) }
    : imageSize(file);
}

function measureSvg(file: Buffer): PixelSize {
  const withPlainBox = svgStart(file)?.replace(
    /\sviewBox\s*=\s*["']([^"']*)["']/,
    (_, numbers: string) => ` viewBox="${numbers.trim().replace(/[\s,]+/g, " ")}"`,
  );
  return imageSize(Buffer.from(withPlainBox ?? ""));
}

function measureEmf(file: Buffer): PixelSize {
  const span = (from: number): number =>
    ((file.readInt32LE(from + 8) - file.readInt32LE(from)) * PIXELS_PER_INCH) / HUNDREDTH_MM_PER_INCH;
  return { width: span(24), height: span(28) };
}

function measureWmf(file: Buffer): PixelSize {
  if (file.readUInt32LE(0) === PLACEABLE_WMF) {
    const span = (from: number): number =>
      ((file.readInt16LE(from + 4) - file.readInt16LE(from)) * PIXELS_PER_INCH) / file.readUInt16LE(14);
    return { width: span(6), height: span(8) };
  }
  // Without that header, the window is the only size there is. Reading past the end throws.
  let record = 18;
  while (file.readUInt16LE(record + 4) !== SET_WINDOW_EXTENT)
    record += 2 * Math.max(file.readUInt32LE(record), 3);
  return { width: file.readInt16LE(record + 8), height: file.readInt16LE(record + 6) };
}
