import { SlideJump } from "@deckwright/slides";
import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { titlesOf } from "../cloning/decks.ts";
import {
  addBox,
  addSlide,
  blank,
  entryOf,
  expectRefusals,
  MAIN,
  reopenedWith,
  SLIDE,
  titled,
} from "../decks.ts";

test("slides are inserted, moved and removed, and keep their ids", async () => {
  const pres = titled("A", "B", "C", "D");
  const [a, b, c, d] = pres.slides;
  const ids = [d, b, a].map(({ slideId }) => String(slideId));
  pres.slides.reorder(0, [d, b]);
  c.remove();
  pres.slides.insertEmptySlide(3, a.layoutSlide).title.textFrame.text = "E";
  const { bytes, reopened } = await saved(pres);
  expect(titlesOf(reopened.slides)).toEqual(["D", "B", "A", "E"]);
  expect(select(bytes, MAIN, "//p:sldId/@id").slice(0, 3)).toEqual(ids);
  expect(pres.slides.findById(a.slideId)).toBe(a);
  expect(pres.slides.indexOf(c)).toBe(-1);
});

test("removing slides while iterating visits each once", async () => {
  const pres = titled("A", "B", "C");
  for (const slide of pres.slides) slide.remove();
  expect((await saved(pres)).reopened.slides).toHaveLength(0);
});

test("slide numbers count from the first slide number", async () => {
  const pres = titled("A", "B");
  pres.firstSlideNumber = 0;
  expect([...pres.slides].map(({ slideNumber }) => slideNumber)).toEqual([0, 1]);
  expect(select((await saved(pres)).bytes, MAIN, "/*/@firstSlideNum")).toEqual(["0"]);
  pres.firstSlideNumber = undefined;
  expect(pres.slides[0].slideNumber).toBe(1);
});

test("name, visibility and master shapes are set and unset", async () => {
  const { pres, slide } = blank();
  const stated = async () =>
    select((await saved(pres)).bytes, SLIDE, "/*/@show | /*/@showMasterSp | //p:cSld/@name");
  Object.assign(slide, { hidden: true, showMasterShapes: false, name: 'Q&A <"1">' });
  expect(await stated()).toEqual(["0", "0", 'Q&A <"1">']);
  Object.assign(slide, { hidden: undefined, showMasterShapes: undefined, name: undefined });
  expect(await stated()).toEqual([]);
});

test("at the highest slide id, a new slide takes a free lower one", async () => {
  const pres = await reopenedWith(blank().pres, {
    [MAIN]: (xml) => xml.replace('id="256"', 'id="2147483647"'),
  });
  expect(addSlide(pres, "Blank").slideId).toBe(256);
  await saved(pres);
});

test("a deck with no slide list gets one, in its place", async () => {
  const pres = await reopenedWith(titled(), { [MAIN]: (xml) => xml.replace(/<p:sldIdLst\/>/, "") });
  addSlide(pres, "Blank");
  expect(select((await saved(pres)).bytes, MAIN, "name(//p:sldIdLst/following-sibling::*)")).toEqual([
    "p:sldSz",
  ]);
});

test("shapes and text link to addresses, slides and steps of the show", async () => {
  const pres = titled("A", "B");
  const [first, second] = pres.slides;
  const url = "https://example.com/?a=1&b=2";
  addBox(first.shapes, "Web").hyperlinkClick = { url, tooltip: "Open" };
  addBox(first.shapes, "Next").hyperlinkClick = SlideJump.NEXT;
  first.title.textFrame.paragraphs[0].portions[0].portionFormat.hyperlinkClick = second;
  pres.slides.reorder(0, second);

  const { bytes, reopened } = await saved(pres);
  expect(select(bytes, entryOf(first), "//a:hlinkClick/@action")).toEqual([
    "ppaction://hlinksldjump",
    "ppaction://hlinkshowjump?jump=nextslide",
  ]);
  const [title, web] = reopened.slides[1].shapes;
  expect(web.hyperlinkClick).toEqual({ url, tooltip: "Open" });
  expect(title.textFrame.paragraphs[0].portions[0].portionFormat.hyperlinkClick.slide).toBe(
    reopened.slides[0],
  );

  web.hyperlinkClick = undefined;
  expect([...web.slide.part.relationships].filter(({ isExternal }) => isExternal)).toHaveLength(0);
});

test("bad arguments are named, and change nothing", async () => {
  const [pres, other] = [titled("A", "B"), titled("X")];
  const { slides, layoutSlides } = pres;
  await expectRefusals(pres, "INVALID_ARGUMENT", [
    [() => slides.addEmptySlide(other.layoutSlides[0]), /layout must be a layout of this presentation/],
    [() => slides.addEmptySlide(undefined), /layout must be/],
    [() => slides.insertEmptySlide(3, layoutSlides[0]), /index must be .* 0 to 2, got 3/],
    [() => slides.insertEmptySlide(NaN, layoutSlides[0]), /index/],
    [() => slides.removeAt(-1), /index/],
    [() => slides.remove(other.slides[0]), /slide must be a slide of this presentation/],
    [() => slides.reorder(1, [slides[0], slides[1]]), /index/],
    [() => slides.reorder(0, [slides[1], other.slides[0]]), /slide must be/],
    [() => slides.reorder(0, null), /slide must be/],
    [() => (slides[0] = slides[1]), /cannot be assigned/],
    [() => (slides[0].hidden = "yes"), /hidden/],
    [() => (slides[0].layoutSlide = other.layoutSlides[0]), /layoutSlide/],
    [() => (slides[0].title.hyperlinkClick = other.slides[0]), /slide must be/],
    [() => (pres.firstSlideNumber = 1.5), /firstSlideNumber/],
  ]);
});

test("a removed slide, and all that was on it, refuses to be used", async () => {
  const pres = titled("A", "B");
  const [slide, kept] = pres.slides;
  const { title, shapes, background } = slide;
  const notes = slide.notesSlideManager.addNotesSlide().notesTextFrame;
  slide.remove();
  const uses = [
    () => slide.remove(),
    () => slide.shapes,
    () => slide.slideNumber,
    () => (slide.hidden = true),
    () => (slide.layoutSlide = pres.layoutSlides[0]),
    () => slide.notesSlideManager.addNotesSlide(),
    () => pres.slides.addClone(slide),
    () => pres.sections.addSection("Late", slide),
    () => shapes.addTextBox(0, 0, 10, 10),
    () => (title.x = 5),
    () => (title.textFrame.text = "Late"),
    () => (notes.text = "Late"),
    () => (background.fillFormat.solidFillColor.color = "red"),
    () => (kept.title.hyperlinkClick = slide),
  ];
  await expectRefusals(
    pres,
    "REMOVED_OBJECT",
    uses.map((use) => [use, /was removed/]),
  );
});
