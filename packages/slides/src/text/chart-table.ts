import type { ChartCategory, ChartData, DrawingChart } from "@deckwright/dml";
import { DeckwrightError } from "@deckwright/opc";
import type { Chart } from "@deckwright/pml";

/** `undefined` if the chart's part is missing or damaged, which must not stop a job on the whole deck. */
export function contentOf(chart: Chart): DrawingChart | undefined {
  try {
    return chart.content;
  } catch (error) {
    if (error instanceof DeckwrightError && error.code !== "LIMIT_EXCEEDED") return undefined;
    throw error;
  }
}

/** A spreadsheet knows 15 digits. Files have 17, so that 4.4 is stored as 4.4000000000000004. */
const DIGITS = 15;

function cellText(value: ChartCategory | null | undefined): string {
  if (typeof value === "number") return String(Number(value.toPrecision(DIGITS)));
  if (value instanceof Date) return value.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z)/, "");
  return typeof value === "string" ? value : (value?.filter(Boolean).join(" / ") ?? "");
}

/** A header row, then a row for each category. Points that have x values of their own get a row each. */
export function chartRows({ categories, series }: ChartData): string[][] {
  if (series.length === 0) return [];
  if (series.every(({ xValues, bubbleSizes }) => xValues === undefined && bubbleSizes === undefined)) {
    const rows = (series[0]?.values ?? []).map((_, index) =>
      [categories[index] ?? index + 1, ...series.map(({ values }) => values[index])].map(cellText),
    );
    return [["", ...series.map(({ name }) => name)], ...rows];
  }
  const hasSizes = series.some(({ bubbleSizes }) => bubbleSizes !== undefined);
  const points = series.flatMap(({ name, values, xValues = categories, bubbleSizes }) =>
    values.map((y, index) =>
      [name, xValues.length === 0 ? index + 1 : xValues[index], y, bubbleSizes?.[index]].map(cellText),
    ),
  );
  return [["Series", "X", "Y", "Size"], ...points].map((row) => (hasSizes ? row : row.slice(0, -1)));
}
