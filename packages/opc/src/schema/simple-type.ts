import { describeChoices } from "../arguments.ts";
import type { NumberTable, SimpleTypeTable } from "./tables.ts";

const INTEGER = /^\s*[+-]?\d+\s*$/;
const DOUBLE = /^\s*([+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|-?INF|NaN)\s*$/i;
const BOOLEAN = /^\s*(0|1|true|false)\s*$/;
const DATE_TIME =
  /^\s*-?\d{4,}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-4]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]\d\d:\d\d)?\s*$/;

/** What an attribute or a text may hold. */
export class SimpleType {
  readonly name: string;
  readonly accepts: (text: string) => boolean;
  /** The numeric form, which a union such as "integer or percent string" also has. */
  readonly number: NumberTable | undefined;
  /** The allowed tokens, if this is an enumeration. */
  readonly values: readonly string[] | undefined;
  /** What is accepted, in words that follow "must be". */
  readonly description: string;

  constructor(name: string, table: SimpleTypeTable, lookUp: (name: string) => SimpleType) {
    this.name = name;
    switch (table.base) {
      case "integer":
      case "double": {
        const { min = -Infinity, max = Infinity } = table;
        const syntax = table.base === "integer" ? INTEGER : DOUBLE;
        this.number = table;
        this.accepts = (text) => syntax.test(text) && !(Number(text) < min || Number(text) > max);
        this.description = `${table.base === "integer" ? "a whole number" : "a number"}${describeRange(min, max)}`;
        break;
      }
      case "boolean":
        this.accepts = (text) => BOOLEAN.test(text);
        this.description = "0, 1, true or false";
        break;
      case "dateTime":
        this.accepts = (text) => DATE_TIME.test(text);
        this.description = "a date and time such as 2024-05-17T09:30:00Z";
        break;
      case "string": {
        const { values, pattern, minLength = 0, maxLength = Infinity } = table;
        const tokens = values && new Set(values);
        const syntax = pattern === undefined ? undefined : new RegExp(`^(?:${pattern})$`);
        this.values = values;
        this.accepts = (text) =>
          tokens?.has(text.trim()) ??
          (text.length >= minLength && text.length <= maxLength && syntax?.test(text) !== false);
        if (values !== undefined) this.description = describeChoices(values);
        else if (pattern !== undefined) this.description = `of the form ${pattern}`;
        else
          this.description = maxLength === Infinity ? "text" : `${minLength} to ${maxLength} characters long`;
        break;
      }
      case "union": {
        const members = table.members.map(lookUp);
        this.number = members.find((member) => member.number)?.number;
        this.values = members.every((member) => member.values)
          ? members.flatMap((member) => member.values ?? [])
          : undefined;
        this.accepts = (text) => members.some((member) => member.accepts(text));
        const plain = members.filter((member) => member.number ?? member.values);
        this.description = (plain.length > 0 ? plain : members)
          .map((member) => member.description)
          .join(" or ");
        break;
      }
      case "list": {
        const item = lookUp(table.item);
        this.accepts = (text) => (text.match(/\S+/g) ?? []).every(item.accepts);
        this.description = `a list, each ${item.description}`;
      }
    }
  }
}

function describeRange(min: number, max: number): string {
  if (max !== Infinity) return min === -Infinity ? ` of at most ${max}` : ` from ${min} to ${max}`;
  return min === -Infinity ? "" : ` of at least ${min}`;
}
