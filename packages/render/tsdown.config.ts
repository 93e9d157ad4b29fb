import { forEachPlatform, library } from "../../tools/src/build/library.ts";

// The entry points are not grouped into one file, so that what few decks need is loaded on first use.
export default forEachPlatform({
  ...library(),
  entry: ["src/index.ts", "src/internal.ts"],
  deps: { onlyBundle: false },
});
