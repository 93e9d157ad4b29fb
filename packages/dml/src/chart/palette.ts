import { createElement, type XmlElement } from "@deckwright/opc";

const ACCENT_COUNT = 6;
const CHART_STYLES_IN_A_ROW = 8;

/** The luminance factor and offset, in percent, of each further round through the accents. */
const ROUNDS: readonly (readonly number[])[] = [
  [],
  [60],
  [80, 20],
  [80],
  [60, 40],
  [50],
  [70, 30],
  [70],
  [50, 50],
];

export const PALETTE_SIZE: number = ACCENT_COUNT * ROUNDS.length;

function themeColor(name: string, round: number): XmlElement {
  const amounts = ROUNDS[round % ROUNDS.length] ?? [];
  const transforms = amounts.map((amount, step) =>
    createElement(step === 0 ? "a:lumMod" : "a:lumOff", { val: amount * 1000 }),
  );
  return createElement("a:schemeClr", { val: name }, transforms);
}

/** The colour of a series or slice: the theme's six accents, then darker and lighter ones. */
export function accentColor(index: number): XmlElement {
  return themeColor(`accent${(index % ACCENT_COUNT) + 1}`, Math.floor(index / ACCENT_COUNT));
}

/** The colour under one of the 48 chart styles, which come in rows of grey, all accents, and each accent alone. */
export function automaticColor(index: number, style: number): XmlElement {
  const column = (style - 1) % CHART_STYLES_IN_A_ROW;
  if (column === 0)
    return createElement("a:schemeClr", { val: "tx1" }, [
      createElement("a:tint", { val: 88_000 - (index % ACCENT_COUNT) * 12_000 }),
    ]);
  return column > 1 ? themeColor(`accent${column - 1}`, index) : accentColor(index);
}
