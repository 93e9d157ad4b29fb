import { SlideLayoutType } from "@deckwright/slides";
import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { addSlide, blank, expectRefusals, MAIN, namesOf } from "../decks.ts";

test("layouts are found by type and name, and know their master and slides", () => {
  const { pres } = blank();
  const layout = pres.layoutSlides.getByType(SlideLayoutType.TITLE_ONLY);
  const slides = [0, 1].map(() => pres.slides.insertEmptySlide(0, layout));
  expect(pres.layoutSlides.findByName("Title Only")).toBe(layout);
  expect(pres.layoutSlides.getByType(SlideLayoutType.CHART)).toBeUndefined();
  expect(layout.masterSlide).toBe(pres.masters[0]);
  expect(layout.getDependingSlides().map(({ slideId }) => slideId)).toEqual([
    slides[1].slideId,
    slides[0].slideId,
  ]);
});

test("copied masters and layouts have ids of their own, from the one range that they share", async () => {
  const { pres } = blank();
  const master = pres.masters.addClone(pres.masters[0]);
  master.layoutSlides.addClone(pres.layoutSlides[0]);
  const { bytes } = await saved(pres);
  const ids = [
    ...select(bytes, MAIN, "//p:sldMasterId/@id"),
    ...[...pres.masters].flatMap(({ part }) => select(bytes, part.name.slice(1), "//p:sldLayoutId/@id")),
  ].map(Number);
  expect(new Set(ids).size).toBe(2 + 11 + 12);
  expect(Math.min(...ids)).toBe(2 ** 31);
  expect([...pres.masters, ...pres.layoutSlides].map(({ slideId }) => slideId)).toEqual(ids);
});

test("the first master can go once no slide follows it, and the next one's theme becomes the deck's", async () => {
  const { pres, slide } = blank();
  const second = pres.masters.addClone(pres.masters[0]);
  second.theme.name = "Second";
  slide.layoutSlide = second.layoutSlides[0];
  pres.masters.removeAt(0);
  const { reopened } = await saved(pres);
  expect(reopened.masterTheme.name).toBe("Second");
  expect(namesOf(reopened.package.parts).filter((name) => name.includes("theme"))).toHaveLength(1);
});

test("what slides follow cannot be removed, and what was removed cannot be used", async () => {
  const { pres } = blank();
  const { layoutSlide: used } = addSlide(pres, "Title Only");
  await expectRefusals(pres, "INVALID_ARGUMENT", [
    [() => pres.layoutSlides.remove(used), /slide 2 follows it/],
    [() => pres.masters.removeAt(0), /a slide follows/],
    [() => pres.layoutSlides.remove(blank().pres.layoutSlides[1]), /layout must be/],
    [() => pres.layoutSlides.getByType("Title Only"), /type must be one of/],
  ]);
  const unused = pres.layoutSlides[1];
  expect(pres.layoutSlides.removeUnused()).toBe(9);
  await expectRefusals(pres, "REMOVED_OBJECT", [
    [() => pres.slides.addEmptySlide(unused), /layout was removed/],
    [() => pres.layoutSlides.remove(unused), /layout was removed/],
  ]);
});
