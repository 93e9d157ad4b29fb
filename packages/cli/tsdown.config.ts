import type { UserConfig } from "tsdown";

// Whatever is not under `dependencies` goes into the bundle, so the command starts from a few files.
export default {
  entry: { main: "src/main.ts", worker: "src/batch/worker.ts", libxml: "src/libxml/process.ts" },
  tsconfig: "../../tsconfig.base.json",
  dts: false,
  fixedExtension: false,
  deps: { onlyBundle: false },
} satisfies UserConfig;
