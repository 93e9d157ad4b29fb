// The root package, `deckwright`, is what `npm install` gets from the git repository. npm cannot resolve the
// workspace's packages, so this bundles their sources. The API and the command share their chunks.

import { join } from "node:path";
import type { Rolldown } from "tsdown";
import { withFeatures } from "./tools/src/build/features.ts";
import { commandEntries, forEachPlatform, grouped, library } from "./tools/src/build/library.ts";
import { FEATURES as dml } from "./packages/dml/tsdown.config.ts";
import { FEATURES as pml } from "./packages/pml/tsdown.config.ts";
import { FEATURES as slides } from "./packages/slides/tsdown.config.ts";
import { FEATURES as typeset } from "./packages/typeset/tsdown.config.ts";

/** Here `pml` and `slides` are one file of declarations, in which what one adds to the other merges by itself. */
const mergedDeclarations: Rolldown.Plugin = {
  name: "merged-declarations",
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle))
      if (file.type === "chunk")
        file.code = file.code.replace(/^declare module "@deckwright\/pml" \{\n([^]*?)\n\}$/m, "$1");
  },
};

const config = library();
const packages = Object.fromEntries(
  Object.entries({ opc: {}, dml, typeset, pml, slides }).map(([name, features]) => [
    join(import.meta.dirname, "packages", name),
    features,
  ]),
);

export default forEachPlatform(
  {
    ...grouped(config, { name: "types.d", test: /\.d\.ts$/ }),
    plugins: [config.plugins, mergedDeclarations],
    entry: { index: "packages/slides/src/index.ts", render: "packages/render/src/index.ts" },
    tsconfig: "tsconfig.json",
    // What the packages bundle is under `devDependencies` here too.
    deps: { onlyBundle: false },
  },
  commandEntries("packages/cli"),
).map((each) => withFeatures(each, { packages, hasLeanEntry: true }));
