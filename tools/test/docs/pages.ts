import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

const namesIn = (folder: string) => (existsSync(join(ROOT, folder)) ? readdirSync(join(ROOT, folder)) : []);

export const PACKAGES = namesIn("packages");

/** The manual: each page's path from the root, and its text. */
export const pages = [
  ...namesIn("."),
  ...namesIn("docs").map((name) => `docs/${name}`),
  ...PACKAGES.flatMap((folder) => namesIn(`packages/${folder}`).map((name) => `packages/${folder}/${name}`)),
]
  .filter((path) => path.endsWith(".md") && !path.endsWith("CHANGELOG.md"))
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n") }));
