/** The data that tags can see at one place: a section's item, and behind it all that lies around the section. */
export class Scope {
  readonly #value: unknown;
  readonly #outer: Scope | undefined;

  constructor(value: unknown, outer?: Scope) {
    this.#value = value;
    this.#outer = outer;
  }

  /** The value of a name such as `a.b`, or of `.` for the item itself; `undefined` if the data lacks it. */
  lookUp(name: string): unknown {
    if (name === ".") return this.#value;
    // A key may have dots of its own, as the header of a CSV column can.
    if (has(this.#value, name)) return own(this.#value, name);
    const [first = "", ...rest] = name.split(".");
    return has(this.#value, first) ? rest.reduce(own, own(this.#value, first)) : this.#outer?.lookUp(name);
  }

  /** The scopes in which a section's content shows: one for each item, one for any other true value, or none. */
  enter(value: unknown, isInverted: boolean): Scope[] {
    const items = listOf(value) ?? (value ? [value] : []);
    if (isInverted) return items.length === 0 ? [this] : [];
    return items.map((item) => new Scope(item, this));
  }
}

/** The items of an array or a set. A generator is no list here: the dry run would use it up. */
function listOf(value: unknown): unknown[] | undefined {
  return Array.isArray(value) || value instanceof Set ? Array.from<unknown>(value) : undefined;
}

/** Only own properties count, so that no tag reaches a prototype. */
function has(holder: unknown, key: string): holder is object {
  return holder instanceof Map
    ? holder.has(key)
    : typeof holder === "object" && holder !== null && Object.hasOwn(holder, key);
}

function own(holder: unknown, key: string): unknown {
  if (!has(holder, key)) return undefined;
  return holder instanceof Map ? holder.get(key) : Reflect.get(holder, key);
}

/** A value as text; `undefined` for one that has no plain form, such as an object or a function. */
export function textOf(value: unknown): string | undefined {
  if (value === null) return "";
  if (
    typeof value === "string" ||
    typeof value === "number" ||
    typeof value === "boolean" ||
    typeof value === "bigint"
  )
    return String(value);
  if (value instanceof URL) return value.href;
  if (value instanceof Date)
    return Number.isNaN(value.getTime())
      ? undefined
      : value.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z)/, "");
  const texts = listOf(value)?.map((item) => (listOf(item) ? undefined : textOf(item))) ?? [undefined];
  return texts.includes(undefined) ? undefined : texts.join(", ");
}
