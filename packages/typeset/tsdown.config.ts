import type { Features } from "../../tools/src/build/division.ts";
import { withFeatures } from "../../tools/src/build/features.ts";
import { forEachPlatform, library } from "../../tools/src/build/library.ts";

export const FEATURES: Features = { typesetting: /^(?!files\/)/ };

// fontkit and bidi-js are bundled, since they would load slowly and fontkit cannot be bundled as it comes.
const config = {
  ...library("src/index.ts", "src/internal.ts", "src/font-files.ts"),
  deps: { onlyBundle: false },
};

export default forEachPlatform(config).map((each) =>
  withFeatures(each, {
    packages: { [import.meta.dirname]: FEATURES },
    below: ["@deckwright/opc", "@deckwright/dml"],
  }),
);
