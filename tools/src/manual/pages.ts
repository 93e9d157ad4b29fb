import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { PACKAGES, ROOT } from "../workspace.ts";

export interface Snippet {
  readonly line: number;
  readonly code: string;
}

/** The paths of the manual's pages, from the root. */
export function pagePaths(): string[] {
  return [".", "docs", ...PACKAGES.map((name) => `packages/${name}`)]
    .flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => posix.join(folder, name)))
    .filter((path) => path.endsWith(".md") && !path.endsWith("CHANGELOG.md"));
}

export function readPage(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}

/** The TypeScript blocks of a page, each of which is a whole program. */
export function snippetsOf(path: string): Snippet[] {
  const text = readPage(path);
  return Array.from(text.matchAll(/^ *```(?:ts|typescript)\n(.*?)^ *```/gms), ({ 1: code = "", index }) => ({
    line: text.slice(0, index).split("\n").length,
    code,
  }));
}
