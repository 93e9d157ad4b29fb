import { Presentation } from "@deckwright/slides";
import {
  corpus,
  DAMAGE_KINDS,
  damaged,
  microsoftErrors,
  readableDecks,
  seededPicker,
  unzip,
  zip,
} from "@deckwright/tools/testing";
import { expect, test } from "vitest";

const [FAULTS, SLIDES_PER_DECK, MOST_DECKS] = [200, 40, 30];

/** One fault to a slide lets one run of the validator judge many. Gives those that it sees, and whether we do. */
async function judgeDeck(sources, pick) {
  const pres = new Presentation();
  const addSlide = () =>
    pres.slides.addClone(pick(pick(sources).slides.toArray()), pres.layoutSlides[0], { scale: false });
  const parts = Array.from({ length: SLIDES_PER_DECK }, () => addSlide().part.name);
  const entries = unzip(await pres.toBuffer());
  for (const [index, part] of parts.entries()) {
    const xml = Buffer.from(entries[part.slice(1)]).toString();
    entries[part.slice(1)] = damaged(xml, DAMAGE_KINDS[index % DAMAGE_KINDS.length], pick);
  }
  const bytes = zip(entries);
  const theirs = await microsoftErrors(bytes);
  const ours = (await Presentation.open(bytes)).validate().filter(({ severity }) => severity === "error");
  // A few faults crash the validator. It then names no part, and the deck does not count.
  return parts.flatMap((part) => {
    const error = theirs.find((each) => each.startsWith(`${part} `));
    return error === undefined ? [] : { error, isSeen: ours.some((finding) => finding.part === part) };
  });
}

test.skipIf(corpus.length === 0)(
  "of 200 seeded faults that Microsoft's validator sees, we see at least 95%",
  { timeout: 300_000 },
  async ({ annotate }) => {
    const valid = readableDecks.filter(
      ({ validatorErrors, slides }) => validatorErrors === 0 && slides.length > 0,
    );
    const sources = await Promise.all(valid.map(({ path }) => Presentation.open(path)));
    const [pick, faults] = [seededPicker(2026), []];
    for (let decks = 0; faults.length < FAULTS && decks < MOST_DECKS; decks++)
      faults.push(...(await judgeDeck(sources, pick)));

    const missed = faults.slice(0, FAULTS).flatMap(({ error, isSeen }) => (isSeen ? [] : error));
    await annotate([`Missed ${missed.length} of ${FAULTS}`, ...missed].join("\n"));
    expect(faults.length).toBeGreaterThanOrEqual(FAULTS);
    expect(missed.length).toBeLessThanOrEqual(FAULTS * 0.05);
  },
);
