import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { CorpusDeck } from "../testing/corpus.ts";
import { withFolder } from "../testing/folders.ts";
import { convertToPdf, run } from "./libre-office.ts";
import { median } from "./score.ts";

const COMMAND = fileURLToPath(new URL("../../../packages/cli/dist/main.js", import.meta.url));
const GOAL = 3;

/** Times whole processes that make a PDF of one deck, ours and LibreOffice's in turn, and says whether ours reach the goal. */
export async function comparePdfSpeed(decks: readonly CorpusDeck[]): Promise<boolean> {
  const times: { ours: number; theirs: number }[] = [];
  await withFolder(async (folder) => {
    const withSlides = decks.filter(({ slides }) => slides?.length !== 0);
    // LibreOffice's first start makes its profile, which is not part of converting.
    await convertToPdf(
      withSlides.slice(0, 1).map(({ path }) => path),
      folder,
    );
    for (const { path } of withSlides) {
      const ours = await timed(() =>
        run(process.execPath, [COMMAND, "render", path, "-o", join(folder, "ours.pdf")]),
      );
      times.push({ ours, theirs: await timed(() => convertToPdf([path], folder)) });
    }
  });
  const ratio = median(times.map(({ ours, theirs }) => theirs / ours));
  console.log(`${times.length} decks`);
  console.log(`Deckwright    ${median(times.map(({ ours }) => ours)).toFixed(0)} ms`);
  console.log(`LibreOffice   ${median(times.map(({ theirs }) => theirs)).toFixed(0)} ms`);
  console.log(`median ratio  ${ratio.toFixed(2)} (goal: ${GOAL})`);
  return ratio >= GOAL;
}

async function timed(job: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await job();
  return performance.now() - start;
}
