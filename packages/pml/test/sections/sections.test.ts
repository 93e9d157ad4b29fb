import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { titlesOf } from "../cloning/decks.ts";
import { expectRefusals, MAIN, titled } from "../decks.ts";

const outlineOf = ({ sections }) =>
  [...sections].map(({ name, slides }) => `${name}: ${titlesOf(slides).join("")}`);

/** Slides A to D, in the sections One and Two. */
function divided() {
  const pres = titled(..."ABCD");
  const [one, two] = [
    pres.sections.addSection("One", pres.slides[0]),
    pres.sections.addSection("Two", pres.slides[2]),
  ];
  return { pres, one, two, slides: pres.slides.toArray() };
}

test("a section runs from its slide to the next section, and those before get a default one", async () => {
  const pres = titled(..."ABCD");
  const late = pres.sections.addSection("Late", pres.slides[3]);
  pres.sections.addSection("Q&A", pres.slides[1]);
  pres.sections.appendEmptySection("Spare");
  const { bytes, reopened } = await saved(pres);
  expect(outlineOf(reopened)).toEqual(["Default Section: A", "Q&A: BC", "Late: D", "Spare: "]);
  expect(select(bytes, MAIN, "//p14:sldId/@id")).toEqual(select(bytes, MAIN, "//p:sldId/@id"));
  expect(pres.sections.sectionOf(late.startedFromSlide)).toBe(late);
});

test("added and moved slides join the section of the slide before them", async () => {
  const {
    pres,
    slides: [a, b, c, d],
  } = divided();
  pres.slides.insertClone(2, d);
  pres.slides.addClone(a);
  pres.slides.reorder(0, c);
  b.remove();
  expect(outlineOf((await saved(pres)).reopened)).toEqual(["One: CAD", "Two: DA"]);
});

test("a section moves with its slides", async () => {
  const { pres, two } = divided();
  pres.sections.reorderSectionWithSlides(two, 0);
  const { reopened } = await saved(pres);
  expect(titlesOf(reopened.slides)).toEqual([..."CDAB"]);
  expect(outlineOf(reopened)).toEqual(["Two: CD", "One: AB"]);
});

test("a removed section hands on its slides or takes them along, and the last leaves no list", async () => {
  const [first, second] = [divided(), divided()];
  first.one.remove();
  expect(outlineOf(first.pres)).toEqual(["Two: ABCD"]);
  first.two.remove();
  expect(select((await saved(first.pres)).bytes, MAIN, "//p:extLst")).toEqual([]);
  second.pres.sections.removeSectionWithSlides(second.two);
  expect([outlineOf(second.pres), second.pres.slides.length]).toEqual([["One: AB"], 2]);
});

test("bad arguments and removed sections are refused, and change nothing", async () => {
  const [{ pres, one, two }, other] = [divided(), divided()];
  await expectRefusals(pres, "INVALID_ARGUMENT", [
    [() => pres.sections.addSection(5, pres.slides[1]), /name/],
    [() => pres.sections.addSection("X", other.slides[1]), /startSlide/],
    [() => pres.sections.sectionOf(other.slides[1]), /slide must be/],
    [() => pres.sections.reorderSectionWithSlides(one, 2), /index/],
    [() => pres.sections.removeSectionWithSlides(other.one), /section must be/],
  ]);
  two.remove();
  await expectRefusals(pres, "REMOVED_OBJECT", [
    [() => two.remove(), /was removed/],
    [() => (two.name = "Late"), /was removed/],
  ]);
});
