import { Collection, ElementView, FormatView, OpcPackage, Part, XmlElement } from "@deckwright/slides";

const READING_METHODS = [
  "getEffective",
  "getGeometry",
  "getAbsoluteFrame",
  "getRotation",
  "getSlideComments",
  "getSmartArtText",
];
/** The way down from the API, and the internals that the built declarations leave out. */
const SKIPPED = new Set(["__proto__", "slot", "tree", "transform", "host", "summary", "grid", "format"]);

/** Calls every getter of everything that can be reached from an object, and returns how many objects it met. */
export function readEverything(root: object): number {
  const seen = new Set<object>();
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (!isWorthReading(value) || seen.has(value)) continue;
    seen.add(value);
    if (value instanceof Collection || Array.isArray(value)) pending.push(...(value as Iterable<unknown>));
    for (const key of membersOf(value)) {
      const member: unknown = Reflect.get(value, key);
      if (typeof member !== "function") pending.push(SKIPPED.has(key) ? undefined : member);
      else if (READING_METHODS.includes(key)) member.call(value);
    }
  }
  return seen.size;
}

/** Values such as colours and frames are made anew by each read, and lead nowhere. */
function isWorthReading(value: unknown): value is object {
  if (typeof value !== "object" || value === null || Object.isFrozen(value) || ArrayBuffer.isView(value))
    return false;
  if (value instanceof ElementView || value instanceof FormatView) return true;
  return !(
    value instanceof XmlElement ||
    value instanceof Part ||
    value instanceof OpcPackage ||
    value instanceof Date
  );
}

const inherited = new Map<unknown, string[]>();

function membersOf(value: object): string[] {
  if (Array.isArray(value)) return [];
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null || prototype === Object.prototype) return Object.keys(value);
  const names = inherited.get(prototype) ?? [
    ...new Set([...Object.getOwnPropertyNames(prototype), ...membersOf(prototype)]),
  ];
  inherited.set(prototype, names);
  return [...Object.keys(value), ...names];
}
