import { Presentation } from "@deckwright/slides";
import { corpus, readableDecks } from "@deckwright/tools/testing";
import { expect, test } from "vitest";

/** Each was confirmed in the file's own bytes. */
const TRUE_ERRORS = [
  // The content type is that of a .pptm.
  "apache-poi/keyframes.pptx file-format",
  // A layout has no relationships part.
  "python-pptx/missing_rels_item.pptx layout-master",
];

test.skipIf(corpus.length === 0)(
  "untouched real decks have no errors but the true ones, and repair mends those",
  async () => {
    const errors = [];
    for (const { name, path } of readableDecks) {
      const pres = await Presentation.open(path);
      const found = pres.validate().filter(({ severity }) => severity === "error");
      // Bytes after the archive are there to see, and opening counts them.
      const unexplained = found.filter(({ rule }) => rule !== "stray-bytes");
      errors.push(...unexplained.map(({ rule }) => `${name} ${rule}`));
      if (found.length > 0)
        expect(pres.repair().remaining.filter(({ severity }) => severity === "error")).toEqual([]);
    }
    expect(errors.sort()).toEqual(TRUE_ERRORS);
  },
);
