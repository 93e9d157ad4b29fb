import { Presentation } from "@deckwright/slides";
import { saved, savedForOffice } from "@deckwright/tools/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EDITS, emptySlide, ownShapes } from "./edits.ts";

const RUNS = process.env.DECKWRIGHT_THOROUGH ? 400 : 25;
const NOTHING_TO_PICK = new Error("There is nothing to edit");

const step = fc.record({
  edit: fc.constantFrom(...Object.keys(EDITS)),
  choices: fc.array(fc.nat(), { minLength: 6, maxLength: 6 }),
  length: fc.integer({ min: 1, max: 900 }),
  text: fc.string({ unit: fc.constantFrom(..." a<&>\"'\n\v\té漢😀"), maxLength: 8 }),
});

/** Makes the edits to a new deck, and to its model. */
function play(steps, commentFormat) {
  const [pres, model] = [new Presentation(), { slides: [emptySlide("Blank")] }];
  pres.commentAuthors.format = commentFormat;
  for (const name of ["Editor", "Finance"]) pres.commentAuthors.addAuthor(name, name[0]);
  for (const [number, { edit, choices, length, text }] of steps.entries()) {
    const pending = choices.values();
    const pick = (list) => {
      if (list.length === 0) throw NOTHING_TO_PICK;
      return list[pending.next().value % list.length];
    };
    try {
      EDITS[edit]({ pres, model, pick, length, text, name: `Step ${number}` });
    } catch (error) {
      if (error !== NOTHING_TO_PICK) throw error;
    }
    // The model has no empty sections.
    for (const section of pres.sections) if (section.slides.length === 0) section.remove();
  }
  return { pres, model };
}

const byText = (first, second) => first.text.localeCompare(second.text);

function describeModel({ slides }) {
  const describeShapes = (shapes) =>
    shapes?.map(({ link, shapes: children, text, ...rest }) => ({
      ...rest,
      text: text || undefined,
      link: link && slides.indexOf(link),
      shapes: describeShapes(children),
    }));
  return slides.map((page) => ({
    ...page,
    shapes: describeShapes(page.shapes),
    comments: page.comments.toSorted(byText),
  }));
}

/** The deck in the model's terms. Width and fill are read where the model has them. */
function describeDeck({ slides, sections }, model) {
  const describeShapes = (shapes, items) =>
    shapes &&
    ownShapes(shapes).map((shape, index) => ({
      kind: shape.kind,
      name: shape.name,
      text: shape.textFrame?.text || undefined,
      width: items?.[index]?.width && shape.width,
      fill: items?.[index]?.fill && shape.fillFormat.fillType,
      link: shape.hyperlinkClick && slides.indexOf(shape.hyperlinkClick.slide),
      start: shape.startShapeConnectedTo?.name,
      end: shape.endShapeConnectedTo?.name,
      shapes: describeShapes(shape.shapes, items?.[index]?.shapes),
    }));
  return slides.toArray().map((slide, index) => ({
    layout: slide.layoutSlide.name,
    section: sections.sectionOf(slide)?.name,
    title: slide.title?.textFrame.text || undefined,
    hidden: slide.hidden,
    notes: slide.notesSlideManager.notesSlide?.notesTextFrame.text,
    comments: slide
      .getSlideComments()
      .map(({ text, author, parentComment }) => ({ text, author: author.name, parent: parentComment?.text }))
      .sort(byText),
    shapes: describeShapes(slide.shapes, model.slides[index]?.shapes),
  }));
}

test(
  "any sequence of edits saves a valid deck that reopens equal to its model",
  { timeout: 600_000 },
  async () => {
    const steps = fc.array(step, { maxLength: 150, size: "max" });
    await fc.assert(
      fc.asyncProperty(steps, fc.constantFrom("legacy", "modern"), async (steps, commentFormat) => {
        const { pres, model } = play(steps, commentFormat);
        const { reopened } = await saved(pres);
        expect(describeDeck(reopened, model)).toEqual(describeModel(model));
        expect(reopened.documentProperties.slides).toBe(model.slides.length);
      }),
      { seed: 2026, numRuns: RUNS },
    );
  },
);

test.for(["legacy", "modern"])(
  "a long sequence with %s comments passes Microsoft's validator",
  async (format) => {
    const { pres, model } = play(fc.sample(step, { seed: format.charCodeAt(0), numRuns: 1000 }), format);
    expect(describeDeck((await savedForOffice(pres)).reopened, model)).toEqual(describeModel(model));
  },
);
