import { invalidValue } from "./errors.ts";

export function checkString(name: string, value: unknown): asserts value is string {
  if (typeof value !== "string") throw invalidValue(name, "a string", value);
}

export function checkBoolean(name: string, value: unknown): asserts value is boolean {
  if (typeof value !== "boolean") throw invalidValue(name, "true or false", value);
}

/** Checks a bag of options or other plain values. */
export function checkObject(name: string, value: unknown): asserts value is object {
  if (typeof value !== "object" || value === null) throw invalidValue(name, "an object", value);
}

/** Checks an array of objects. Unlike `map` and `some`, this sees holes. */
export function checkObjects(name: string, list: readonly unknown[]): void {
  checkInstance(name, list, Array);
  for (const item of list) checkObject(`Each of ${name}`, item);
}

export function checkNumber(
  name: string,
  value: unknown,
  min: number = -Infinity,
  max: number = Infinity,
): asserts value is number {
  if (typeof value !== "number" || !Number.isFinite(value))
    throw invalidValue(name, "a finite number", value);
  if (value < min || value > max) {
    throw invalidValue(name, max === Infinity ? `at least ${min}` : `from ${min} to ${max}`, value);
  }
}

export function checkInteger(
  name: string,
  value: unknown,
  min: number,
  max: number,
): asserts value is number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < min || value > max) {
    throw invalidValue(name, `a whole number from ${min} to ${max}`, value);
  }
}

/** Checks an index into `count` things. */
export function checkIndex(name: string, value: unknown, count: number): asserts value is number {
  if (count === 0) throw invalidValue(name, "the position of an item, but there are none", value);
  checkInteger(name, value, 0, count - 1);
}

export function checkDate(name: string, value: unknown): asserts value is Date {
  // The schemas' dates have four-digit years.
  if (!(value instanceof Date) || !(value.getUTCFullYear() >= 1 && value.getUTCFullYear() <= 9999)) {
    throw invalidValue(name, "a valid Date in the years 1 to 9999", value);
  }
}

export function checkInstance<T>(
  name: string,
  value: unknown,
  type: abstract new (...parameters: never[]) => T,
): asserts value is T {
  if (!(value instanceof type))
    throw invalidValue(name, `${/^([AEIOU]|Xml)/.test(type.name) ? "an" : "a"} ${type.name}`, value);
}

const MOST_CHOICES_SHOWN = 12;

export function checkOneOf<T>(name: string, value: unknown, choices: readonly T[]): asserts value is T {
  if (choices.some((choice) => choice === value)) return;
  throw invalidValue(name, describeChoices(choices), value);
}

export function describeChoices(choices: readonly unknown[]): string {
  const stated = choices.filter((choice) => choice !== undefined);
  const shown = stated.slice(0, MOST_CHOICES_SHOWN).map((choice) => JSON.stringify(choice));
  const rest = stated.length - shown.length;
  return `one of ${shown.join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`;
}
