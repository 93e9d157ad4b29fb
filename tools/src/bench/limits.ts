// What it costs to refuse a file that is past each default limit: `pnpm bench:limits`.

import { readFile, truncate, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { DEFAULT_LIMITS, type Limits, Presentation } from "@deckwright/slides";
import { entryText } from "../testing/archives.ts";
import { withFolder } from "../testing/folders.ts";
import { entriesOf, type OddEntry, oddZip } from "../testing/odd-archives.ts";
import { run } from "./measure.ts";

const MIB = 2 ** 20;
const [MOST_SECONDS, MOST_MEGABYTES] = [2, 400];
const SLIDE = "ppt/slides/slide1.xml";
const deck = await new Presentation().toBuffer();

const repeated = (markup: string, count: number): Buffer =>
  Buffer.alloc(Buffer.byteLength(markup) * count, markup);

/** The deck with markup at the end of its slide. */
function withMarkup(markup: readonly Buffer[], claims: Partial<OddEntry> = {}): Buffer {
  const start = Buffer.from(entryText(deck, SLIDE).replace("</p:sld>", ""));
  return oddZip(
    entriesOf(deck, {
      [SLIDE]: { content: Buffer.concat([start, ...markup, Buffer.from("</p:sld>")]), ...claims },
    }),
  );
}

function withEntries(count: number, size: number): Buffer {
  const extra = Array.from({ length: count }, (_, index) => ({
    name: `${index}.bin`,
    content: "",
    method: 0,
    size,
  }));
  return oddZip([...entriesOf(deck), ...extra], { zip64: true });
}

const numbered = (count: number, markup: (number: number) => string): Buffer =>
  Buffer.from(Array.from({ length: count }, (_, number) => markup(number)).join(""));

const nesting = (depth: number): Buffer[] => [repeated("<x>", depth), repeated("</x>", depth)];

/** A number stands for a file of that many bytes. */
const FILES: readonly (readonly [name: string, limit: keyof Limits, build: () => Buffer | number])[] = [
  ["3 GiB on disk", "maxFileSize", () => DEFAULT_LIMITS.maxFileSize * 1.5],
  ["200,000 entries", "maxEntries", () => withEntries(200_000, 0)],
  ["99,000 entries of 1 MiB", "maxTotalSize", () => withEntries(99_000, MIB)],
  ["A slide of 512 MiB", "maxXmlPartSize", () => withMarkup([repeated(" ", 512 * MIB)])],
  [
    "The same, declared as 1 KiB",
    "maxXmlPartSize",
    () => withMarkup([repeated(" ", 512 * MIB)], { size: 1024 }),
  ],
  ["A million levels", "maxXmlDepth", () => withMarkup(nesting(1e6))],
  [
    "300 levels after 9 million elements",
    "maxXmlDepth",
    () => withMarkup([repeated("<x/>", 9e6), ...nesting(300)]),
  ],
  [
    "300 levels after 120 MiB of text",
    "maxXmlDepth",
    () => withMarkup([repeated("€ ", 30 * MIB), ...nesting(300)]),
  ],
  ["120 million line ends", "maxXmlNodes", () => withMarkup([repeated("\r", 12e7)])],
  ["3 million distinct names", "maxXmlNodes", () => withMarkup([numbered(3e6, (number) => `<x${number}/>`)])],
  [
    "3 million attributes in one tag",
    "maxXmlNodes",
    () => withMarkup([Buffer.from("<x"), numbered(3e6, (number) => ` a${number}=""`), Buffer.from("/>")]),
  ],
  ["30 million elements", "maxXmlNodes", () => withMarkup([repeated("<x/>", 3e7)])],
  ["12 million attributes", "maxXmlNodes", () => withMarkup([repeated('<x a="" b="" c="" d=""/>', 3e6)])],
];

await withFolder(async (folder) => {
  const [input, output] = [join(folder, "deck.pptx"), join(folder, "outcome.txt")];
  console.log("| File | Limit | CPU seconds | MB |\n| --- | --- | --: | --: |");
  for (const [name, limit, build] of FILES) {
    const file = build();
    await writeFile(input, typeof file === "number" ? "" : file);
    if (typeof file === "number") await truncate(input, file);
    const { megabytes } = run(["refuse/deckwright.js", output, input]);
    const [outcome = "", time] = (await readFile(output, "utf8")).split(" ");
    const seconds = Number(time);
    console.log(`| ${name} | \`${outcome}\` | ${seconds.toFixed(2)} | ${megabytes.toFixed(0)} |`);
    if (outcome !== limit || !(seconds <= MOST_SECONDS && megabytes <= MOST_MEGABYTES)) process.exitCode = 1;
  }
});
