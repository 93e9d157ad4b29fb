import { Presentation } from "@deckwright/slides";
import { corpus, microsoftErrors, readableDecks, savedForOffice, unzip } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";

const textsOf = (slide) => slide.findText(/.+/s).map(({ text }) => text);
const errorsOf = (pres) =>
  pres
    .validate()
    .filter(({ severity }) => severity === "error")
    .map(({ rule }) => rule);
const MICROSOFT_STRIDE = process.env.DECKWRIGHT_THOROUGH ? 1 : 25;

describe.skipIf(corpus.length === 0)("real decks", () => {
  test(
    "all valid ones merge into one valid deck, with every slide's text",
    { timeout: 600_000 },
    async () => {
      const merged = new Presentation();
      const texts = [[]];
      for (const { path, validatorErrors } of readableDecks) {
        const source = await Presentation.open(path);
        if (validatorErrors > 0) continue;
        merged.merge(source);
        texts.push(...source.slides.toArray().map(textsOf));
        expect(source.package.isModified).toBe(false);
      }
      const { reopened } = await savedForOffice(merged);
      expect(reopened.slides.toArray().map(textsOf)).toEqual(texts);
    },
  );

  test.for(readableDecks.map((deck, index) => ({ ...deck, index })))(
    "$name has no orphan and no new error after each slide was cloned and removed",
    async (deck) => {
      const pres = await Presentation.open(deck.path);
      const [before, knownErrors] = [pres.package.parts.length, errorsOf(pres)];
      const orphans = (file) => file.parts.filter((part) => file.relationshipsTo(part).length === 0).length;
      const oldOrphans = orphans(pres.package);
      const originals = pres.slides.toArray();
      const texts = originals.map(textsOf);
      for (const slide of originals) pres.slides.addClone(slide);
      for (const slide of originals) slide.remove();

      const bytes = await pres.toBuffer();
      const reopened = await Presentation.open(bytes);
      expect(reopened.slides.toArray().map(textsOf)).toEqual(texts);
      expect(knownErrors).toEqual(expect.arrayContaining(errorsOf(reopened)));
      expect(orphans(reopened.package)).toBeLessThanOrEqual(oldOrphans);
      expect(reopened.package.parts.length).toBeLessThanOrEqual(before);
      if (deck.index % MICROSOFT_STRIDE === 0)
        expect((await microsoftErrors(bytes, reopened.sourceFormat)).length).toBeLessThanOrEqual(
          deck.validatorErrors,
        );

      for (const slide of pres.slides) slide.remove();
      expect(
        Object.keys(unzip(await pres.toBuffer())).filter((name) =>
          /^ppt\/(slides|notesSlides|comments|diagrams)\//.test(name),
        ),
      ).toEqual([]);
    },
  );
});
