import { open } from "node:fs/promises";
import { invalidValue } from "../errors.ts";
import { limitExceeded, type Limits } from "../limits.ts";

/** Where a file comes from: a path, a `file:` URL, its bytes, or a Node or web stream. */
export type Source = string | URL | Uint8Array | ArrayBuffer | AsyncIterable<Uint8Array>;

/** One read call takes less than 2 GiB. */
const LARGEST_READ = 2 ** 30;

/** Reads a whole file into memory that nobody else holds. */
export async function readSource(source: Source, limits: Limits): Promise<Buffer> {
  if (isPath(source)) return readPath(source, limits);
  if (source instanceof ArrayBuffer) return readSource(new Uint8Array(source), limits);
  if (source instanceof Uint8Array) {
    checkSize(source.length, limits);
    return Buffer.from(source);
  }
  if (Symbol.asyncIterator in Object(source)) return readStream(source, limits);
  throw invalidValue("source", "a path, a file: URL, bytes or a readable stream", source);
}

/** Whether a source or destination names a file. Any other URL is refused: nothing is ever fetched. */
export function isPath(place: unknown): place is string | URL {
  if (place instanceof URL && place.protocol !== "file:")
    throw invalidValue("A URL", "a file: URL", place.href);
  if (place === "") throw invalidValue("A path", "the name of a file", place);
  return typeof place === "string" || place instanceof URL;
}

async function readPath(path: string | URL, limits: Limits): Promise<Buffer> {
  const file = await open(path);
  try {
    const status = await file.stat();
    if (!status.isFile()) return await readStream(file.createReadStream({ autoClose: false }), limits);
    checkSize(status.size, limits);
    const bytes = Buffer.allocUnsafeSlow(status.size);
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await file.read(bytes, filled, Math.min(bytes.length - filled, LARGEST_READ));
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes.subarray(0, filled);
  } finally {
    await file.close();
  }
}

async function readStream(stream: AsyncIterable<unknown>, limits: Limits): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if (!(chunk instanceof Uint8Array))
      throw invalidValue("Each chunk of the stream", "bytes (set no encoding)", chunk);
    size += chunk.length;
    checkSize(size, limits);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

function checkSize(size: number, limits: Limits): void {
  if (size > limits.maxFileSize) throw limitExceeded("The file has more bytes", limits, "maxFileSize");
}
