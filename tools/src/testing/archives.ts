// ZIP files through fflate, which shares no code with the library under test.

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

/** The entries of an archive by name, without folders. */
export function unzip(archive: Uint8Array): Record<string, Uint8Array> {
  return unzipSync(archive, { filter: ({ name }) => !name.endsWith("/") });
}

export function zip(entries: Readonly<Record<string, Uint8Array | string>>): Buffer {
  const toBytes = (content: Uint8Array | string): Uint8Array =>
    typeof content === "string" ? strToU8(content) : content;
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(entries).map(([name, content]) => [name, toBytes(content)]))),
  );
}

export function entryText(archive: Uint8Array, name: string): string {
  const entry = unzipSync(archive, { filter: (each) => each.name === name })[name];
  if (entry === undefined) throw new Error(`The archive has no ${name}`);
  return strFromU8(entry);
}

/** New content, a change to the old text, or `undefined` to delete the entry. */
export type EntryChange = Uint8Array | string | ((text: string) => Uint8Array | string) | undefined;

/** A copy of an archive with some entries changed. A change that changes nothing is a mistake in the test. */
export function rewrite(archive: Uint8Array, changes: Readonly<Record<string, EntryChange>>): Buffer {
  const entries = new Map<string, Uint8Array | string>(Object.entries(unzip(archive)));
  for (const [name, change] of Object.entries(changes)) {
    const old = typeof change === "function" ? entryText(archive, name) : undefined;
    const content = typeof change === "function" ? change(old ?? "") : change;
    if (content === undefined ? !entries.delete(name) : content === old)
      throw new Error(`The change to ${name} changes nothing`);
    if (content !== undefined) entries.set(name, content);
  }
  return zip(Object.fromEntries(entries));
}

/** The names of the entries that differ between two archives, or that only one has. */
export function changedEntries(before: Uint8Array, after: Uint8Array): string[] {
  const [first, second] = [unzip(before), unzip(after)];
  const differs = (name: string): boolean =>
    !first[name] || !second[name] || Buffer.compare(first[name], second[name]) !== 0;
  return Object.keys({ ...first, ...second })
    .filter(differs)
    .sort();
}
