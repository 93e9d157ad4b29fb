// Checks of what the programs wrote, through an unzipper and a pattern that share nothing with the library.

import { ok } from "node:assert";
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { strFromU8, unzipSync } from "fflate";

const STANDARD_TEXT = /Slide \d+ box \d|Cell \d+\.\d\.\d|Changed/g;
export const TEXTS_PER_SLIDE = 35;

/** The standard deck's texts in a deck's slides or in a text file, sorted. */
export function textsIn(path: string): string[] {
  const file = readFileSync(path);
  const slides = (): Uint8Array[] =>
    Object.values(unzipSync(file, { filter: ({ name }) => /^ppt\/slides\/[^/]+$/.test(name) }));
  const content = path.endsWith(".pptx")
    ? slides()
        .map((slide) => strFromU8(slide))
        .join("")
    : file.toString();
  return [...(content.match(STANDARD_TEXT) ?? [])].sort();
}

export function checkSameTexts(ours: string, theirs: string, count: number): void {
  const texts = textsIn(ours);
  ok(texts.length === count, `${ours} has ${texts.length} texts, not ${count}`);
  ok(isDeepStrictEqual(textsIn(theirs), texts), `${theirs} and ${ours} differ in their texts`);
}

export function checkOneChange(edited: string, original: string): void {
  const expected = textsIn(original).filter((text) => text !== "Slide 0 box 0");
  ok(
    isDeepStrictEqual(textsIn(edited), ["Changed", ...expected].sort()),
    `${edited} is not ${original} with one text changed`,
  );
}
