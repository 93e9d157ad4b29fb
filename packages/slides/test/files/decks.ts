import { Presentation } from "@deckwright/slides";
import { rewrite, unzip, zip } from "@deckwright/tools/testing";
import { expect } from "vitest";
import { goodDeck } from "../validation/good-deck.ts";

export { addRelationship, CHART, RELATIONSHIP, SLIDE, SLIDE_RELS } from "../validation/good-deck.ts";
export const MAIN = "ppt/presentation.xml";
export const MAIN_RELS = "ppt/_rels/presentation.xml.rels";
export const TYPES = "[Content_Types].xml";
export const IMAGE = "ppt/media/image1.png";

const good = await Presentation.open(await goodDeck());
good.layoutSlides.removeUnused();

/** A valid deck with one of everything, and no layouts but its slides' own. */
export const clean = await good.toBuffer();

/** The clean deck with some entries changed, opened. */
export const openWith = (changes, options) => Presentation.open(rewrite(clean, changes), options);

/** A deck with a change made to the name and text of each XML entry. */
export function everywhere(changeText, changeName = (name) => name, deck = clean) {
  const entries = Object.entries(unzip(deck)).map(([name, bytes]) => [
    changeName(name),
    /\.(xml|rels)$/.test(name) ? changeText(Buffer.from(bytes).toString(), name) : bytes,
  ]);
  return zip(Object.fromEntries(entries));
}

/** What a user would read from a deck, as plain data. */
export function contentOf(pres) {
  return {
    title: pres.documentProperties.title,
    sections: [...pres.sections].map(({ name }) => name),
    slides: [...pres.slides].map((slide) => ({
      layout: slide.layoutSlide.name,
      notes: slide.notesSlideManager.notesSlide.notesTextFrame.text,
      comments: slide.getSlideComments().map(({ text, author }) => [text, author.name]),
      shapes: [...slide.shapes].map((shape) => ({
        kind: shape.kind,
        name: shape.name,
        frame: shape.frame,
        text: shape.textFrame?.text,
        font: shape.textFrame?.paragraphs[0]?.portions[0]?.portionFormat.getEffective(),
        fill: shape.kind === "autoShape" ? shape.fillFormat.getEffective() : undefined,
        shadow: shape.kind === "autoShape" ? shape.effectFormat.getEffective().outerShadowEffect : undefined,
        image:
          shape.pictureFormat && Buffer.from(shape.pictureFormat.picture.image.binaryData).toString("hex"),
      })),
    })),
  };
}

export const failure = (code, message = /./) =>
  expect.objectContaining({ name: "DeckwrightError", code, message: expect.stringMatching(message) });

export const warningsOf = (pres) => [...new Set(pres.warnings.map(({ code }) => code))];
