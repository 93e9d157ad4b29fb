// What a chart may show beside its series, and has no members for.

import { createElement, FormatView } from "@deckwright/opc";
import { integer, nested, type Slot } from "@deckwright/opc/internal";
import type { Axis } from "./axis.ts";
import { ChartFormat } from "./format.ts";
import type { DataLabel } from "./labels.ts";
import type { LegendEntryProperties } from "./legend-entries.ts";
import { ChartDataPoint } from "./points.ts";
import { ChartTitle } from "./regions.ts";
import type { ChartSeries, ChartSeriesGroup } from "./series.ts";
import { flagIn, numberIn, setting } from "./settings.ts";

/** The bars between the first and the last series of a group of lines (`c:upDownBars`). */
export class UpDownBars extends FormatView {
  @setting("c:gapWidth", integer) declare gapWidth: number | undefined;
  @nested("c:upBars/c:spPr", ChartFormat) declare readonly up: ChartFormat;
  @nested("c:downBars/c:spPr", ChartFormat) declare readonly down: ChartFormat;
}

/** What joins the points of a group's series. Each is `undefined` unless it shows. */
export interface Connectors {
  readonly dropLines: ChartFormat | undefined;
  readonly highLowLines: ChartFormat | undefined;
  readonly seriesLines: ChartFormat | undefined;
  readonly upDownBars: UpDownBars | undefined;
}

const formatIn = (owner: Slot): ChartFormat => owner.child("c:spPr").view(ChartFormat);
const ifStated = (slot: Slot): Slot | undefined => slot.element && slot;

export function connectorsOf(group: ChartSeriesGroup): Connectors {
  const { slot } = group;
  const [dropLines, highLowLines, seriesLines] = ["c:dropLines", "c:hiLowLines", "c:serLines"].map(
    (name) => ifStated(slot.child(name)) && formatIn(slot.child(name)),
  );
  const upDownBars = ifStated(slot.child("c:upDownBars"))?.view(UpDownBars);
  return { dropLines, highLowLines, seriesLines, upDownBars };
}

/** The lines from a series' points to labels that were moved away, if they show. */
export function leaderLinesOf({ element, labels, parentSeriesGroup }: ChartSeries): ChartFormat | undefined {
  if (element.child("c:dLbls") !== undefined || parentSeriesGroup === undefined)
    return labels.defaultDataLabelFormat.showLeaderLines === true ? labels.leaderLinesFormat : undefined;
  const shared = parentSeriesGroup.slot.child("c:dLbls");
  return flagIn(shared.element, "c:showLeaderLines") ? formatIn(shared.child("c:leaderLines")) : undefined;
}

const UNITS: Readonly<Record<NonNullable<Axis["displayUnit"]>, readonly [divisor: number, name: string]>> = {
  hundreds: [1e2, "Hundreds"],
  thousands: [1e3, "Thousands"],
  tenThousands: [1e4, "x 10000"],
  hundredThousands: [1e5, "x 100000"],
  millions: [1e6, "Millions"],
  tenMillions: [1e7, "x 10000000"],
  hundredMillions: [1e8, "x 100000000"],
  billions: [1e9, "Billions"],
  trillions: [1e12, "Trillions"],
};

function unitOf(axis: Axis | undefined): readonly [divisor: number, name: string] {
  const [builtIn, custom = 0] = [
    axis?.displayUnit,
    numberIn(axis?.element.child("c:dispUnits"), "c:custUnit"),
  ];
  if (builtIn !== undefined && Object.hasOwn(UNITS, builtIn)) return UNITS[builtIn];
  return custom > 0 ? [custom, `x ${custom}`] : [1, ""];
}

/** What the numbers on an axis, and in the labels of its series, are divided by. */
export function divisorOf(axis: Axis | undefined): number {
  return unitOf(axis)[0];
}

/** The label that names an axis' display unit, if it shows. */
export function unitLabelOf(axis: Axis): ChartTitle | undefined {
  const name = "c:dispUnitsLbl";
  const label = new ChartTitle(
    axis.slot.child("c:dispUnits"),
    () => createElement(name),
    () => unitOf(axis)[1],
    name,
  );
  return label.element && label;
}

/** Whether a point, a label or a legend entry states anything of its own, and so may differ from the rest. */
export function isSingledOut({ element }: ChartDataPoint | DataLabel | LegendEntryProperties): boolean {
  return element !== undefined;
}

/** The slice that stands for the second plot of a pie of pie. It counts as the point after the last. */
export function otherSliceOf(series: ChartSeries): ChartDataPoint {
  const { slot, pointCount, labels } = series;
  return new ChartDataPoint(slot, pointCount, labels);
}

/** The indexes of the points that were put into the second plot by hand. */
export function customSplitOf({ element }: ChartSeriesGroup): number[] {
  return (
    element
      .child("c:custSplit")
      ?.children()
      .map((point) => Number(point.getAttribute("val"))) ?? []
  );
}
