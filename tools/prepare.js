// Bundles the root package when npm installs it from git, where `prepare` is the only hook. pnpm runs this
// after every install in a checkout too, but has `prepack` for the times when the bundle is needed.

import { existsSync } from "node:fs";

if (!existsSync("node_modules/.pnpm")) {
  const { build } = await import("tsdown");
  await build();
}
