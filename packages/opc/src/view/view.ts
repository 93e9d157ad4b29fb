import { invalidCall } from "../errors.ts";
import { XmlElement } from "../xml/tree.ts";
import { printAs } from "./printing.ts";
import { Slot } from "./slot.ts";

/** The declarations leave internal constructors out, so `new Glow()` compiles. */
export function checkMadeByLibrary(type: { readonly name: string }, basis: unknown): void {
  if (basis === undefined)
    throw invalidCall(
      `${type.name} cannot be made with new; get one from its owner, or from an add or enable method`,
    );
}

// The fields here are assigned and not defined: V8 is slow to define a field in a class that has many subclasses.

/** A live view of formatting that the file may or may not state. Reading it never changes the file. */
export abstract class FormatView {
  /** @internal */
  declare readonly slot: Slot;

  /** @internal */
  constructor(slot: Slot) {
    checkMadeByLibrary(new.target, slot);
    this.slot = slot;
  }

  /** The XML behind this object, if there is any yet. */
  get element(): XmlElement | undefined {
    return this.slot.element;
  }
}

/** The live view of one element. An element has one view, so views can be compared with `===`. */
export abstract class ElementView {
  /** The XML behind this object. */
  declare readonly element: XmlElement;
  /** @internal */
  declare private rootSlot: Slot | undefined;

  /** @internal */
  constructor(element: XmlElement) {
    checkMadeByLibrary(new.target, element);
    this.element = element;
    this.rootSlot = undefined;
    element.view = this;
  }

  /** @internal */
  get slot(): Slot {
    return (this.rootSlot ??= new Slot(this.element));
  }
}

printAs(XmlElement, String);
printAs(FormatView);
printAs(ElementView);

/** The view of an element, made on first use. */
export function viewOf<View extends ElementView>(
  element: XmlElement,
  type: new (element: XmlElement) => View,
): View {
  return element.view instanceof type ? element.view : new type(element);
}

const rootSlots = new WeakMap<XmlElement, Slot>();

/** The one slot that starts at an element. */
export function slotOf(element: XmlElement): Slot {
  let slot = rootSlots.get(element);
  if (slot === undefined) rootSlots.set(element, (slot = new Slot(element)));
  return slot;
}
