// Node reads and compiles all that a library imports statically, and that is most of a short program's time.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { withFolder } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { ROOT } from "../../src/workspace.ts";
import { node } from "./project.ts";

const costOf = async (...words: string[]) =>
  JSON.parse((await node(import.meta.dirname, "start.js", ...words)).stdout);
const cost = await costOf("@deckwright/slides");

test("importing slides loads at most 16 files and 1.35 MB", () => {
  expect(cost.files).toBeLessThanOrEqual(16);
  expect(cost.characters).toBeGreaterThan(500_000);
  expect(cost.characters).toBeLessThanOrEqual(1_350_000);
});

test.each(["deckwright.js", "plain-data.js"])("the benchmark's %s loads no more than that", (program) =>
  withFolder(async (folder) => {
    const url = pathToFileURL(join(ROOT, "tools/bench/create", program)).href;
    expect((await costOf(url, join(folder, "deck.pptx"), "3")).files).toBe(cost.files + 1);
  }),
);

test("importing slides decodes no table, parses no XML and runs no long loop", () => {
  expect(cost.called).toContain("registerSchema");
  expect(cost.called.filter((name) => /Tables$|^(parse|WidthTable|bidiFactory)/.test(name))).toEqual([]);
  expect(cost.blocksRun).toBeLessThanOrEqual(8000);
});
