// ZIP files laid out by hand, after PKWARE's APPNOTE, for the shapes and lies that no library will write.
import { crc32, deflateRawSync } from "node:zlib";
import { unzip } from "./archives.ts";

/** An entry. What it states about itself need not be true. */
export interface OddEntry {
  readonly name: string | Buffer;
  readonly content: Uint8Array | string;
  /** 8 deflates the content; any other method stores it. */
  readonly method?: number;
  /** The bytes to put in the file in place of the content's own. */
  readonly data?: Uint8Array;
  readonly flags?: number;
  readonly crc?: number;
  readonly size?: number;
}

export interface OddLayout {
  /** Leaves sizes and checksums out of the local headers, as streaming writers do. */
  readonly dataDescriptors?: boolean;
  readonly zip64?: boolean;
  readonly comment?: string;
}

const DEFLATED = 8;
const HAS_DESCRIPTOR = 8;
const IN_ZIP64 = 0xffffffff;

/** Little-endian numbers, each as wide as its digit in `widths`. */
function fields(widths: string, ...values: number[]): Buffer {
  return Buffer.concat(
    values.map((value, index) => {
      const bytes = Buffer.alloc(8);
      bytes.writeUIntLE(value, 0, 6);
      return bytes.subarray(0, Number(widths[index]));
    }),
  );
}

export function oddZip(entries: readonly OddEntry[], layout: OddLayout = {}): Buffer {
  const { dataDescriptors = false, zip64 = false, comment = "" } = layout;
  const [body, directory]: [Uint8Array[], Uint8Array[]] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const [name, content] = [Buffer.from(entry.name), Buffer.from(entry.content)];
    const { method = DEFLATED, flags = 0, crc = crc32(content), size = content.length } = entry;
    const data = entry.data ?? (method === DEFLATED ? deflateRawSync(content) : content);
    const start = fields("2224", 45, flags | (dataDescriptors ? HAS_DESCRIPTOR : 0), method, 0x210000);
    const sizes = fields("444", crc, data.length, size);
    const extra = zip64 ? fields("22888", 1, 24, size, data.length, offset) : Buffer.of();
    const local = [fields("4", 0x04034b50), start, dataDescriptors ? Buffer.alloc(12) : sizes];
    local.push(fields("22", name.length, 0), name, Buffer.from(data));
    if (dataDescriptors) local.push(fields("4", 0x08074b50), sizes);
    directory.push(
      fields("42", 0x02014b50, 45),
      start,
      zip64 ? fields("444", crc, IN_ZIP64, IN_ZIP64) : sizes,
      fields("2222244", name.length, extra.length, 0, 0, 0, 0, zip64 ? IN_ZIP64 : offset),
      name,
      extra,
    );
    body.push(...local);
    offset += local.reduce((total, { length }) => total + length, 0);
  }
  const listing = Buffer.concat(directory);
  const [count, length] = [entries.length, listing.length];
  const end = zip64
    ? [
        fields("4822448888", 0x06064b50, 44, 45, 45, 0, 0, count, count, length, offset),
        fields("4484", 0x07064b50, 0, offset + length, 1),
        fields("4422442", 0x06054b50, 0, 0xffff, 0xffff, IN_ZIP64, IN_ZIP64, comment.length),
      ]
    : [fields("4422442", 0x06054b50, 0, count, count, length, offset, comment.length)];
  return Buffer.concat([...body, listing, ...end, Buffer.from(comment)]);
}

/** The entries of an archive for {@link oddZip}, with changes to some of them by name. */
export function entriesOf(
  archive: Uint8Array,
  changes: Readonly<Record<string, Partial<OddEntry>>> = {},
): OddEntry[] {
  return Object.entries(unzip(archive)).map(([name, content]) => ({ name, content, ...changes[name] }));
}
