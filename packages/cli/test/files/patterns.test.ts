import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { expandInputs } from "../../src/files/patterns.ts";
import { folderWith } from "../command.ts";

const NAMES = [
  "part10.pptx",
  "part2.PPTX",
  "~$part2.pptx",
  ".hidden.pptx",
  "notes.txt",
  "Q3 (old)/show.ppsx",
];

async function expanded(...names: string[]) {
  const { path } = await folderWith(Object.fromEntries(NAMES.map((name) => [name, ""])));
  const files = await expandInputs(names.map((name) => join(path, name)));
  return files.map((file) => relative(path, file).replaceAll("\\", "/"));
}

test("a folder stands for the decks below it, in the order of their numbers", async () => {
  expect(await expanded(".")).toEqual(["part2.PPTX", "part10.pptx", "Q3 (old)/show.ppsx"]);
});

test("a pattern stands for its matches, and its brackets for themselves", async () => {
  expect(await expanded("Q3 (old)/*", "*.pptx")).toEqual(["Q3 (old)/show.ppsx", "part2.PPTX", "part10.pptx"]);
});

test("a file stays as it is named, and so does a pattern that matches nothing", async () => {
  expect(await expanded("~$part2.pptx", "*.potx")).toEqual(["~$part2.pptx", "*.potx"]);
});

test("a folder with no deck is an error, so that an empty check cannot pass", async () => {
  const { path } = await folderWith({ "notes.txt": "" });
  await expect(expandInputs([path])).rejects.toThrow("holds no decks");
});
