import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const spec = process.env.DECKWRIGHT_SPEC;

test.skipIf(!spec)("the generated tables are current; if not, run pnpm generate", async () => {
  // The generator needs libxmljs2, which is optional.
  const { generateFiles } = await import("../../src/generate/files.ts");
  const files = [...generateFiles(spec)];
  const committed = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

  expect(files).not.toEqual([]);
  expect(files.filter(([path, source]) => committed(path) !== source).map(([path]) => path)).toEqual([]);
});
