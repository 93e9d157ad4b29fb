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

/** How much of the text colour each series has in the grey styles, in percent. */
const GREYS = [88.5, 55, 78, 92.5, 70, 30];
/** In a style of one accent, the series run from this much darker to this much lighter. */
const SPREAD = 70;

/** The colour under one of the 48 chart styles, which come in rows of grey, all accents, and each accent alone. */
export function automaticColor(index: number, count: number, style: number): XmlElement {
  const column = (style - 1) % CHART_STYLES_IN_A_ROW;
  const varied = (name: string, transform: string, percents: number): XmlElement =>
    createElement("a:schemeClr", { val: name }, [
      createElement(transform, { val: Math.round(percents * 1000) }),
    ]);
  if (column === 0) return varied("tx1", "a:tint", GREYS[index % GREYS.length] ?? 100);
  if (column === 1) return accentColor(index);
  const lighter = SPREAD * ((2 * (index + 1)) / (Math.max(count, index + 1) + 1) - 1);
  return varied(`accent${column - 1}`, lighter > 0 ? "a:tint" : "a:shade", 100 - Math.abs(lighter));
}

/** What else the row of a chart style decides. */
export interface StyleRow {
  /** The theme's fill style, from 1 for the subtle one. */
  readonly fill: number;
  /** The width of a series' line, in widths of the theme's subtle line. */
  readonly lineWidth: number;
  readonly hasOutline?: boolean;
}

const PLAIN_ROW: StyleRow = { fill: 1, lineWidth: 3 };
const STYLE_ROWS: readonly StyleRow[] = [
  PLAIN_ROW,
  { fill: 1, lineWidth: 5, hasOutline: true },
  { fill: 3, lineWidth: 5 },
  { fill: 3, lineWidth: 7 },
  { fill: 1, lineWidth: 5 },
  { fill: 3, lineWidth: 5 },
];

export function rowOfStyle(style: number): StyleRow {
  return STYLE_ROWS[Math.floor((style - 1) / CHART_STYLES_IN_A_ROW)] ?? PLAIN_ROW;
}
