import { rewording } from "../damage.ts";
import { DeckwrightError, invalidCall, invalidValue } from "../errors.ts";
import {
  alternativesOf,
  expectationOf,
  isRecordRule,
  likeliest,
  type Plain,
  sortTestOf,
  tagOf,
} from "./alternatives.ts";
import { suggestion } from "./nearest.ts";
import type { Expectation, FormatTest, ListRule, NumberRule, RecordRule, Rule } from "./rules.ts";

const DEEPEST = 100;

/**
 * Checks plain data. An error names the path of what is wrong, and the nearest right key or value.
 *
 * @param name What the value as a whole is called.
 */
export function checkPlain(name: string, value: unknown, rule: Rule, test: FormatTest): void {
  checkerOf(rule)(value, new Check(name, test));
}

/** Says where in plain data an error of the object model arose. */
export function at<Result>(place: string, work: () => Result): Result {
  return rewording(work, (cause) => new DeckwrightError(cause.code, `${place}: ${cause.message}`, { cause }));
}

/** The error for a value that is not what was expected, with the nearest of the right ones. */
export function unexpected(
  name: string,
  { expected, choices = [] }: Expectation,
  value: unknown,
): DeckwrightError {
  return invalidCall(invalidValue(name, expected, value).message + suggestion(value, choices));
}

type Checker = (value: unknown, check: Check) => void;

/** Where a check has got to. */
class Check {
  readonly test: FormatTest;
  readonly #name: string;
  readonly #steps: (string | number)[] = [];

  constructor(name: string, test: FormatTest) {
    this.#name = name;
    this.test = test;
  }

  inside(step: string | number, value: unknown, checker: Checker): void {
    if (this.#steps.push(step) > DEEPEST)
      throw new DeckwrightError("LIMIT_EXCEEDED", `${this.#name} is nested more than ${DEEPEST} deep`);
    checker(value, this);
    this.#steps.pop();
  }

  refuse(value: unknown, expectation: Expectation): never {
    throw unexpected(this.#path, expectation, value);
  }

  refuseKey(key: string, keys: RecordRule["keys"]): never {
    const own = Object.keys(keys);
    // What belongs one level down, as "bold" does in "font", is a common slip.
    const nested = own.flatMap((name) =>
      alternativesOf(keys[name] ?? "null")
        .filter(isRecordRule)
        .flatMap((rule) => Object.keys(rule.keys).map((inner) => `${name}.${inner}`)),
    );
    const lower = key.toLowerCase();
    const misplaced = new Set(
      nested.filter((path) => path.endsWith(`.${key}`) || path.replace(".", "") === lower),
    );
    const hint =
      misplaced.size === 0 ? suggestion(key, own) : `; did you mean "${[...misplaced].join('" or "')}"?`;
    this.#steps.push(key);
    throw invalidCall(`${this.#path} is not a key here${hint || `; the keys are ${own.join(", ")}`}`);
  }

  get #path(): string {
    const path = this.#steps.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
    return path.startsWith(".") ? path.slice(1) : this.#name + path;
  }
}

const checkers = new Map<Rule, Checker>();

/** A rule is read once, and what lies inside it only when a value gets there. */
function checkerOf(rule: Rule): Checker {
  let checker = checkers.get(rule);
  if (checker === undefined) checkers.set(rule, (checker = unionChecker(rule)));
  return checker;
}

/** Any rule is a union, if only of itself. */
function unionChecker(union: Rule): Checker {
  const all = alternativesOf(union);
  const ofRecords = recordsChecker(all.filter(isRecordRule));
  const choices = all.map((rule) => ({
    isOfSort: sortTestOf(rule),
    checker: isRecordRule(rule) ? ofRecords : contentChecker(rule),
  }));
  return (value, check) => {
    let choice = choices[0];
    for (let next = 1; choice !== undefined && !choice.isOfSort(value); next++) choice = choices[next];
    if (choice === undefined) check.refuse(value, expectationOf(union));
    else choice.checker?.(value, check);
  };
}

/** For a value that is of the rule's sort. */
function contentChecker(rule: Rule): Checker | undefined {
  if (typeof rule !== "object") return undefined;
  if ("range" in rule) return numberChecker(rule);
  if ("items" in rule) return listChecker(rule);
  if (!("format" in rule)) return undefined;
  const checker = checkerOf(rule.of);
  return (value, check) => {
    checker(value, check);
    const fault = check.test(rule.format, value);
    if (fault !== undefined) check.refuse(value, fault);
  };
}

function recordsChecker(rules: readonly RecordRule[]): Checker | undefined {
  const tag = tagOf(rules);
  if (tag === undefined) {
    const own = new Map(rules.map((rule) => [rule as RecordRule | undefined, recordChecker(rule)]));
    return rules.length === 1
      ? own.get(rules[0])
      : (value, check) => own.get(likeliest(value as Plain, rules))?.(value, check);
  }
  const tagged = new Map<unknown, Checker | undefined>();
  return (value, check) => {
    const stated = (value as Plain)[tag.key];
    const meant = tag.records.get(stated);
    if (meant === undefined) check.inside(tag.key, stated, unionChecker({ values: [...tag.records.keys()] }));
    else if (!tagged.has(stated)) tagged.set(stated, recordsChecker(meant));
    tagged.get(stated)?.(value, check);
  };
}

function recordChecker({ keys, required = [] }: RecordRule): Checker {
  const known = new Map<string, Checker>();
  const learn = (key: string, check: Check): Checker => {
    const checker = checkerOf(
      (Object.hasOwn(keys, key) ? keys[key] : undefined) ?? check.refuseKey(key, keys),
    );
    known.set(key, checker);
    return checker;
  };
  return (value, check) => {
    const record = value as Plain;
    for (const key of Object.keys(record)) {
      const item = record[key];
      if (item !== undefined) check.inside(key, item, known.get(key) ?? learn(key, check));
    }
    for (const key of required)
      if (record[key] === undefined) check.inside(key, undefined, learn(key, check));
  };
}

function listChecker({ items: rule, count: [least, most] = [0, Infinity] }: ListRule): Checker {
  let checker: Checker | undefined;
  return (value, check) => {
    const items = value as readonly unknown[];
    if (items.length < least || items.length > most) {
      const count = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
      check.refuse(items, { expected: `an array of ${count}` });
    }
    checker ??= checkerOf(rule);
    for (let index = 0; index < items.length; index++) check.inside(index, items[index], checker);
  };
}

function numberChecker({ range: [least, most], isWhole = false }: NumberRule): Checker {
  const isRight = isWhole ? Number.isInteger : Number.isFinite;
  return (value, check) => {
    if (isRight(value) && (value as number) >= least && (value as number) <= most) return;
    const sort = isWhole ? "a whole number" : "a number";
    const range = most === Infinity ? `from ${least} on` : `from ${least} to ${most}`;
    check.refuse(value, { expected: least === -Infinity ? "a finite number" : `${sort} ${range}` });
  };
}
