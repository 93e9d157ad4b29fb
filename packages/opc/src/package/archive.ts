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

/** Deflates on the thread pool while the next parts are serialised. */
export async function buildArchive(contents: readonly StoredContent[]): Promise<Uint8Array[]> {
  const queue = contents.map((stored) => [stored.name.slice(1), payloadOf(stored)] as const).entries();
  const entries = new Array<readonly [string, Packed]>(contents.length);
  const small = new Map<string, Packed>();

  const deflateSmall = (bytes: Uint8Array): Packed => {
    const key = Buffer.from(bytes).toString("latin1");
    const packed = small.get(key) ?? deflateSync(bytes);
    small.set(key, packed);
    return packed;
  };
  const work = async (): Promise<void> => {
    for (const [index, [name, payload]] of queue) {
      if (typeof payload !== "function") {
        entries[index] = [name, payload];
      } else {
        const bytes = payload();
        entries[index] = [name, bytes.length < SMALL ? deflateSmall(bytes) : await deflate(bytes)];
      }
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
