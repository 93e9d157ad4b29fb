import { library, licences } from "../../tsdown.base.ts";

const config = library("src/index.ts", "src/internal.ts");

// image-size is two dozen modules, which would take longer to load than all the rest.
export default { ...config, deps: { onlyBundle: ["image-size"] }, plugins: [config.plugins, licences] };
