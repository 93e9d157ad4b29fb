import { constants } from "node:buffer";
import { crc32, deflateRaw, deflateRawSync, inflateRawSync, type ZlibOptions } from "node:zlib";
import { DeckwrightError, messageOf } from "../errors.ts";

/** Bytes in the form that a ZIP file holds them. */
export interface Packed {
  readonly data: Uint8Array;
  readonly isDeflated: boolean;
  readonly crc32: number;
  /** The inflated size. A file's own claim is only a hint. */
  readonly size: number;
  /** The size in the file that the bytes came from, if they came from one. */
  readonly packedSize?: number;
}

const SMALLEST_CHUNK = 1024;
const LARGEST_CHUNK = 2 ** 24;

/** Inflates and checks an entry. Returns `undefined` if it is larger than `maxSize`. */
export function unpack(packed: Packed, name: string, maxSize: number): Uint8Array | undefined {
  let bytes = packed.data;
  if (packed.isDeflated && bytes.length > 0) {
    try {
      bytes = inflateRawSync(bytes, {
        maxOutputLength: Math.max(1, Math.min(Math.floor(maxSize), constants.MAX_LENGTH)),
        // One chunk with a byte to spare saves a second allocation and a copy.
        chunkSize: Math.min(Math.max(packed.size + 1, SMALLEST_CHUNK), LARGEST_CHUNK),
      });
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw damagedEntry(name, messageOf(error));
    }
  }
  if (bytes.length > maxSize) return undefined;
  if (crc32(bytes) !== packed.crc32) throw damagedEntry(name, "its checksum is wrong");
  return bytes;
}

export function damagedEntry(name: string, problem: string): DeckwrightError {
  return new DeckwrightError(
    "CORRUPT_PACKAGE",
    `${name} is damaged (${problem}); get a fresh copy of the file`,
  );
}

export function store(bytes: Uint8Array): Packed {
  return { data: bytes, isDeflated: false, crc32: crc32(bytes), size: bytes.length };
}

export function deflateSync(bytes: Uint8Array): Packed {
  return deflated(bytes, deflateRawSync(bytes, optionsFor(bytes)));
}

export function deflate(bytes: Uint8Array): Promise<Packed> {
  return new Promise((resolve, reject) => {
    deflateRaw(bytes, optionsFor(bytes), (error, data) =>
      error ? reject(error) : resolve(deflated(bytes, data)),
    );
  });
}

/** Level 3 takes a third of the default's time, for a little more size. */
function optionsFor({ length }: Uint8Array): ZlibOptions {
  // The result keeps its chunk alive, so the chunk should not be much larger.
  return { level: 3, chunkSize: Math.min(SMALLEST_CHUNK + Math.ceil(length / 4), LARGEST_CHUNK) };
}

function deflated(bytes: Uint8Array, data: Uint8Array): Packed {
  return { data, isDeflated: true, crc32: crc32(bytes), size: bytes.length };
}
