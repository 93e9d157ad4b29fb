import { forEachPlatform, grouped, library } from "../../tools/src/build/library.ts";

const config = library("src/index.ts", "src/internal.ts");

export default forEachPlatform({
  ...grouped(config, { name: "core", test: /(?<!\.d)\.[jt]s$/, tags: ["$initial"] }),
  deps: { onlyBundle: false },
});
