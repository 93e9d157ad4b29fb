import type { ChartDataInput } from "@deckwright/dml";
import { DeckwrightError } from "@deckwright/opc";
import type { Chart } from "@deckwright/pml";
import type { Filling } from "./filling.ts";
import type { Scope } from "./scope.ts";
import { spell } from "./tags.ts";

/** Gives a chart the data that a tag names. `null`, `false` and an empty text remove the chart. Returns whether it stays. */
export function fillChart(chart: Chart, name: string, scope: Scope, filling: Filling): boolean {
  const tag = { kind: "value", name } as const;
  const value = filling.valueOf(tag, scope);
  if (value === undefined) return true;
  if (value === null || value === false || value === "") {
    if (!filling.isDry) chart.remove();
    return false;
  }
  if (!hasSeries(value)) {
    filling.complain(`${spell(tag)} needs a chart's data: an object with categories and series`);
  } else if (filling.isDry) {
    try {
      chart.content.plan(value);
    } catch (error) {
      if (!(error instanceof DeckwrightError)) throw error;
      filling.complain(`${spell(tag)} does not suit its chart: ${error.message}`);
    }
  } else {
    chart.setData(value);
    chart.alternativeText = undefined;
  }
  return true;
}

/** The chart checks all else. */
function hasSeries(value: unknown): value is ChartDataInput {
  return typeof value === "object" && value !== null && "series" in value;
}
