import { stat } from "node:fs/promises";
import { basename, isAbsolute, join } from "node:path";
import { SaveFormat } from "@deckwright/slides";
import { CommandError } from "../failures.ts";

const ALL_DECKS = `**/*.{${Object.values(SaveFormat).join(",")}}`;
/** How the name of the file starts by which Office marks a deck as open. */
const LOCK_PREFIX = "~$";

/** Puts its decks in the place of each folder, and its matches in that of each pattern, as no Windows shell does. */
export async function expandInputs(names: readonly string[]): Promise<string[]> {
  return (await Promise.all(names.map(expand))).flat();
}

async function expand(name: string): Promise<string[]> {
  const stats = await stat(name).catch(() => undefined);
  if (stats?.isDirectory()) {
    const decks = await matchesOf(ALL_DECKS, name);
    if (decks.length === 0) throw new CommandError("ENOENT", `${name}: this folder holds no decks`);
    return decks.map((deck) => join(name, deck));
  }
  if (stats !== undefined || !/[*?]/.test(name)) return [name];
  // Brackets are common in the names of files, so they stand for themselves.
  const matches = await matchesOf(name.replaceAll("\\", "/").replace(/[()[\]{}!]/g, "\\$&"), ".");
  // Opening it will report it as missing, in its turn.
  return matches.length > 0 ? matches : [name];
}

/** In the order of a file manager, which has `part2` before `part10`. */
async function matchesOf(pattern: string, folder: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const matches = await glob(pattern, {
    cwd: folder,
    absolute: isAbsolute(pattern),
    caseSensitiveMatch: false,
    expandDirectories: false,
  });
  return matches
    .filter((path) => !basename(path).startsWith(LOCK_PREFIX))
    .sort(new Intl.Collator("en", { numeric: true }).compare);
}
