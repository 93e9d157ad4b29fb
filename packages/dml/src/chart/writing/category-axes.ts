// Dates need an axis of another kind than labels do.

import { createElement, type XmlElement } from "@deckwright/opc";
import { deleteElement, insertChild, parseBoolean, Slot } from "@deckwright/opc/internal";
import { formatCodeIn } from "../caches.ts";
import type { ChartCategory } from "../data.ts";
import { dateOfSerial, isDateFormat, serialOfDate } from "../dates.ts";
import type { TimeUnitType } from "../enums.generated.ts";
import { axesOf, plotsIn } from "../plots.ts";
import { createSetting } from "../settings.ts";
import type { Plan } from "./plan.ts";

/** A date axis knows nothing finer than a day. */
type Step = TimeUnitType | "hours";

export const DATE_FORMATS: Readonly<Record<Step, string>> = {
  years: "yyyy",
  months: "mmm\\ yyyy",
  days: "d\\ mmm\\ yyyy",
  hours: "d\\ mmm\\ h:mm",
};

/** The longest span that tells the categories apart; `undefined` unless they are dates. */
export function stepOf(categories: readonly ChartCategory[]): Step | undefined {
  const serials = categories.flatMap((category) =>
    category instanceof Date ? serialOfDate(category, false) : [],
  );
  if (serials.length === 0) return undefined;
  const days = [...new Set(serials)].map((serial) => dateOfSerial(serial, false).toISOString());
  const areDistinctIn = (prefix: string): boolean =>
    new Set(days.map((day) => day.slice(0, prefix.length))).size === days.length;
  if (!areDistinctIn("yyyy-mm-dd")) return "hours";
  // Dates that are scattered over their months are days, though no two share one.
  const isMonthEnd = (serial: number): boolean => dateOfSerial(serial + 1, false).getUTCDate() === 1;
  const shareA = (start: number, end: number): boolean =>
    new Set(days.map((day) => day.slice(start, end))).size === 1;
  if (days.length === 1 || !areDistinctIn("yyyy-mm") || !(shareA(8, 10) || serials.every(isMonthEnd)))
    return "days";
  return shareA(5, 7) ? "years" : "months";
}

export function fitCategoryAxes({ plotArea, categories, oldCategories, series }: Plan): void {
  const [step, oldStep] = [stepOf(categories), stepOf(oldCategories)];
  const isRearranged = series.some(({ plot }) => plot === undefined);
  const plots = plotsIn(plotArea);
  const takesDates =
    step !== undefined && step !== "hours" && plots.every(({ name }) => name !== "c:radarChart");
  const hasDateAxis = plots.some((plot) => axesOf(plot)[0]?.name === "c:dateAx");
  // A designer may have put dates on an axis of labels, to space them evenly, or years on one of dates.
  const wantsDateAxis = takesDates
    ? hasDateAxis || oldStep === undefined || oldStep === "hours"
    : hasDateAxis &&
      step === undefined &&
      oldStep === undefined &&
      categories.every((each) => typeof each === "number");

  for (const old of new Set(plots.flatMap((plot) => axesOf(plot)[0] ?? []))) {
    if (old.name === "c:valAx" || categories.length === 0) continue;
    const axis = converted(old, wantsDateAxis ? "c:dateAx" : "c:catAx");
    if (wantsDateAxis && step !== undefined && (step !== oldStep || (isRearranged && axis !== old))) {
      insertChild(axis, createSetting("c:baseTimeUnit", step));
    }
    if (step === "hours") insertChild(axis, createSetting("c:auto", 0));
    if (Array.isArray(categories[0]) && !Array.isArray(oldCategories[0]))
      insertChild(axis, createSetting("c:noMultiLvlLbl", 0));
    fitFormat(axis, formatCodeIn(plots[0]?.find("c:ser", "c:cat")) ?? "General");
  }
}

function converted(axis: XmlElement, name: string): XmlElement {
  if (axis.name === name) return axis;
  const replacement = createElement(name);
  axis.parent?.insertBefore(replacement, axis);
  for (const bound of ["c:min", "c:max"]) axis.find("c:scaling", bound)?.remove();
  const slot = new Slot(replacement);
  for (const child of axis.children()) if (slot.canHold(child.name)) slot.insert(child);
  deleteElement(axis);
  return replacement;
}

/** An axis that follows the cells keeps a copy of their format. One of its own stays while it suits the categories. */
function fitFormat(axis: XmlElement, formatCode: string): void {
  const format = axis.child("c:numFmt");
  const isOwn = format !== undefined && parseBoolean(format.getAttribute("sourceLinked")) !== true;
  if (isOwn && isDateFormat(format.getAttribute("formatCode")) === isDateFormat(formatCode)) return;
  insertChild(axis, createElement("c:numFmt", { formatCode, sourceLinked: 1 }));
}
