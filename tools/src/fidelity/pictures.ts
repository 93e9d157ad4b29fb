import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { renderPng } from "@deckwright/render";
import { Presentation } from "@deckwright/slides";
import { PNG } from "pngjs";
import type { CorpusDeck } from "../testing/corpus.ts";
import { type Comparison, comparisonPage } from "./page.ts";
import { CACHE, referencesFor, SLIDES_A_DECK, WIDTH } from "./references.ts";
import { median, scoreOf } from "./score.ts";

const GOOD_SCORE = 0.7;
const GOALS = { median: 0.9, goodShare: 0.8, colorError: 4 };

/** Scores our pictures against LibreOffice's, and says whether they reach the goals. */
export async function comparePictures(decks: readonly CorpusDeck[]): Promise<boolean> {
  const references = await referencesFor(decks.map(({ path }) => path));
  const folder = join(CACHE, "report");
  await mkdir(folder, { recursive: true });
  const comparisons: Comparison[] = [];
  for (const deck of decks)
    comparisons.push(...(await compareDeck(deck, references.get(deck.path) ?? [], folder)));
  comparisons.sort((first, second) => first.edges - second.edges);

  const scores = comparisons.map(({ edges }) => edges);
  const goodShare = scores.filter((score) => score >= GOOD_SCORE).length / scores.length;
  const colorError = median(comparisons.map((comparison) => comparison.colorError));
  const summary = [
    `${comparisons.length} slides of ${decks.length} decks`,
    `median score         ${median(scores).toFixed(3)} (goal: ${GOALS.median})`,
    `slides at ${GOOD_SCORE} or more ${(100 * goodShare).toFixed(1)}% (goal: ${100 * GOALS.goodShare}%)`,
    `median colour error  ${colorError.toFixed(2)} (goal: at most ${GOALS.colorError})`,
  ];
  await writeFile(join(folder, "index.html"), comparisonPage(comparisons, summary));
  await writeFile(join(folder, "scores.json"), JSON.stringify(comparisons));
  console.log([...summary, join(folder, "index.html")].join("\n"));
  return median(scores) >= GOALS.median && goodShare >= GOALS.goodShare && colorError <= GOALS.colorError;
}

async function compareDeck(
  { name, path }: CorpusDeck,
  references: readonly string[],
  folder: string,
): Promise<Comparison[]> {
  const { slides } = await Presentation.open(path);
  const comparisons = [];
  for (const [index, slide] of slides.toArray().slice(0, SLIDES_A_DECK).entries()) {
    const warnings: string[] = [];
    const png = await renderPng(slide, {
      width: WIDTH,
      onWarning: ({ code, message }) => warnings.push(`${code}: ${message}`),
    });
    const reference = references[index];
    const score =
      reference === undefined
        ? undefined
        : scoreOf(PNG.sync.read(png), PNG.sync.read(await readFile(reference)));
    if (reference === undefined || score === undefined) continue;
    const ours = join(folder, `${name.replace(/[^\w.-]/g, "_")}-${index + 1}.png`);
    await writeFile(ours, png);
    comparisons.push({ ...score, title: `${name}, slide ${index + 1}`, ours, reference, warnings });
  }
  return comparisons;
}
