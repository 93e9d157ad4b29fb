import type { CustomPropertyValue, DocumentProperties } from "@deckwright/slides";
import { usageError } from "./failures.ts";

type ValueType = "text" | "number" | "boolean" | "date";

const BUILT_IN: Readonly<Partial<Record<keyof DocumentProperties, ValueType | "readOnly">>> = {
  title: "text",
  subject: "text",
  author: "text",
  keywords: "text",
  comments: "text",
  category: "text",
  contentStatus: "text",
  company: "text",
  manager: "text",
  lastSavedBy: "text",
  revisionNumber: "number",
  createdTime: "date",
  lastSavedTime: "date",
  lastPrinted: "date",
  totalEditingTime: "number",
  hyperlinkBase: "text",
  presentationFormat: "text",
  applicationTemplate: "text",
  nameOfApplication: "text",
  appVersion: "readOnly",
  slides: "readOnly",
  hiddenSlides: "readOnly",
  notes: "readOnly",
  paragraphs: "readOnly",
  words: "readOnly",
  multimediaClips: "readOnly",
};

export type Values = Record<string, CustomPropertyValue | undefined>;

export function readProperties(properties: DocumentProperties): { builtIn: Values; custom: Values } {
  const customNames = Array.from({ length: properties.countOfCustomProperties }, (_, index) =>
    properties.getCustomPropertyName(index),
  ).filter((name) => name !== "");
  return {
    builtIn: Object.fromEntries(
      Object.keys(BUILT_IN).map((name) => [name, Reflect.get(properties, name) as Values[string]]),
    ),
    custom: Object.fromEntries(customNames.map((name) => [name, properties.getCustomPropertyValue(name)])),
  };
}

/**
 * Sets a property from its text, or removes it when given `undefined`. A name that is not built in is that of
 * a custom property, which keeps its type, and is text if it is new.
 */
export function writeProperty(properties: DocumentProperties, name: string, text: string | undefined): void {
  const [key, type] =
    Object.entries(BUILT_IN).find(([each]) => each.toLowerCase() === name.toLowerCase()) ?? [];
  if (type === "readOnly")
    throw usageError(`${name} is kept by the program that saves the file, and cannot be set`);
  if (key !== undefined && type !== undefined) {
    Reflect.set(properties, key, text === undefined ? undefined : parseValue(key, type, text));
  } else if (text === undefined) {
    properties.removeCustomProperty(name);
  } else {
    properties.setCustomPropertyValue(
      name,
      parseValue(name, typeOf(properties.getCustomPropertyValue(name)), text),
    );
  }
}

function typeOf(value: CustomPropertyValue | undefined): ValueType {
  if (value instanceof Date) return "date";
  if (typeof value === "number") return "number";
  return typeof value === "boolean" ? "boolean" : "text";
}

const FORMS = {
  text: ["text", (text) => text],
  number: ["a number", (text) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined)],
  boolean: ["true or false", (text) => (/^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined)],
  date: ["now, or a date such as 2025-03-31 or 2025-03-31T14:00:00Z", parseDate],
} satisfies Record<ValueType, [string, (text: string) => CustomPropertyValue | undefined]>;

function parseValue(name: string, type: ValueType, text: string): CustomPropertyValue {
  const [expected, parse] = FORMS[type];
  const value = parse(text);
  if (value === undefined) throw usageError(`${name} must be ${expected}, got ${JSON.stringify(text)}`);
  return value;
}

/** A time with no zone is UTC, as it is in the file. */
function parseDate(text: string): Date | undefined {
  if (text === "now") return new Date();
  const [, day, time = "00:00", zone = "Z"] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  const date = new Date(`${day ?? ""}T${time}${zone}`);
  // The language would turn 31 February into March.
  const isReal =
    day !== undefined && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day);
  return isReal ? date : undefined;
}
