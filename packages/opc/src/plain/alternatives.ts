// Which of a union's rules a value was meant for, so that an error can point inside the value.

import { describeChoices } from "../arguments.ts";
import { listAt } from "../lists.ts";
import type { Expectation, RecordRule, Rule } from "./rules.ts";

export type Plain = Readonly<Record<string, unknown>>;

export function isRecord(value: unknown): value is Plain {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value is an object of a class, and so no plain data. */
export function isInstance(value: unknown): boolean {
  const prototype: unknown = isRecord(value) ? Object.getPrototypeOf(value) : null;
  // Another realm's plain objects have another `Object.prototype`.
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/** Tells whether a value is of the sort that a rule is about, whatever lies inside it. */
export function sortTestOf(rule: Rule): (value: unknown) => boolean {
  if (typeof rule === "function") return sortTestOf(rule());
  if (typeof rule === "string") return SORTS[rule];
  if ("keys" in rule) return (value) => isRecord(value) && !(value instanceof Date);
  if ("range" in rule) return (value) => typeof value === "number";
  if ("values" in rule) return (value) => rule.values.includes(value);
  if ("items" in rule) return Array.isArray;
  if ("format" in rule) return sortTestOf(rule.of);
  if ("instance" in rule) return (value) => isInstance(value) && !(value instanceof Date);
  const tests = rule.anyOf.map(sortTestOf);
  return (value) => tests.some((test) => test(value));
}

const SORTS: Readonly<Record<Rule & string, (value: unknown) => boolean>> = {
  string: (value) => typeof value === "string",
  boolean: (value) => typeof value === "boolean",
  null: (value) => value === null,
  date: (value) => value instanceof Date && !Number.isNaN(value.getTime()),
};

/** A union's rules, with those of the unions in it. */
export function alternativesOf(rule: Rule): Rule[] {
  if (typeof rule === "function") return alternativesOf(rule());
  return typeof rule === "object" && "anyOf" in rule ? rule.anyOf.flatMap(alternativesOf) : [rule];
}

export function isRecordRule(rule: Rule): rule is RecordRule {
  return typeof rule === "object" && "keys" in rule;
}

/** A key whose fixed values tell some records apart, such as `type`, with the records for each value. */
interface Tag {
  readonly key: string;
  readonly records: ReadonlyMap<unknown, readonly RecordRule[]>;
}

export function tagOf(rules: readonly RecordRule[]): Tag | undefined {
  const candidates =
    rules[0]?.required?.filter((key) => rules.every(({ keys }) => valuesOf(keys[key]))) ?? [];
  const tellsApart = ({ records }: Tag): boolean =>
    [...records.values()].some((some) => some.length < rules.length);
  return candidates.map((key) => ({ key, records: byValue(rules, key) })).find(tellsApart);
}

function byValue(rules: readonly RecordRule[], key: string): Map<unknown, RecordRule[]> {
  const records = new Map<unknown, RecordRule[]>();
  for (const rule of rules)
    for (const value of valuesOf(rule.keys[key]) ?? []) listAt(records, value).push(rule);
  return records;
}

function valuesOf(rule: Rule | undefined): readonly unknown[] | undefined {
  return typeof rule === "object" && "values" in rule ? rule.values : undefined;
}

/** The first of the records that the value misses least. Of equals, that whose required keys it states most of. */
export function likeliest(value: Plain, rules: readonly RecordRule[]): RecordRule | undefined {
  if (rules.length < 2) return rules[0];
  const stated = Object.keys(value).filter((key) => value[key] !== undefined);
  const misses = rules.map(({ keys, required = [] }) => {
    const met = required.filter((key) => stated.includes(key)).length;
    const strays = stated.filter((key) => !Object.hasOwn(keys, key)).length;
    return strays + required.length - met - met / (stated.length + 1);
  });
  return rules[misses.indexOf(Math.min(...misses))];
}

export function expectationOf(rule: Rule): Expectation {
  const sorts = sortsOf(rule);
  const choices = sorts.flatMap((each) => valuesOf(each) ?? []);
  const words = [...new Set(sorts.flatMap((each) => (valuesOf(each) ? [] : wordsFor(each))))];
  if (choices.length > 0)
    words.unshift(choices.length > 1 ? describeChoices(choices) : JSON.stringify(choices[0]));
  const last = words.pop() ?? "";
  return { expected: words.length > 0 ? `${words.join(", ")} or ${last}` : last, choices };
}

function sortsOf(rule: Rule): Rule[] {
  return alternativesOf(rule).flatMap((each) =>
    typeof each === "object" && "format" in each ? sortsOf(each.of) : [each],
  );
}

const WORDS = { string: "a string", boolean: "true or false", null: "null", date: "a Date" };

function wordsFor(rule: Rule): string {
  if (typeof rule === "string") return WORDS[rule];
  if ("instance" in rule) return rule.instance;
  return "range" in rule ? "a number" : "items" in rule ? "an array" : "an object";
}
