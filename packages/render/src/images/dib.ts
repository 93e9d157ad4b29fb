// Device-independent bitmaps: the pixels of BMP files and of the pictures inside metafiles.

import { checkPixelCount, type Pixels } from "./bitmap.ts";

const FILE_HEADER = 14;
const CORE_HEADER = 12;
const INFO_HEADER = 40;
const [PLAIN, RUNS_OF_8, RUNS_OF_4, BIT_FIELDS] = [0, 1, 2, 3];

export function decodeBmp(file: Buffer): Pixels {
  return decodeDib(file.subarray(FILE_HEADER), file.subarray(file.readUInt32LE(10)));
}

/** @param bits The rows, if they do not follow the palette. */
export function decodeDib(info: Buffer, bits?: Buffer, hasAlpha: boolean = false): Pixels {
  const headerSize = info.readUInt32LE(0);
  const isCore = headerSize === CORE_HEADER;
  const [width, signedHeight] = isCore
    ? [info.readUInt16LE(4), info.readUInt16LE(6)]
    : [info.readInt32LE(4), info.readInt32LE(8)];
  const [height, depth, coding] = [
    Math.abs(signedHeight),
    info.readUInt16LE(isCore ? 10 : 14),
    isCore ? PLAIN : info.readUInt32LE(16),
  ];
  checkPixelCount(width, height);
  if (coding > BIT_FIELDS || ![1, 4, 8, 16, 24, 32].includes(depth)) throw new Error("it uses a rare coding");

  const entrySize = isCore ? 3 : 4;
  const paletteAt = headerSize + (coding === BIT_FIELDS && headerSize === INFO_HEADER ? 12 : 0);
  const colors = (isCore ? 0 : info.readUInt32LE(32)) || (depth <= 8 ? 1 << depth : 0);
  const rows = bits ?? info.subarray(paletteAt + colors * entrySize);
  const masks =
    coding === BIT_FIELDS
      ? [0, 4, 8].map((at) => info.readUInt32LE(INFO_HEADER + at))
      : depth === 16
        ? [0x7c00, 0x3e0, 0x1f]
        : [0xff0000, 0xff00, 0xff];
  const stride = 4 * Math.ceil((width * depth) / 32);
  const runs =
    coding === RUNS_OF_8 || coding === RUNS_OF_4 ? expandRuns(rows, width, height, depth) : undefined;
  if (runs === undefined && rows.length < stride * height - 3) throw new Error("it is cut short");

  const data = new Uint8Array(4 * width * height);
  for (let row = 0; row < height; row++) {
    for (let x = 0, to = 4 * width * (signedHeight > 0 ? height - 1 - row : row); x < width; x++, to += 4) {
      const at = row * stride + ((x * depth) >> 3);
      const index =
        depth > 8
          ? undefined
          : (runs?.[row * width + x] ??
            ((rows[at] ?? 0) >> (8 - depth - ((x * depth) % 8))) & ((1 << depth) - 1));
      const value =
        index === undefined
          ? rows.readUIntLE(at, depth / 8)
          : info.readUIntLE(paletteAt + entrySize * Math.min(index, colors - 1), 3);
      const alpha = hasAlpha && depth === 32 ? value >>> 24 : 255;
      for (const [channel, mask] of masks.entries())
        data[to + channel] = Math.min((((value & mask) >>> 0) / mask) * 255 * (255 / alpha), 255);
      data[to + 3] = alpha;
    }
  }
  return { width, height, data };
}

/** A palette index for each pixel, from run-length coding. */
function expandRuns(bytes: Buffer, width: number, height: number, depth: number): Uint8Array {
  const indexes = new Uint8Array(width * height);
  const indexIn = (byte: number, step: number): number =>
    depth === 8 ? byte : step % 2 === 0 ? byte >> 4 : byte & 15;
  for (let at = 0, x = 0, y = 0; at + 1 < bytes.length;) {
    const [count, value] = [bytes.readUInt8(at), bytes.readUInt8(at + 1)];
    at += 2;
    if (count > 0) {
      for (let step = 0; step < count; step++) indexes[y * width + x++] = indexIn(value, step);
    } else if (value === 0) {
      [x, y] = [0, y + 1];
    } else if (value === 1) {
      break;
    } else if (value === 2) {
      [x, y] = [x + bytes.readUInt8(at++), y + bytes.readUInt8(at++)];
    } else {
      for (let step = 0; step < value; step++)
        indexes[y * width + x++] = indexIn(bytes.readUInt8(at + ((step * depth) >> 3)), step);
      at += 2 * Math.ceil((value * depth) / 16);
    }
  }
  return indexes;
}
