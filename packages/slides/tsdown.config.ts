import type { Features } from "../../tools/src/build/division.ts";
import { withFeatures } from "../../tools/src/build/features.ts";
import { library } from "../../tools/src/build/library.ts";

export const FEATURES: Features = {
  operations: /^plain\/|^(picking|splitting)/,
  outlines: /^(outline|text)\//,
  pagination: /^pagination\//,
  templates: /^template\//,
  validation: /^validation\//,
};

export default withFeatures(library("src/index.ts", "src/internal.ts"), {
  packages: { [import.meta.dirname]: FEATURES },
  below: ["@deckwright/opc", "@deckwright/dml", "@deckwright/typeset", "@deckwright/pml"],
  hasLeanEntry: true,
});
