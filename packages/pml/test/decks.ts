import { Presentation, ShapeType } from "@deckwright/slides";
import { changedEntries, rewrite } from "@deckwright/tools/testing";
import { expect } from "vitest";

export const SLIDE = "ppt/slides/slide1.xml";
export const MAIN = "ppt/presentation.xml";

export const emu = (...lengths) => lengths.map((length) => String(Math.round(length * 12700)));
export const entryOf = ({ part }) => part.name.slice(1);
export const namesOf = (items) => [...items].map(({ name }) => name);

/** A new deck, with its blank slide. */
export function blank() {
  const pres = new Presentation();
  const [slide] = pres.slides;
  return { pres, slide, shapes: slide.shapes };
}

export const addSlide = (pres, layout) => pres.slides.addEmptySlide(pres.layoutSlides.findByName(layout));

/** A deck with a slide for each title. */
export function titled(...titles) {
  const pres = new Presentation();
  pres.slides.removeAt(0);
  for (const title of titles) addSlide(pres, "Title Only").title.textFrame.text = title;
  return pres;
}

export function addBox(shapes, name, x = 0, y = 0, width = 100, height = 50) {
  return Object.assign(shapes.addAutoShape(ShapeType.RECTANGLE, x, y, width, height), { name });
}

/** The deck as another program might have left it. */
export const reopenedWith = async (pres, changes) =>
  Presentation.open(rewrite(await pres.toBuffer(), changes));

/** Each call must fail with this code and a message that matches, and all must leave the file as it was. */
export async function expectRefusals(pres, code, cases) {
  const before = await pres.toBuffer();
  for (const [call, message] of cases)
    expect(call, String(call)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  expect(changedEntries(before, await pres.toBuffer())).toEqual([]);
}

/** Matches an object whose numbers are these, to within a few EMU. */
export const near = (numbers, digits = 3) =>
  Object.fromEntries(Object.entries(numbers).map(([key, value]) => [key, expect.closeTo(value, digits)]));
