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

/** Below this size, a trip to the thread pool costs more than it saves. */
const LARGE = 2 ** 16;

/** Finished bytes, or large ones that are still to be deflated. */
function payloadOf({ content, contentType }: StoredContent): Packed | Uint8Array {
  const { untouched } = content;
  if (untouched instanceof ZipEntry) return untouched;
  if (isCompressedAlready(contentType)) return untouched ?? store(content.read(false));
  const bytes = untouched?.data ?? content.read(true);
  return bytes.length < LARGE ? deflateSync(bytes) : bytes;
}

/** As many as Node's thread pool runs. Each deflater holds 256 KiB. */
const DEFLATERS = 4;

/** Everything is serialised before the first `await`, so an edit made meanwhile cannot tear the file. */
export async function buildArchive(contents: readonly StoredContent[]): Promise<Uint8Array[]> {
  const queue = contents.map((stored) => [stored.name.slice(1), payloadOf(stored)] as const).entries();
  const entries = new Array<readonly [string, Packed]>(contents.length);
  const work = async (): Promise<void> => {
    for (const [index, [name, payload]] of queue) {
      entries[index] = [name, payload instanceof Uint8Array ? await deflate(payload) : payload];
    }
  };
  await Promise.all(Array.from({ length: DEFLATERS }, work));
  return writeZip(entries);
}

export function buildArchiveSync(contents: readonly StoredContent[]): Uint8Array[] {
  return writeZip(
    contents.map((stored) => {
      const payload = payloadOf(stored);
      return [stored.name.slice(1), payload instanceof Uint8Array ? deflateSync(payload) : payload];
    }),
  );
}
