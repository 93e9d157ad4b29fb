import { changedEntries, saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { entryOf, MAIN, reopenedWith, titled } from "../decks.ts";

const targetsOf = (bytes, entry) => select(bytes, entry.replace(/[^/]+$/, "_rels/$&.rels"), "//@Target");

test("the first notes bring a notes master with its own theme, which later ones share", async () => {
  const pres = titled("A", "B");
  const pages = [...pres.slides].map(({ notesSlideManager }) => notesSlideManager.addNotesSlide());
  pages[1].notesTextFrame.text = "One\nTwo & three";
  const { bytes, reopened } = await saved(pres);

  expect(select(bytes, MAIN, "count(//p:notesMasterId)")).toEqual(["1"]);
  expect(targetsOf(bytes, "ppt/notesMasters/notesMaster1.xml")).toEqual(["../theme/theme2.xml"]);
  for (const page of pages) {
    const slide = page.parentSlide.part.name.replace("/ppt", "..");
    expect(targetsOf(bytes, entryOf(page))).toEqual(["../notesMasters/notesMaster1.xml", slide]);
  }
  expect(select(bytes, entryOf(pages[1]), "//p:sp[.//p:ph/@type='body']//a:p")).toEqual([
    "One",
    "Two & three",
  ]);
  const { notesSlideManager } = reopened.slides[1];
  expect(notesSlideManager.addNotesSlide()).toBe(notesSlideManager.notesSlide);
});

test("a notes page has a header, footer, date and the number of its slide", async () => {
  const pres = titled("A", "B");
  const page = pres.slides[1].notesSlideManager.addNotesSlide();
  const manager = page.headerFooterManager;
  manager.setHeaderText("Head");
  manager.setFooterText("Foot");
  manager.setDateTimeText("Today");
  manager.setSlideNumberVisibility(true);
  const { bytes } = await saved(pres);
  expect(select(bytes, entryOf(page), "//p:ph/@type")).toEqual([
    "sldImg",
    "body",
    "hdr",
    "ftr",
    "dt",
    "sldNum",
  ]);
  expect(select(bytes, entryOf(page), "//a:t")).toEqual(["Head", "Foot", "Today", "2"]);
  manager.setHeaderVisibility(false);
  expect(manager).toMatchObject({ isHeaderVisible: false, isFooterVisible: true });
});

test("a page with no place for notes reads as having none, and gets one when asked", async () => {
  const original = titled("A");
  const entry = entryOf(original.slides[0].notesSlideManager.addNotesSlide());
  const pres = await reopenedWith(original, { [entry]: (xml) => xml.replace(/<p:sp>.*<\/p:sp>/, "") });
  const { notesSlideManager } = pres.slides[0];
  expect(notesSlideManager.notesSlide.notesTextFrame).toBeUndefined();
  notesSlideManager.addNotesSlide().notesTextFrame.text = "Back";
  expect(select((await saved(pres)).bytes, entry, "//a:t")).toEqual(["Back"]);
});

test("removing notes removes their part, and removing none changes nothing", async () => {
  const pres = titled("A");
  const { notesSlideManager } = pres.slides[0];
  const page = notesSlideManager.addNotesSlide();
  notesSlideManager.removeNotesSlide();
  const { bytes, reopened } = await saved(pres);
  expect(reopened.package.getPart(page.part.name)).toBeUndefined();
  expect(() => page.notesTextFrame).toThrow(/was removed/);
  reopened.slides[0].notesSlideManager.removeNotesSlide();
  expect(changedEntries(bytes, await reopened.toBuffer())).toEqual([]);
});
