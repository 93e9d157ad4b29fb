import { png, saved } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { addSlide, blank } from "../decks.ts";

const contentOf = ({ placeholders }) =>
  [...placeholders].map(({ placeholder, textFrame }) => [
    placeholder.type,
    placeholder.index,
    textFrame?.text,
  ]);

function slideWith(layout, ...texts) {
  const slide = addSlide(blank().pres, layout);
  texts.forEach((text, index) => slide.placeholders[index].addTextFrame(text));
  return slide;
}

function change(slide, layout) {
  slide.layoutSlide = slide.presentation.layoutSlides.findByName(layout);
}

test("content moves to the new layout's placeholders, and the rest of those are added", async () => {
  const slide = slideWith("Title Slide", "Title", "Words");
  change(slide, "Two Content");
  const { reopened } = await saved(slide.presentation);
  expect(reopened.slides[1].layoutSlide.name).toBe("Two Content");
  expect(contentOf(reopened.slides[1])).toEqual([
    ["title", 0, "Title"],
    ["obj", 1, "Words"],
    ["obj", 2, ""],
  ]);
});

test("content gets a place before an empty placeholder of the very type does", () => {
  const slide = slideWith("Content with Caption", "Title", "", "Caption");
  change(slide, "Title and Content");
  expect(contentOf(slide)).toEqual([
    ["title", 0, "Title"],
    ["obj", 1, "Caption"],
  ]);
});

test("content with no place stays where it was, and finds one again later", () => {
  const slide = slideWith("Two Content", "", "", "Right");
  const { frame } = slide.placeholders[2];
  change(slide, "Blank");
  expect([...slide.shapes].map((shape) => shape.frame)).toEqual([frame]);
  change(slide, "Title and Content");
  expect(contentOf(slide)).toEqual([
    ["obj", 1, "Right"],
    ["title", 0, ""],
  ]);
});

test("a picture keeps its proportions in a placeholder of another shape", () => {
  const slide = slideWith("Picture with Caption");
  const picture = slide.placeholders[1].placeholder.insertPicture(
    slide.presentation.images.addImage(png(8, 8)),
  );
  change(slide, "Title and Content");
  const { cropLeft = 0, cropTop = 0 } = picture.pictureFormat;
  expect((100 - 2 * cropLeft) / (100 - 2 * cropTop)).toBeCloseTo(picture.width / picture.height);
});

test("from any layout to any other, no text is lost and the deck is valid", async () => {
  const { pres } = blank();
  const textsOf = (slide) =>
    contentOf(slide)
      .map(([, , text]) => text)
      .filter(Boolean);
  for (const from of pres.layoutSlides) {
    for (const to of pres.layoutSlides) {
      const slide = pres.slides.addEmptySlide(from);
      for (const shape of slide.placeholders) shape.addTextFrame(`Text ${shape.uniqueId}`);
      slide.headerFooterManager.setFooterText("Footer");
      const texts = textsOf(slide);
      slide.layoutSlide = to;
      expect(textsOf(slide)).toEqual(texts);
      expect([...slide.shapes].filter(({ frame }) => frame === undefined)).toHaveLength(0);
    }
  }
  await saved(pres);
});
