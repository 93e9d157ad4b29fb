// Usage: pnpm fidelity [--speed] [--every N] [PART-OF-A-NAME…]

import { parseArgs } from "node:util";
import { readableDecks } from "../testing/corpus.ts";
import { comparePdfSpeed } from "./pdf-speed.ts";
import { comparePictures } from "./pictures.ts";

const { values, positionals: names } = parseArgs({
  options: { speed: { type: "boolean" }, every: { type: "string", default: "1" } },
  allowPositionals: true,
});
const decks = readableDecks
  .filter(({ name }) => names.length === 0 || names.some((part) => name.includes(part)))
  .filter((_, index) => index % Number(values.every) === 0);

if (decks.length === 0) {
  console.error("There are no decks to compare. DECKWRIGHT_CORPUS must name their folder.");
  process.exitCode = 2;
} else if (!(await (values.speed === true ? comparePdfSpeed : comparePictures)(decks))) {
  process.exitCode = 1;
}
