import { createElement, type XmlElement } from "@deckwright/opc";
import { Slot } from "@deckwright/opc/internal";
import { createSetting, numberIn } from "./settings.ts";

/** A slot whose first content depends on its surroundings, as a point's format starts from that of its series. */
export class SeededSlot extends Slot {
  readonly #owner: Slot;
  readonly #seed: () => XmlElement;

  constructor(owner: Slot, name: string, seed: () => XmlElement) {
    super(owner, name);
    this.#owner = owner;
    this.#seed = seed;
  }

  override ensure(): XmlElement {
    if (this.element === undefined) this.#owner.ensure();
    return this.element ?? this.#owner.insert(this.#seed());
  }
}

/** The `c:dPt` or `c:dLbl` of one point, among those of the others. */
export class PointSlot extends SeededSlot {
  readonly index: number;

  constructor(owner: Slot, name: string, index: number, content: () => XmlElement[]) {
    super(owner, name, () => createElement(name, {}, [createSetting("c:idx", index), ...content()]));
    this.index = index;
  }

  override get element(): XmlElement | undefined {
    return pointsIn(this.parent?.element).get(this.index);
  }

  override ensure(): XmlElement {
    const existing = this.element;
    if (existing !== undefined) return existing;
    const made = super.ensure();
    const successor = made.parent
      ?.children(this.name)
      .find((each) => (numberIn(each, "c:idx") ?? 0) > this.index);
    return successor?.parent?.insertBefore(made, successor) ?? made;
  }
}

/** Kept by an element's list of children, which any change but appending replaces. */
const indexes = new WeakMap<readonly XmlElement[], { length: number; points: Map<number, XmlElement> }>();

/** The children that belong to one point each, by its index. */
function pointsIn(owner: XmlElement | undefined): ReadonlyMap<number, XmlElement> {
  const children = owner?.childList ?? [];
  const known = indexes.get(children) ?? { length: 0, points: new Map<number, XmlElement>() };
  if (known.length === children.length) return known.points;
  for (const child of children.slice(known.length)) {
    const index = numberIn(child, "c:idx");
    if (index !== undefined && !known.points.has(index)) known.points.set(index, child);
  }
  indexes.set(children, { length: children.length, points: known.points });
  return known.points;
}
