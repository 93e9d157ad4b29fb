// A date axis counts whole days, months or years, and gives each the same room.

import type { Axis, ChartCategory, TimeUnitType } from "@deckwright/slides";

const DAY = 86_400_000;
/** The day that a spreadsheet counts as 0. */
const EPOCH = Date.UTC(1899, 11, 30);
const MONTHS_IN = { months: 1, years: 12 } as const;

export interface Timeline {
  readonly unit: TimeUnitType;
  /** Of each category, in units; `undefined` for one that is no date. */
  readonly places: readonly (number | undefined)[];
}

export function serialOf(date: Date): number {
  return (date.getTime() - EPOCH) / DAY;
}

export function placeOf(serial: number, unit: TimeUnitType): number {
  if (unit === "days") return Math.floor(serial);
  const date = new Date(EPOCH + serial * DAY);
  return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / MONTHS_IN[unit]);
}

export function serialAt(place: number, unit: TimeUnitType): number {
  return unit === "days" ? place : serialOf(new Date(Date.UTC(2000, place * MONTHS_IN[unit] - 2000 * 12)));
}

/** The same day of the month, some units later. */
export function later(serial: number, count: number, unit: TimeUnitType): number {
  if (unit === "days") return serial + count;
  const month = placeOf(serial, "months");
  const [day, target] = [serial - serialAt(month, "months"), month + count * MONTHS_IN[unit]];
  return Math.min(serialAt(target, "months") + day, serialAt(target + 1, "months") - 1);
}

export function timelineOf(
  categories: readonly ChartCategory[],
  axis: Axis | undefined,
): Timeline | undefined {
  if (axis?.kind !== "date" || !categories.some((category) => category instanceof Date)) return undefined;
  const placesIn = (unit: TimeUnitType): (number | undefined)[] =>
    categories.map((category) => (category instanceof Date ? placeOf(serialOf(category), unit) : undefined));
  const keepsApart = (unit: TimeUnitType): boolean =>
    new Set(placesIn(unit)).size === new Set(placesIn("days")).size;
  const unit = axis.baseUnitScale ?? (["years", "months"] as const).find(keepsApart) ?? "days";
  return { unit, places: placesIn(unit) };
}
