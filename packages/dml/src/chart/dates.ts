// A spreadsheet stores a date as a count of days, from 1900 or from 1904.

const DAY = 86_400_000;
const START_1900 = Date.UTC(1899, 11, 30);
const START_1904 = Date.UTC(1904, 0, 1);
/** The system of 1900 counts a 29 February which that year did not have. */
const FIRST_OF_MARCH_1900 = 61;
export const LAST_SERIAL = 2_958_465;

export function dateOfSerial(serial: number, from1904: boolean): Date {
  const days = from1904 || serial >= FIRST_OF_MARCH_1900 ? serial : serial + 1;
  return new Date((from1904 ? START_1904 : START_1900) + Math.round(days * DAY));
}

/** Dates count in UTC, except that local midnight, as `new Date(2025, 0, 1)` gives, means that day. */
export function serialOfDate(date: Date, from1904: boolean): number {
  const isLocalMidnight = date.getTime() === new Date(date).setHours(0, 0, 0, 0);
  const time = isLocalMidnight
    ? Date.UTC(date.getFullYear(), date.getMonth(), date.getDate())
    : date.getTime();
  const days = (time - (from1904 ? START_1904 : START_1900)) / DAY;
  return from1904 || days >= FIRST_OF_MARCH_1900 ? days : days - 1;
}

export function isDateFormat(code: string | undefined): boolean {
  return /[dmyh]/i.test(code?.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General|Standard/gi, "") ?? "");
}
