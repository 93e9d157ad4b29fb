import { readFileSync } from "node:fs";
import { extname, join } from "node:path";

/** A slide as python-pptx reads it. Lengths are in EMU. */
export interface ExpectedSlide {
  readonly layout: string | null;
  readonly shapes: readonly (readonly [id: number, name: string, ...frame: (number | null)[]])[];
  readonly paragraphs: readonly string[];
  readonly notes: string | null;
}

interface Expected {
  /** The code of the error that opening must give. */
  readonly refusedWith?: string;
  /** How many errors Microsoft's validator finds in the file as it is. */
  readonly validatorErrors?: number;
  readonly size?: readonly [number, number];
  readonly slides?: readonly ExpectedSlide[];
}

export interface CorpusDeck extends Expected {
  readonly name: string;
  readonly path: string;
  readonly extension: string;
}

function readCorpus(folder: string): CorpusDeck[] {
  const expected = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8")) as Record<
    string,
    Expected
  >;
  return Object.entries(expected).map(([name, facts]) => ({
    ...facts,
    name,
    path: join(folder, name),
    extension: extname(name).slice(1),
  }));
}

/** The real decks of the folder that `DECKWRIGHT_CORPUS` names; none if it is not set. */
export const corpus: readonly CorpusDeck[] = process.env.DECKWRIGHT_CORPUS
  ? readCorpus(process.env.DECKWRIGHT_CORPUS)
  : [];

export const readableDecks: readonly CorpusDeck[] = corpus.filter(
  ({ refusedWith }) => refusedWith === undefined,
);
