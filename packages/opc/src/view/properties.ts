import { checkBoolean, checkOneOf } from "../arguments.ts";
import type { Codec } from "./codecs.ts";
import type { Slot } from "./slot.ts";

interface Slotted {
  readonly slot: Slot;
}

/** Turns a declared field into a property that lives in the XML. The compiler holds the field to `Value`. */
export type PropertyBinding<Value> = <Key extends string>(
  prototype: Slotted & Readonly<Record<Key, Value>>,
  key: Key,
) => void;

/** Defines a property by what it does with the slot at the end of `steps`. */
export function bindProperty<Value>(
  steps: readonly string[],
  get: (slot: Slot) => Value,
  set?: (slot: Slot, value: Value, property: string) => void,
): PropertyBinding<Value> {
  const slotOf = ({ slot }: Slotted): Slot => {
    for (const step of steps) slot = slot.child(step);
    return slot;
  };
  return (prototype, key) => {
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: Slotted) {
        return get(slotOf(this));
      },
      set:
        set &&
        function (this: Slotted, value: Value) {
          set(slotOf(this), value, key);
        },
    });
  };
}

/**
 * A property stored in an attribute: `@blurRad`, or `a:srcRect/@l` further down. The codec gives the unit;
 * the schema gives the range and the order of whatever must be made.
 */
export function attribute<Value>(path: string, codec: Codec<Value>): PropertyBinding<Value | undefined> {
  const steps = path.split("/");
  const name = steps.pop()?.slice(1) ?? "";
  return bindProperty<Value | undefined>(
    steps,
    (slot) => slot.read(name, codec),
    (slot, value, property) => slot.write(name, codec, value, property),
  );
}

/** A read-only property that gives the view of a descendant, or with `.` another view of the same element. */
export function nested<View extends object>(
  path: string,
  type: new (slot: Slot) => View,
): PropertyBinding<View> {
  return bindProperty(path === "." ? [] : path.split("/"), (slot) => slot.view(type));
}

/** A property that says which of some rival DrawingML children is there. The enum's members are their local names. */
export function choice<Member extends string | undefined>(
  members: Readonly<Record<string, Member>>,
  prefix: string = "a",
): PropertyBinding<Member | undefined> {
  const values = Object.values(members);
  const names = values.map((member) => member && `${prefix}:${member}`);
  return bindProperty<Member | undefined>(
    [],
    (slot) => {
      const chosen = slot.chosen(names);
      return chosen && values[names.indexOf(chosen.name)];
    },
    (slot, value, property) => {
      if (value === undefined) {
        const chosen = slot.chosen(names);
        if (chosen !== undefined) slot.child(chosen.name).remove();
      } else {
        checkOneOf(property, value, values);
        slot.child(`${prefix}:${value}`).ensure();
      }
    },
  );
}

/** A flag stored as a child: `yes` means true and its rival `no` false. With no rival, false is the absence of `yes`. */
export function presence(yes: string, no?: string): PropertyBinding<boolean | undefined> {
  return bindProperty<boolean | undefined>(
    [],
    (slot) => {
      const chosen = slot.chosen([yes, no]);
      return chosen && chosen.name === yes;
    },
    (slot, value, property) => {
      if (value !== undefined) checkBoolean(property, value);
      const wanted = value === undefined ? undefined : value ? yes : no;
      if (wanted !== undefined) slot.child(wanted).ensure();
      else for (const name of [yes, no]) if (name !== undefined) slot.child(name).remove();
    },
  );
}

/** A property that lives on the object's `content`, under the same name. */
export function delegated<Key extends string>(
  prototype: { readonly content: Readonly<Record<Key, unknown>> },
  key: Key,
): void {
  Object.defineProperty(prototype, key, {
    configurable: true,
    get(this: { content: Record<Key, unknown> }) {
      return this.content[key];
    },
    set(this: { content: Record<Key, unknown> }, value: unknown) {
      this.content[key] = value;
    },
  });
}
