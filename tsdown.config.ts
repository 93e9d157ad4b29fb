// The root package, `deckwright`, is what `npm install` gets from the git repository. npm cannot resolve the
// workspace's packages, so this bundles their sources. The API and the command share their chunks.

import type { UserConfig } from "tsdown";
import { commandEntries, library, licences } from "./tsdown.base.ts";

const config = library();

export default [
  {
    ...config,
    entry: {
      index: "packages/slides/src/index.ts",
      render: "packages/render/src/index.ts",
      ...commandEntries("packages/cli"),
    },
    tsconfig: "tsconfig.json",
    // Anything else that got into the bundle would be missing from `dependencies`.
    deps: { onlyBundle: ["image-size"] },
    plugins: [config.plugins, licences],
  },
] satisfies UserConfig[];
