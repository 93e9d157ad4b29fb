import type { Features } from "../../tools/src/build/division.ts";
import { withFeatures } from "../../tools/src/build/features.ts";
import { library, licences } from "../../tools/src/build/library.ts";

export const FEATURES: Features = {
  charts: /^(chart|workbook)\/|^(plain|schema|inheritance)\/chart/,
  diagrams: /^diagram\/|^schema\/diagram/,
  equations: /^math\//,
  geometry: /^geometry\/(?!numbers|points|rectangles)/,
  "image-codecs": /^image\/(jpeg\/(?!segments)|tiff\/|png\/write|lzw|metadata)/,
  "number-formats": /^number-format\//,
};

const config = library("src/index.ts", "src/internal.ts");

export default withFeatures(
  // Each format of image-size is a module, which Node would have to find and load.
  { ...config, deps: { onlyBundle: ["image-size"] }, plugins: [config.plugins, licences] },
  { packages: { [import.meta.dirname]: FEATURES }, below: ["@deckwright/opc"] },
);
