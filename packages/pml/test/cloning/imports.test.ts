import { saved } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { titled } from "../decks.ts";

const formatOf = ({ title }) => title.textFrame.paragraphs[0].portions[0].portionFormat;

function withAgenda() {
  const source = titled("Agenda", "One", "Two");
  const [agenda, one, two] = source.slides;
  agenda.title.hyperlinkClick = { slide: one, tooltip: "First" };
  formatOf(agenda).hyperlinkClick = two;
  return source;
}

test("slides that are imported one by one keep their links to those that follow", async () => {
  const pres = titled("Own");
  for (const slide of withAgenda().slides) pres.slides.addClone(slide);
  const [, agenda, one, two] = (await saved(pres)).reopened.slides;
  expect(agenda.title.hyperlinkClick.slide).toBe(one);
  expect(agenda.title.hyperlinkClick.tooltip).toBe("First");
  expect(formatOf(agenda).hyperlinkClick.slide).toBe(two);
});

test("a link is not put back over a newer one, nor on a slide that is gone", async () => {
  const [pres, source] = [titled("Own"), withAgenda()];
  pres.slides.addClone(source.slides[0]).remove();
  const agenda = pres.slides.addClone(source.slides[0]);
  agenda.title.hyperlinkClick = { url: "https://example.com/" };
  pres.slides.addClone(source.slides[1]);
  expect([agenda.title.hyperlinkClick, formatOf(agenda).hyperlinkClick]).toEqual([
    { url: "https://example.com/" },
    undefined,
  ]);
  await saved(pres);
});
