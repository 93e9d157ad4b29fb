import type { Features } from "../../tools/src/build/division.ts";
import { withFeatures } from "../../tools/src/build/features.ts";
import { library } from "../../tools/src/build/library.ts";

export const FEATURES: Features = {
  animations: /^animations\/(?!timing-references|timing-indexes)/,
  cloning:
    /^cloning\/|^presentation\/scaling|^layouts\/(layout-change|layout-matching|new-|placeholder-ties)/,
  embedding: /^(embedded\/(?!objects)|macros\/|media\/)/,
  measuring: /^measuring\/|^plain\/column-widths/,
  "smart-art": /^smart-art\//,
};

export default withFeatures(library("src/index.ts", "src/internal.ts"), {
  packages: { [import.meta.dirname]: FEATURES },
  below: ["@deckwright/opc", "@deckwright/dml", "@deckwright/typeset"],
});
