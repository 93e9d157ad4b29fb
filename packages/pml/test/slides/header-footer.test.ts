import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { addSlide, entryOf, expectRefusals, MAIN, reopenedWith, titled } from "../decks.ts";

const MASTER = "ppt/slideMasters/slideMaster1.xml";
const typesOn = ({ placeholders }) => [...placeholders].map(({ placeholder }) => placeholder.type);

test("a slide's footer, date and number sit in the layout's placeholders, and go again", async () => {
  const pres = titled("A", "B");
  const slide = pres.slides[1];
  const manager = slide.headerFooterManager;
  manager.setFooterText("R&D");
  manager.setDateTimeVisibility(true);
  manager.setSlideNumberVisibility(true);
  manager.setSlideNumberVisibility(true);

  const { bytes } = await saved(pres);
  const stated = (path) => select(bytes, entryOf(slide), path);
  expect(stated("//p:ph/@type")).toEqual(["title", "ftr", "dt", "sldNum"]);
  expect(stated("//p:ph[@type='ftr']/@idx")).toEqual(
    select(bytes, entryOf(slide.layoutSlide), "//p:ph[@type='ftr']/@idx"),
  );
  expect(stated("//p:sp//a:xfrm")).toEqual([]);
  expect(stated("//a:fld/@type")).toEqual([expect.stringMatching(/^datetime/), "slidenum"]);
  expect(stated("//a:fld[@type='slidenum']/a:t")).toEqual(["2"]);

  manager.setDateTimeText("May");
  expect(select(await pres.toBuffer(), entryOf(slide), "//a:r/a:t")).toEqual(["B", "R&D", "May"]);
  manager.setFooterVisibility(false);
  expect(manager).toMatchObject({
    isFooterVisible: false,
    isDateTimeVisible: true,
    isSlideNumberVisible: true,
  });
});

test("a footer that the layout lacks shows where the master has it, or else near the bottom", () => {
  const pres = titled("A");
  const [[slide], [master]] = [pres.slides, pres.masters];
  for (const type of ["ftr", "sldNum"]) slide.layoutSlide.placeholders.findByType(type).remove();
  master.placeholders.findByType("sldNum").remove();
  slide.headerFooterManager.setFooterText("Footer");
  slide.headerFooterManager.setSlideNumberVisibility(true);
  expect(slide.placeholders.findByType("ftr").frame).toEqual(master.placeholders.findByType("ftr").frame);
  expect(slide.placeholders.findByType("sldNum").y).toBeGreaterThan(480);
});

test("what is set for all slides holds for those added later, after reopening too", async () => {
  const pres = titled("A");
  pres.headerFooterManager.setAllFootersText("Internal");
  pres.headerFooterManager.setAllSlideNumbersVisibility(true);
  const { bytes, reopened } = await saved(pres);
  // Each attribute of p:hf is true unless it is stated.
  expect(["hdr", "dt", "ftr", "sldNum"].map((name) => select(bytes, MASTER, `//p:hf/@${name}`))).toEqual([
    ["0"],
    ["0"],
    [],
    [],
  ]);

  const added = addSlide(reopened, "Title Only");
  for (const slide of reopened.slides) expect(typesOn(slide)).toEqual(["title", "ftr", "sldNum"]);
  expect([...added.shapes].map(({ textFrame }) => textFrame.text)).toEqual(["", "Internal", "2"]);

  reopened.headerFooterManager.setAllFootersVisibility(false);
  addSlide(reopened, "Title Only");
  for (const slide of reopened.slides) expect(typesOn(slide)).toEqual(["title", "sldNum"]);
});

test("a deck that keeps footers off its title slides does so for new ones", async () => {
  const original = titled();
  original.headerFooterManager.setAllSlideNumbersVisibility(true);
  const pres = await reopenedWith(original, {
    [MAIN]: (xml) => xml.replace("saveSubsetFonts", 'showSpecialPlsOnTitleSld="0" $&'),
  });
  expect(typesOn(addSlide(pres, "Title Slide"))).toEqual(["ctrTitle", "subTitle"]);
  expect(typesOn(addSlide(pres, "Blank"))).toEqual(["sldNum"]);
});

test("bad arguments are named, and change nothing", async () => {
  const pres = titled("A");
  await expectRefusals(pres, "INVALID_ARGUMENT", [
    [() => pres.slides[0].headerFooterManager.setFooterText(7), /text/],
    [() => pres.slides[0].headerFooterManager.setFooterVisibility(), /isVisible/],
    [() => pres.headerFooterManager.setAllDateTimesText(new Date()), /text/],
    [() => pres.headerFooterManager.setAllSlideNumbersVisibility(1), /isVisible/],
  ]);
});
