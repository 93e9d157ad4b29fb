import { readFile } from "node:fs/promises";
import { Presentation } from "@deckwright/slides";
import { changedEntries, corpus, readableDecks, readEverything } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";

const toEmu = (points) => (points === undefined ? null : Math.round(points * 12700) + 0);

function paragraphsOf(shape) {
  if (shape.kind === "group") return ownShapes(shape.shapes).flatMap(paragraphsOf);
  const frames =
    shape.kind === "table"
      ? [...shape.rows].flatMap((row) => [...row].map((cell) => cell.textFrame))
      : [shape.textFrame];
  return frames
    .flatMap((frame) => [...(frame?.paragraphs ?? [])].map(({ text }) => text))
    .filter((text) => text.trim() !== "");
}

/** python-pptx does not look inside alternate content. */
const ownShapes = (shapes) => [...shapes].filter(({ element }) => !element.parent.name.startsWith("mc:"));

describe.skipIf(corpus.length === 0)("real decks", () => {
  test("damaged and encrypted ones are refused with their code", async () => {
    const refused = corpus.filter(({ refusedWith }) => refusedWith);
    expect(refused).not.toEqual([]);
    for (const { path, refusedWith } of refused)
      await expect(Presentation.open(path)).rejects.toMatchObject({ code: refusedWith });
  });

  test.for(readableDecks)("$name reads as python-pptx reads it", async ({ path, size, slides }) => {
    const pres = await Presentation.open(path);
    const { width, height } = pres.slideSize.size;
    if (size[0] !== null) expect([width, height].map(toEmu)).toEqual(size);
    const read = pres.slides.toArray().map((slide) => ({
      layout: slide.layoutSlide?.name ?? "",
      shapes: ownShapes(slide.shapes).map(({ uniqueId, name, x, y, width, height }) => [
        uniqueId,
        name,
        ...[x, y, width, height].map(toEmu),
      ]),
      paragraphs: ownShapes(slide.shapes).flatMap(paragraphsOf),
      notes: slide.notesSlideManager.notesSlide?.notesTextFrame?.text ?? null,
    }));
    expect(read).toEqual(slides);
  });

  test.for(readableDecks)("$name keeps every byte after all its getters were called", async ({ path }) => {
    const original = await readFile(path);
    const pres = await Presentation.open(original);
    expect(readEverything(pres)).toBeGreaterThan(10);
    pres.toMarkdown();
    expect(changedEntries(original, await pres.toBuffer())).toEqual([]);
  });
});
