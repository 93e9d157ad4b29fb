// The fonts that come from npm, so that a machine with none still draws text.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export interface FontStyle {
  readonly bold: boolean;
  readonly italic: boolean;
}

type Locator = (style: FontStyle) => string;

const google =
  (family: string): Locator =>
  ({ bold, italic }) => {
    const style = `${bold ? "700Bold" : "400Regular"}${italic ? "_Italic" : ""}`;
    return `@expo-google-fonts/${family.toLowerCase()}/${style}/${family}_${style}.ttf`;
  };

const dejaVu =
  (family: string, slanted: string): Locator =>
  ({ bold, italic }) => {
    const style = `${bold ? "Bold" : ""}${italic ? slanted : ""}`;
    return `dejavu-fonts-ttf/ttf/DejaVu${family}${style && "-"}${style}.ttf`;
  };

/** Arimo, Tinos and Cousine are the Liberation fonts under their other names. */
const FAMILIES = new Map<string, Locator>([
  ["carlito", google("Carlito")],
  ["caladea", google("Caladea")],
  ["arimo", google("Arimo")],
  ["tinos", google("Tinos")],
  ["cousine", google("Cousine")],
  ["dejavusans", dejaVu("Sans", "Oblique")],
  ["dejavusanscondensed", dejaVu("SansCondensed", "Oblique")],
  ["dejavusansmono", dejaVu("SansMono", "Oblique")],
  ["dejavuserif", dejaVu("Serif", "Italic")],
]);

export function bundledFont(key: string, style: FontStyle): string | undefined {
  const locate = FAMILIES.get(key);
  return locate && require.resolve(locate(style));
}

export function bundledMathFont(): string {
  return require.resolve("dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf");
}

interface Slice {
  readonly file: string;
  readonly ranges: readonly (readonly number[])[];
}

let slices: Slice[] | undefined;

/** The files that may hold a Chinese, Japanese or Korean character. Each is a small slice of a variable font. */
export function bundledEastAsianFonts(codePoint: number): string[] {
  slices ??= ["noto-sans-sc", "noto-sans-kr"].flatMap(slicesOf);
  return slices
    .filter(({ ranges }) =>
      ranges.some(([first = 0, last = first]) => codePoint >= first && codePoint <= last),
    )
    .map(({ file }) => require.resolve(file));
}

function slicesOf(family: string): Slice[] {
  const folder = `@fontsource-variable/${family}`;
  const index = JSON.parse(readFileSync(require.resolve(`${folder}/unicode.json`), "utf8")) as Record<
    string,
    string
  >;
  return Object.entries(index).map(([name, ranges]) => ({
    file: `${folder}/files/${family}-${name.replace(/[[\]]/g, "")}-wght-normal.woff2`,
    ranges: ranges.split(",").map((range) =>
      range
        .slice("U+".length)
        .split("-")
        .map((hex) => parseInt(hex, 16)),
    ),
  }));
}
