import { type Bitmap, checkPixelCount } from "./bitmap.ts";

const JFIF = 0xe0;
const EXIF = 0xe1;
const START_OF_SCAN = 0xda;
/** Baseline, extended and progressive: the codings that readers know. */
const FRAMES = [0xc0, 0xc1, 0xc2];

/** Leaves out Exif, because browsers would turn the picture by it and PowerPoint does not. */
export function readJpeg(file: Buffer): Bitmap {
  const kept = [file.subarray(0, 2)];
  const segments = new Map<number, Buffer>();
  let at = 2;
  while (at + 4 <= file.length && file[at + 1] !== START_OF_SCAN) {
    const marker = file.readUInt8(at + 1);
    const isPadding = file[at] !== 0xff || marker === 0xff;
    const end = isPadding ? at + 1 : at + 2 + file.readUInt16BE(at + 2);
    if (!isPadding) segments.set(marker, file.subarray(at + 4, end));
    if (!isPadding && marker !== EXIF) kept.push(file.subarray(at, end));
    at = end;
  }
  const frame = FRAMES.map((marker) => segments.get(marker)).find(Boolean);
  if (frame === undefined || file[at + 1] !== START_OF_SCAN)
    throw new Error("it is damaged, or uses a rare coding");
  const [height, width] = [frame.readUInt16BE(1), frame.readUInt16BE(3)];
  checkPixelCount(width, height);
  const jfif = segments.get(JFIF);
  const dotsPerInch = jfif?.[7] === 1 ? jfif.readUInt16BE(8) : undefined;
  return {
    format: "jpeg",
    bytes: Buffer.concat([...kept, file.subarray(at)]),
    width,
    height,
    channels: frame.readUInt8(5),
    dotsPerInch,
  };
}
