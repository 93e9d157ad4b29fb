import { PointF, Presentation, ShapeType, SlideSizeScaleType } from "@deckwright/slides";
import { corpus, microsoftErrors, png, readableDecks } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";

const [STRIDE, MICROSOFT_STRIDE] = process.env.DECKWRIGHT_THOROUGH ? [1, 1] : [8, 64];
const decks = readableDecks
  .map((deck, index) => ({ ...deck, index }))
  .filter(({ index }) => index % STRIDE === 0);

const errorsOf = (pres) => pres.validate().filter(({ severity }) => severity === "error");
const textsOf = (slide) => slide.findText(/.+/s).map(({ text }) => text);

function editShapes(slide) {
  const { shapes } = slide;
  const box = shapes.addTextBox(10, 10, 100, 30, "Added");
  for (const [index, shape] of shapes.descendants().slice(0, 12).entries()) {
    shape.x = (shape.x ?? 0) + 5;
    shape.alternativeText = "Described";
    if (shape.kind === "autoShape" && index % 2 === 0) shape.textFrame.text = "Changed";
    if (shape.kind === "connector") shape.reroute();
    else if (shape.connectionSiteCount > 0) {
      const connector = shapes.addConnector(ShapeType.BENT_CONNECTOR3, 0, 0, 10, 10);
      Object.assign(connector, { startShapeConnectedTo: box, endShapeConnectedTo: shape });
    }
  }
  for (const shape of shapes)
    if (shape.kind === "group" && shape.element.parent.name === "p:spTree") shape.ungroup();
  shapes.reorder(0, box);
  const loose = shapes
    .toArray()
    .filter(({ placeholder, kind }) => placeholder === undefined && kind !== "table");
  shapes.addGroupShape(loose.slice(0, 3)).rotation = 10;
  for (const [index, shape] of shapes.toArray().entries()) if (index % 3 === 1) shape.remove();
}

function editSlide(slide, index) {
  const { layoutSlides, commentAuthors } = slide.presentation;
  const texts = textsOf(slide);
  slide.layoutSlide = layoutSlides[index % layoutSlides.length];
  expect(textsOf(slide)).toEqual(texts);
  editShapes(slide);
  slide.background.fillFormat.solidFillColor.color = "ivory";
  const notes = slide.notesSlideManager.addNotesSlide();
  notes.notesTextFrame.text = "Notes";
  notes.headerFooterManager.setHeaderText("Header");
  const [parent] = slide.getSlideComments();
  commentAuthors.at(-1).comments.addComment("Comment", slide, new PointF(5, 5)).parentComment = parent;
}

function editDeck(pres) {
  const image = pres.images.addImage(png(4, 2));
  for (const layout of pres.layoutSlides.toArray().slice(0, 12)) {
    for (const { placeholder } of pres.slides.addEmptySlide(layout).placeholders) {
      if (placeholder.type === "pic") placeholder.insertPicture(image);
      else if (placeholder.type === "obj" || placeholder.type === "tbl") placeholder.insertTable(2, 2);
    }
  }
  pres.commentAuthors.addAuthor("Editor", "E");
  pres.slides.toArray().slice(0, 8).forEach(editSlide);
  pres.sections.addSection("Added", pres.slides.at(-1));
  pres.slides.reorder(0, pres.slides.addClone(pres.slides[0]));
  pres.slides.removeAt(1);
  pres.headerFooterManager.setAllFootersText("Footer");
  pres.headerFooterManager.setAllSlideNumbersVisibility(true);
  pres.slideSize.setSize(800, 500, SlideSizeScaleType.ENSURE_FIT);
  pres.layoutSlides.removeUnused();
  pres.documentProperties.title = "Title";
  pres.documentProperties.setCustomPropertyValue("Edited", true);
}

describe.skipIf(corpus.length === 0)("real decks", () => {
  test.for(decks)(
    "$name has no new error after an edit of every kind",
    { timeout: 300_000 },
    async (deck) => {
      const pres = await Presentation.open(deck.path);
      const known = errorsOf(pres).map(({ rule }) => rule);
      editDeck(pres);
      const bytes = await pres.toBuffer();

      const reopened = await Presentation.open(bytes);
      expect(
        errorsOf(reopened)
          .filter(({ rule }) => !known.includes(rule))
          .map(({ message }) => message),
      ).toEqual([]);
      expect(reopened.slides.toArray().map(textsOf)).toEqual(pres.slides.toArray().map(textsOf));
      expect([undefined, pres.slides.length]).toContain(reopened.documentProperties.slides);
      if (deck.index % MICROSOFT_STRIDE === 0 && deck.validatorErrors === 0)
        expect(await microsoftErrors(bytes, pres.sourceFormat)).toEqual([]);
    },
  );
});
