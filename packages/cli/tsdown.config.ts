import type { UserConfig } from "tsdown";
import { commandEntries, licences } from "../../tools/src/build/library.ts";

// Whatever is not under `dependencies` goes into the bundle, so the command starts from a few files.
// The renderer must share the bundle's classes, so it is bundled too, and its fonts and libraries are listed there.
export default {
  entry: commandEntries("."),
  tsconfig: "../../tsconfig.base.json",
  dts: false,
  fixedExtension: false,
  deps: { onlyBundle: false },
  plugins: [licences],
} satisfies UserConfig;
