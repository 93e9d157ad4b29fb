import { deflate, deflateSync, type Packed, store } from "../zip/entry.ts";
import { ZipEntry } from "../zip/read.ts";
import { writeZip } from "../zip/write.ts";
import { isCompressedAlready } from "./content-types.ts";
import type { Content } from "./content.ts";

export interface StoredContent {
  readonly name: string;
  readonly contentType: string;
  readonly content: Content;
}

/** Either finished bytes, or a way to get those that are still to be deflated. */
type Payload = Packed | (() => Uint8Array);

/** Fixes what will be written, so that an edit made while saving cannot tear the file. */
function payloadOf({ content, contentType }: StoredContent): Payload {
  const { untouched } = content;
  if (untouched instanceof ZipEntry) return untouched;
  if (isCompressedAlready(contentType)) return untouched ?? store(content.read(false));
  return untouched === undefined ? content.snapshot() : () => untouched.data;
}

/** As many as Node's thread pool runs. Each deflater holds 256 KiB. */
const DEFLATERS = 4;
/** Below this size a trip to the thread pool costs more than the work, and contents often repeat. */
const SMALL = 1024;
/** A file that has no more than this to deflate is done before the thread pool would have started. */
const HEAD_START = 2 ** 18;

/** Deflates on the thread pool while the next parts are serialised. */
export async function buildArchive(contents: readonly StoredContent[]): Promise<Uint8Array[]> {
  const queue = contents.map((stored) => [stored.name.slice(1), payloadOf(stored)] as const).entries();
  const entries = new Array<readonly [string, Packed]>(contents.length);
  const small = new Map<string, Packed>();
  let total = 0;

  const pack = (bytes: Uint8Array): Packed | Promise<Packed> => {
    total += bytes.length;
    if (bytes.length >= SMALL) return total < HEAD_START ? deflateSync(bytes) : deflate(bytes);
    const key = Buffer.from(bytes).toString("latin1");
    const packed = small.get(key) ?? deflateSync(bytes);
    small.set(key, packed);
    return packed;
  };
  const work = async (): Promise<void> => {
    for (const [index, [name, payload]] of queue) {
      const packed = typeof payload === "function" ? pack(payload()) : payload;
      entries[index] = [name, packed instanceof Promise ? await packed : packed];
    }
  };
  await Promise.all(Array.from({ length: DEFLATERS }, work));
  return writeZip(entries);
}

export function buildArchiveSync(contents: readonly StoredContent[]): Uint8Array[] {
  return writeZip(
    contents.map((stored) => {
      const payload = payloadOf(stored);
      return [stored.name.slice(1), typeof payload === "function" ? deflateSync(payload()) : payload];
    }),
  );
}
