import { extname } from "node:path";

/** Leaves room, within the 255 bytes that file systems allow, for the text around a value. */
const LONGEST_NAME_BYTES = 160;

/** Text from a file as a file name that stays in its folder, is not hidden, and is legal on every system. */
export function safeName(text: string): string {
  const bytes = Buffer.from(text.normalize().replace(/[\\/:*?"<>|\p{Cc}]/gu, "_"));
  // Decoding as a stream holds back a character that was cut in two.
  return new TextDecoder()
    .decode(bytes.subarray(0, LONGEST_NAME_BYTES), { stream: true })
    .trim()
    .replace(/^[.-]+|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, "_");
}

/** The same paths, with `-2`, `-3` and so on before the extension of each one that an earlier one has taken. */
export function distinctPaths(paths: readonly string[]): string[] {
  // Windows and macOS take names that differ only in case for the same.
  const keyOf = (path: string): string => path.toUpperCase().toLowerCase();
  const wanted = new Set(paths.map(keyOf));
  const lastNumbers = new Map<string, number>();
  return paths.map((path) => {
    const extension = extname(path);
    let number = lastNumbers.get(keyOf(path));
    let free = path;
    while (number !== undefined && wanted.has(keyOf(free)))
      free = `${path.slice(0, path.length - extension.length)}-${++number}${extension}`;
    lastNumbers.set(keyOf(path), number ?? 1);
    wanted.add(keyOf(free));
    return free;
  });
}
