import { isUtf8 } from "node:buffer";
import { DeckwrightError } from "../errors.ts";
import { limitExceeded, type Limits } from "../limits.ts";
import { damagedEntry, type Packed } from "./entry.ts";
import { encrypted } from "./identify.ts";
import { yauzl } from "./libraries.cjs";

const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER_SIGNATURE = 0x04034b50;
const LOCAL_HEADER_SIZE = 30;

/** An entry of an archive in memory. A damaged one fails only when its data is asked for. */
export class ZipEntry implements Packed {
  readonly name: string;
  readonly crc32: number;
  readonly size: number;
  readonly packedSize: number;
  readonly #archive: Buffer;
  readonly #method: number;
  readonly #header: number;

  /** @internal Users have no types for yauzl, so the declarations must not name it. */
  constructor(archive: Buffer, entry: yauzl.Entry) {
    const { fileNameRaw: raw } = entry;
    // Many writers use UTF-8 without setting the flag for it.
    this.name = isUtf8(raw)
      ? raw.toString()
      : yauzl.getFileNameLowLevel(entry.generalPurposeBitFlag, raw, entry.extraFields, false);
    this.crc32 = entry.crc32;
    this.size = entry.uncompressedSize;
    this.packedSize = entry.compressedSize;
    this.#archive = archive;
    this.#method = entry.compressionMethod;
    this.#header = entry.relativeOffsetOfLocalHeader;
  }

  get isDeflated(): boolean {
    return this.#method === DEFLATED;
  }

  get data(): Uint8Array {
    const archive = this.#archive;
    const header = this.#header;
    if (this.#method !== STORED && this.#method !== DEFLATED) {
      throw damagedEntry(`/${this.name}`, `it uses compression method ${this.#method}`);
    }
    if (
      header + LOCAL_HEADER_SIZE > archive.length ||
      archive.readUInt32LE(header) !== LOCAL_HEADER_SIGNATURE
    ) {
      throw damagedEntry(`/${this.name}`, "its ZIP header is missing");
    }
    const start =
      header + LOCAL_HEADER_SIZE + archive.readUInt16LE(header + 26) + archive.readUInt16LE(header + 28);
    if (start + this.packedSize > archive.length) throw damagedEntry(`/${this.name}`, "it is cut short");
    return archive.subarray(start, start + this.packedSize);
  }
}

/** Answers at once, where yauzl's own reader of buffers waits two turns of the event loop for each entry. */
class MemoryReader extends yauzl.RandomAccessReader {
  readonly #archive: Buffer;

  constructor(archive: Buffer) {
    super();
    this.#archive = archive;
  }

  override read(
    target: Buffer,
    offset: number,
    length: number,
    position: number,
    callback: (error: Error | null, bytesRead?: number) => void,
  ): void {
    callback(
      null,
      position < this.#archive.length ? this.#archive.copy(target, offset, position, position + length) : 0,
    );
  }
}

/** Reads an archive's central directory. Nothing is inflated. */
export function readZip(archive: Buffer, limits: Limits): ZipEntry[] {
  const entries: ZipEntry[] = [];
  const options = { lazyEntries: true, decodeStrings: false, validateEntrySizes: false, autoClose: false };

  yauzl.fromRandomAccessReader(new MemoryReader(archive), archive.length, options, (error, zip) => {
    if (error) throw damagedDirectory(error.message);
    if (zip.entryCount > limits.maxEntries)
      throw limitExceeded("The file has more entries", limits, "maxEntries");
    let problem = "an entry has no name";
    zip.on("error", (cause: Error) => (problem = cause.message));
    zip.on("entry", (entry: yauzl.Entry) => {
      if (entry.isEncrypted()) throw encrypted();
      entries.push(new ZipEntry(archive, entry));
    });
    for (let count = 1; count <= zip.entryCount; count++) {
      zip.readEntry();
      if (entries.length < count) throw damagedDirectory(problem);
    }
  });

  if (entries.reduce((total, { size }) => total + size, 0) > limits.maxTotalSize) {
    throw limitExceeded("The file inflates to more bytes", limits, "maxTotalSize");
  }
  // Entries that share their bytes would multiply them on saving.
  if (entries.reduce((total, { packedSize }) => total + packedSize, 0) > archive.length) {
    throw damagedDirectory("its entries are larger than the file");
  }
  return entries;
}

function damagedDirectory(problem: string): DeckwrightError {
  return new DeckwrightError(
    "CORRUPT_PACKAGE",
    `The file's ZIP directory is damaged (${problem}); download or copy it again`,
  );
}
