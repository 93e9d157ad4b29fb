import { invalidCall, invalidValue } from "../errors.ts";
import { deleteElement } from "../package/references.ts";
import type { ComplexType } from "../schema/complex-type.ts";
import { insertChild } from "../schema/insert.ts";
import { complexType, typeOf } from "../schema/registry.ts";
import type { Values } from "../xml/pattern.ts";
import { type Edit, editAlike, shareEdit } from "../xml/sharing.ts";
import { XmlElement } from "../xml/tree.ts";
import type { Codec } from "./codecs.ts";
import { hasStarter, startElement } from "./starters.ts";

/**
 * A place for an element that may not exist: a path of child names from one that does.
 * Reading through a slot never writes; writing makes the path, in schema order.
 */
export class Slot {
  readonly name: string;
  /** The slot above, or the element itself at the start of a path. */
  readonly #base: Slot | XmlElement;
  // A deck may have millions of slots, so they list their children and views without arrays where they can.
  #firstChild: Slot | undefined;
  #nextSibling: Slot | undefined;
  #view: object | undefined;
  #otherViews: readonly object[] | undefined;

  constructor(base: Slot | XmlElement, name: string = base.name) {
    this.#base = base;
    this.name = name;
  }

  get element(): XmlElement | undefined {
    return this.#base instanceof XmlElement ? this.#base : this.#base.element?.child(this.name);
  }

  /** The element that the path starts from. */
  get anchor(): XmlElement {
    return this.#base instanceof XmlElement ? this.#base : this.#base.anchor;
  }

  get parent(): Slot | undefined {
    return this.#base instanceof Slot ? this.#base : undefined;
  }

  get type(): ComplexType | undefined {
    if (this.#base instanceof XmlElement) return typeOf(this.#base);
    const typeName = this.#base.type?.child(this.name)?.typeName;
    if (typeName !== undefined) return complexType(typeName);
    const { element } = this;
    return element && typeOf(element);
  }

  child(name: string): Slot {
    for (let child = this.#firstChild; child !== undefined; child = child.#nextSibling)
      if (child.name === name) return child;
    const child = this.createChild(name);
    child.#nextSibling = this.#firstChild;
    return (this.#firstChild = child);
  }

  protected createChild(name: string): Slot {
    return new Slot(this, name);
  }

  /** The one view of this class on this slot. */
  view<View extends object>(type: new (slot: Slot) => View): View {
    if (this.#view instanceof type) return this.#view;
    for (const view of this.#otherViews ?? []) if (view instanceof type) return view;
    const view = new type(this);
    if (this.#view === undefined) this.#view = view;
    else this.#otherViews = this.#otherViews?.toSpliced(0, 0, view) ?? [view];
    return view;
  }

  /** Whether the schema allows such a child here. */
  canHold(name: string): boolean {
    const { type } = this;
    return type === undefined || type.child(name) !== undefined;
  }

  /** The child that is there, of several that exclude each other. */
  chosen(names: readonly (string | undefined)[]): XmlElement | undefined {
    let child = this.element?.child();
    while (child !== undefined && !names.includes(child.name)) child = child.nextElement();
    return child;
  }

  /** The element, made if need be. */
  ensure(): XmlElement {
    const existing = this.element;
    if (existing !== undefined || this.#base instanceof XmlElement) return existing ?? this.anchor;
    checkPath(this.#base, this.name);
    // The parent's starter may bring this element with it.
    return this.#base.ensure().child(this.name) ?? this.#base.insert(startElement(this.name));
  }

  /** Inserts a child in schema order, in place of any that it cannot stand beside. */
  insert(child: XmlElement): XmlElement {
    checkPath(this, child.name);
    return insertChild(this.ensure(), child, this.type);
  }

  /**
   * Edits the element, made if need be. Where the parent is still a template's, equal edits leave it one. So the
   * parent's name must tell its type, and the slot must be of no special kind.
   */
  editAlike<Given extends Values>(key: string, values: Given, edit: Edit<Given>): void {
    const parent = this.parent?.element;
    const inParent: Edit<Given> = (holder, given) => edit(new Slot(holder).child(this.name).ensure(), given);
    if (parent === undefined || !shareEdit(parent, key, values, inParent))
      editAlike(this.ensure(), key, values, edit);
  }

  /** Deletes the element, and with it any ancestor that would be left invalid or without meaning. */
  remove(): void {
    const { element, parent } = this;
    if (element === undefined || parent === undefined) return;
    if (parent.type?.child(this.name)?.isRequired === true) {
      if (parent.parent === undefined)
        throw invalidCall(`This value cannot be unset: the file format requires it in ${parent.name}`);
      parent.remove();
    } else {
      deleteElement(element);
      parent.prune();
    }
  }

  /** Deletes the element if it is optional and says nothing any more. */
  prune(): void {
    const { element, parent } = this;
    if (element === undefined || element.head !== undefined || element.attributeList.length > 0) return;
    if (!hasStarter(this.name) && parent?.type?.child(this.name)?.isRequired === false) this.remove();
  }

  read<Value>(attribute: string, codec: Codec<Value>): Value | undefined {
    const stored = this.element?.getAttribute(attribute);
    return stored === undefined ? undefined : codec.parse(stored);
  }

  /** Checks a value and gives its stored form, changing nothing. */
  format<Value>(attribute: string, codec: Codec<Value>, value: Value, property: string): string {
    return codec.format(value, property, this.type?.attribute(attribute)?.type);
  }

  /**
   * Sets an attribute, or unsets it when given `undefined`. An element cannot do without a required
   * attribute, so unsetting one deletes the element.
   */
  write<Value>(attribute: string, codec: Codec<Value>, value: Value | undefined, property: string): void {
    if (value !== undefined) {
      const stored = this.format(attribute, codec, value, property);
      this.ensure().setAttribute(attribute, stored);
    } else if (this.type?.attribute(attribute)?.isRequired !== true) {
      this.element?.setAttribute(attribute, undefined);
      this.prune();
    } else if (this.parent === undefined) {
      throw invalidValue(property, "given, since the file format requires it", value);
    } else {
      this.remove();
    }
  }
}

/** Throws before anything is made if the schema has no room for a child at the end of a path. */
function checkPath(parent: Slot | undefined, name: string): void {
  if (parent === undefined || parent.element?.child(name) !== undefined) return;
  if (!parent.canHold(name))
    throw invalidCall(`This object cannot have that property: ${parent.name} has no place for ${name}`);
  checkPath(parent.parent, parent.name);
}
