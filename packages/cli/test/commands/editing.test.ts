import { stat } from "node:fs/promises";
import { join } from "node:path";
import { changedEntries, select } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import { deckOf, failure, folderWith, textsOf } from "../command.ts";

const bytesOf = (...texts: string[]) => deckOf(...texts).toBuffer();

describe("replace", () => {
  test("takes both texts literally, and changes only the slide concerned", async () => {
    const deck = await bytesOf("Cost (net) and cost (NET)", "Cost net");
    const folder = await folderWith({ "a.pptx": deck });
    const { json } = await folder.run([
      "replace",
      "a.pptx",
      "(net)",
      "$& $$5",
      "-i",
      "-o",
      "new/b.pptx",
      "--json",
    ]);
    const match = { slide: 1, inNotes: false, part: "/ppt/slides/slide1.xml", shapeId: 2, shapeName: "Box" };
    const matches = [
      { ...match, text: "(net)", replacement: "$& $$5" },
      { ...match, text: "(NET)", replacement: "$& $$5" },
    ];
    expect(json()).toEqual({
      files: [{ file: "a.pptx", output: "new/b.pptx", count: 2, matches, error: null }],
    });
    expect(await textsOf(await folder.read("new/b.pptx"))).toEqual([
      "Cost $& $$5 and cost $& $$5",
      "Cost net",
    ]);
    expect(changedEntries(deck, await folder.read("new/b.pptx"))).toEqual(["ppt/slides/slide1.xml"]);
  });

  test("changes many decks once each, goes on past a bad one, and leaves one with no match alone", async () => {
    const folder = await folderWith({
      a: await bytesOf("FY24"),
      bad: "text",
      c: await bytesOf("None"),
      d: await bytesOf("FY25"),
    });
    const before = await stat(join(folder.path, "c"));
    const { code, stderr } = await folder.run("replace a bad c d ./a (\\d\\d) 20$1 --regex --in-place");
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /^a: 1 match, wrote a\ndeckwright: bad: .*\nc: 0 matches, nothing written\nd: 1 match, wrote d\n$/,
    );
    expect([await textsOf(await folder.read("a")), await textsOf(await folder.read("d"))]).toEqual([
      ["FY2024"],
      ["FY2025"],
    ]);
    expect((await stat(join(folder.path, "c"))).ino).toBe(before.ino);
  });

  test("--dry-run lists the changes and writes nothing", async () => {
    const pres = deckOf("None");
    pres.slides[0].notesSlideManager.addNotesSlide().notesTextFrame.text = "Über Uber alles";
    const deck = await pres.toBuffer();
    const folder = await folderWith({ a: deck });
    const { stdout } = await folder.run("replace a (\\p{Lu})ber(?=.a) $1nter --regex --dry-run --in-place");
    expect(stdout).toMatch(/^a: notes of slide 1, shape ".*": "Uber" → "Unter"\n$/);
    expect(await folder.read("a")).toEqual(deck);
  });
});

describe("pick", () => {
  test("orders, repeats and drops slides, and the sections that they leave empty", async () => {
    const pres = deckOf("1", "2", "3", "4", "5");
    for (const [name, start] of [
      ["Kept", 0],
      ["Secret", 1],
      ["Rest", 2],
    ] as const)
      pres.sections.addSection(name, pres.slides[start]);
    const folder = await folderWith({ a: await pres.toBuffer() });
    expect((await folder.run("pick a 1,last-3,1 -o b --json")).json()).toEqual({
      output: "b",
      slides: [1, 5, 4, 3, 1],
    });
    const picked = await folder.read("b");
    expect(await textsOf(picked)).toEqual(["1", "5", "4", "3", "1"]);
    expect(select(picked, "ppt/presentation.xml", "//p14:section/@name")).toEqual(["Kept", "Rest"]);
  });

  test("refuses a slide that is not there", async () => {
    const { run } = await folderWith({ a: await bytesOf("1", "2") });
    expect(await run("pick a 1-3 -o b")).toMatchObject(
      failure(2, "there is no slide 3; the deck has 2 slides"),
    );
  });
});

describe("merge", () => {
  test("joins decks in order", async () => {
    const folder = await folderWith({ a: await bytesOf("A1", "A2"), c: await bytesOf("C") });
    const { json } = await folder.run("merge a - c* -o all.pptx --json", { input: await bytesOf("B") });
    const files = [
      ["a", 2],
      ["-", 1],
      ["c", 1],
    ].map(([file, slideCount]) => ({ file, slideCount }));
    expect(json()).toEqual({ output: "all.pptx", slideCount: 4, files });
    expect(await textsOf(await folder.read("all.pptx"))).toEqual(["A1", "A2", "B", "C"]);
  });

  test("names every bad input, and writes no deck that lacks one", async () => {
    const folder = await folderWith({ a: await bytesOf("A"), b: "text" });
    const { code, stderr } = await folder.run("merge a b c -o all.pptx");
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^deckwright: b: .*\ndeckwright: c: no such file.*\n$/),
    ]);
    expect(await folder.list()).toEqual(["a", "b"]);
  });
});

describe("props", () => {
  test("sets and removes properties, and a custom one keeps its type", async () => {
    const pres = deckOf("A");
    pres.documentProperties.author = "Finance";
    pres.documentProperties.setCustomPropertyValue("Version", 1);
    const folder = await folderWith({ a: await pres.toBuffer() });
    await folder.run(
      "props a --set Title=a=b --set createdTime=2025-03-31 --set Code=007 --set version=2 --unset author -o b",
    );
    const written = await folder.read("b");
    expect(select(written, "docProps/core.xml", "//dc:title | //dc:creator")).toEqual(["a=b"]);
    expect(select(written, "docProps/custom.xml", "//vt:i4 | //vt:lpwstr")).toEqual(["2", "007"]);
    expect((await folder.run("props b --json")).json()).toMatchObject({
      output: null,
      builtIn: { title: "a=b", author: null, createdTime: "2025-03-31T00:00:00.000Z" },
      custom: { Version: 2, Code: "007" },
    });
  });

  test("refuses a date that does not exist", async () => {
    const { run } = await folderWith({ a: await bytesOf("A") });
    expect(await run("props a --set createdTime=2025-02-30 -o b")).toMatchObject(
      failure(2, "createdTime must be"),
    );
  });
});
