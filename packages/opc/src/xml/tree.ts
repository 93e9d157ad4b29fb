import { checkInstance, checkString } from "../arguments.ts";
import { invalidCall, removedObject } from "../errors.ts";
import { toXmlCharacters } from "./characters.ts";
import { type QName, qualify } from "./names.ts";
import { fill, Fold, Pattern } from "./pattern.ts";
import { rememberedChild, report, type Watcher } from "./watching.ts";
import { writeElement } from "./write.ts";

/** Attributes and their lists never change, so clones share them. */
export interface Attribute {
  readonly qname: QName;
  readonly value: string;
}

export const NO_ATTRIBUTES: readonly Attribute[] = [];

/** @internal From this many children on, an index costs less than searching them. */
export const MANY_CHILDREN = 64;

/** Stands in for the parent of a subtree that was removed for good. */
const DISCARDED: unique symbol = Symbol("discarded");

/** A place in a tree. Siblings are linked, so inserting and removing take constant time. */
export abstract class XmlNode {
  /** @internal */
  owner: XmlElement | XmlDocument | typeof DISCARDED | undefined = undefined;
  /** @internal */
  previous: XmlNode | undefined = undefined;
  /** @internal */
  next: XmlNode | undefined = undefined;

  get parent(): XmlElement | undefined {
    return this.owner instanceof XmlElement ? this.owner : undefined;
  }

  /** @internal */
  get document(): XmlDocument | undefined {
    const top = topOf(this);
    return top === DISCARDED ? undefined : top;
  }

  /** @internal Whether this node, one above it or its whole document was removed for good. */
  get isDiscarded(): boolean {
    const top = topOf(this);
    return top === DISCARDED || top?.isDiscarded === true;
  }

  /** A deep copy with no parent. */
  abstract clone(): XmlNode;

  /** Takes this node out of its parent. It can be inserted again. */
  remove(): void {
    const { parent, previous, next } = this;
    if (parent === undefined) return;
    parent.touch();
    if (previous === undefined) parent.head = next;
    else previous.next = next;
    if (next === undefined) parent.tail = previous;
    else next.previous = previous;
    parent.cachedChildren = undefined;
    this.owner = this.previous = this.next = undefined;
    report(parent, this instanceof XmlElement ? this : undefined);
  }

  /** @internal Removes this node for good: a later edit inside it throws instead of being lost. */
  discard(): void {
    this.remove();
    this.owner = DISCARDED;
  }

  /** @internal Called before every change. */
  touch(): void {
    const top = topOf(this);
    if (top === undefined) return;
    if (top === DISCARDED || top.isDiscarded) throw removedObject("This object");
    top.revision++;
  }
}

// Nodes have no private methods, each class of which would cost every node a field.
function topOf({ owner }: XmlNode): XmlDocument | typeof DISCARDED | undefined {
  while (owner instanceof XmlElement) owner = owner.owner;
  return owner;
}

/** Character data, white space between elements included. */
export class XmlText extends XmlNode {
  readonly value: string;

  /** @internal */
  constructor(value: string) {
    super();
    this.value = value;
  }

  clone(): XmlText {
    return new XmlText(this.value);
  }
}

/** A comment or processing instruction, kept as it was written. */
export class XmlVerbatim extends XmlNode {
  readonly markup: string;

  /** @internal */
  constructor(markup: string) {
    super();
    this.markup = markup;
  }

  clone(): XmlVerbatim {
    return new XmlVerbatim(this.markup);
  }
}

/** As the last child, a mark on its parent that clones keep and files do not. */
export class XmlMark extends XmlNode {
  static isOn(element: XmlElement): boolean {
    return element.tail instanceof XmlMark;
  }

  clone(): XmlMark {
    return new XmlMark();
  }
}

/**
 * An XML element. Names use the prefixes of `NAMESPACES`, whatever the file's own are, and any change
 * marks the element's part as modified.
 */
export class XmlElement extends XmlNode {
  /** @internal */
  readonly qname: QName;
  /** @internal */
  attributeList: readonly Attribute[];
  /** @internal The first child, or all of them while they are folded. */
  head: XmlNode | Fold | undefined;
  /** @internal The last child, unless they are folded. */
  tail: XmlNode | undefined = undefined;
  /** @internal */
  cachedChildren: XmlElement[] | undefined = undefined;
  /** @internal The one API object that stands for this element. */
  view: object | undefined = undefined;
  /** @internal */
  watchers: Watcher[] | undefined = undefined;

  /** @internal */
  constructor(qname: QName, attributes: readonly Attribute[], fold?: Fold) {
    super();
    this.qname = qname;
    this.attributeList = attributes;
    this.head = fold;
  }

  /** @internal */
  get first(): XmlNode | undefined {
    const { head } = this;
    return head instanceof Fold ? unfold(this, head) : head;
  }

  /** @internal */
  get last(): XmlNode | undefined {
    return this.first && this.tail;
  }

  /** Such as `a:off`, or `{uri}local` in a namespace that has no standard prefix. */
  get name(): string {
    return this.qname.name;
  }

  get localName(): string {
    return this.qname.local;
  }

  /** The transitional namespace, in a Strict file too. */
  get namespaceUri(): string {
    return this.qname.uri;
  }

  /** A copy of the attributes, without namespace declarations. */
  get attributes(): Record<string, string> {
    const stated = this.attributeList.filter(({ qname }) => qname.declaredPrefix === undefined);
    return Object.fromEntries(stated.map(({ qname, value }) => [qname.name, value]));
  }

  getAttribute(name: string): string | undefined {
    for (const attribute of this.attributeList) if (attribute.qname.name === name) return attribute.value;
    return undefined;
  }

  /** Sets an attribute, or removes it when given `undefined`. Characters that XML cannot hold are dropped. */
  setAttribute(name: string, value: string | undefined): void {
    if (value !== undefined) checkString(name, value);
    const list = this.attributeList;
    const spelling = name.startsWith("{") ? qualify(name).name : name;
    let index = 0;
    while (index < list.length && list[index]?.qname.name !== spelling) index++;
    const current = list.at(index);
    if (current?.value === value) return;
    const qname = current?.qname ?? qualify(name);
    this.touch();
    this.attributeList =
      value === undefined
        ? list.toSpliced(index, 1)
        : list.toSpliced(index, 1, { qname, value: toXmlCharacters(value) });
    report(this);
  }

  /** All the text inside. Assigning replaces the content, less any characters that XML cannot hold. */
  get text(): string {
    let text = "";
    for (let node = this.first; node !== undefined; node = node.next) {
      if (node instanceof XmlText) text += node.value;
      else if (node instanceof XmlElement) text += node.text;
    }
    return text;
  }

  set text(value: string) {
    checkString("text", value);
    if (this.first === this.last && this.first instanceof XmlText && this.first.value === value) return;
    while (this.first !== undefined) this.first.remove();
    if (value !== "") this.append(new XmlText(toXmlCharacters(value)));
  }

  /** The first child element; with a name, the first of that name. */
  child(name?: string): XmlElement | undefined {
    if (name !== undefined && this.head instanceof Fold && this.head.pattern.child(name) === undefined)
      return undefined;
    let passed = 0;
    for (let node = this.first; node !== undefined; node = node.next) {
      if (node instanceof XmlElement && (name === undefined || node.qname.name === name)) return node;
      if (++passed === MANY_CHILDREN && name !== undefined) return rememberedChild(this, name);
    }
    return undefined;
  }

  /** The child elements as they are now; with a name, those of that name. */
  children(name?: string): XmlElement[] {
    const found = [];
    for (let child = this.child(name); child !== undefined; child = child.nextElement(name))
      found.push(child);
    return found;
  }

  /** The next sibling element; with a name, the next of that name. */
  nextElement(name?: string): XmlElement | undefined {
    return elementFrom(this.next, name);
  }

  /** @internal */
  previousElement(): XmlElement | undefined {
    return elementUpTo(this.previous);
  }

  /** @internal */
  lastChild(): XmlElement | undefined {
    return elementUpTo(this.last);
  }

  /** @internal Whether no other element stands beside this one. */
  get isOnlyChild(): boolean {
    return this.previousElement() === undefined && this.nextElement() === undefined;
  }

  /** Follows a path of child names: `shape.find("p:spPr", "a:xfrm")`. */
  find(...path: readonly string[]): XmlElement | undefined {
    if (this.head instanceof Fold && !leadsSomewhere(this.head.pattern, path)) return undefined;
    let found = path.length === 0 ? this : this.child(path[0]);
    for (let step = 1; step < path.length; step++) found = found?.child(path[step]);
    return found;
  }

  /** The elements below this one in document order; with a name, those of that name. */
  descendants(name?: string): XmlElement[] {
    const found: XmlElement[] = [];
    collect(this, name, found);
    return found;
  }

  /** The nearest element of that name above this one. */
  ancestor(name: string): XmlElement | undefined {
    const { parent } = this;
    return parent === undefined || parent.name === name ? parent : parent.ancestor(name);
  }

  /** Adds a last child, taking it from where it was. */
  append<Node extends XmlNode>(node: Node): Node {
    return this.insertBefore(node, undefined);
  }

  /** Adds a child before `reference`, or last if there is none, taking it from where it was. */
  insertBefore<Node extends XmlNode>(node: Node, reference: XmlNode | undefined): Node {
    checkInstance("node", node, XmlNode);
    if (reference !== undefined && reference.owner !== this)
      throw invalidCall("reference must be a child of this element");
    if (node === reference) return node;
    if (node.owner === DISCARDED) throw removedObject("The object to insert");
    if (node.owner instanceof XmlDocument || isWithin(this, node)) {
      throw invalidCall("A root element cannot be moved, nor any element into itself; insert a clone");
    }
    this.touch();
    const origin = node.parent;
    node.remove();
    this.link(node, reference);
    report(this, node instanceof XmlElement ? node : undefined, origin);
    return node;
  }

  clone(): XmlElement {
    if (this.head instanceof Fold) return new XmlElement(this.qname, this.attributeList, this.head);
    const copy = new XmlElement(this.qname, this.attributeList);
    for (let node = this.first; node !== undefined; node = node.next) copy.link(node.clone(), undefined);
    return copy;
  }

  /** The markup of this element, with the namespace declarations that it needs. */
  override toString(): string {
    const { owner } = this;
    if (owner instanceof XmlDocument && owner.holder?.content.loadedDocument === owner)
      owner.holder.reconcile();
    return writeElement(this);
  }

  /** @internal The child elements. Appending grows this very array; any other change replaces it. */
  get childList(): readonly XmlElement[] {
    return (this.cachedChildren ??= this.children().slice());
  }

  /** @internal Links a parentless node in, unchecked and without marking a change. */
  link(node: XmlNode, reference: XmlNode | undefined): void {
    const previous = reference === undefined ? this.last : reference.previous;
    node.owner = this;
    node.previous = previous;
    node.next = reference;
    if (previous === undefined) this.head = node;
    else previous.next = node;
    if (reference === undefined) {
      this.tail = node;
      if (this.cachedChildren !== undefined && node instanceof XmlElement) this.cachedChildren.push(node);
    } else {
      reference.previous = node;
      this.cachedChildren = undefined;
    }
  }
}

/** @internal Whether an element is a node or lies below it. */
export function isWithin(element: XmlElement, node: XmlNode): boolean {
  let place: XmlNode["owner"] = element;
  while (place !== node && place instanceof XmlElement) place = place.owner;
  return place === node;
}

/** Makes an element's children, whose own stay folded, and returns the first. */
function unfold(element: XmlElement, { pattern, values }: Fold): XmlNode | undefined {
  element.head = undefined;
  for (const item of pattern.content) {
    const node =
      item instanceof Pattern
        ? new XmlElement(item.qname, item.attributesWith(values), item.foldWith(values))
        : new XmlText(fill(item, values));
    element.link(node, undefined);
  }
  return element.first;
}

function leadsSomewhere(start: Pattern, path: readonly string[]): boolean {
  let found: Pattern | undefined = start;
  for (const name of path) found = found?.child(name);
  return found !== undefined;
}

function elementFrom(start: XmlNode | undefined, name: string | undefined): XmlElement | undefined {
  for (let node = start; node !== undefined; node = node.next) {
    if (node instanceof XmlElement && (name === undefined || node.qname.name === name)) return node;
  }
  return undefined;
}

function elementUpTo(end: XmlNode | undefined): XmlElement | undefined {
  let node = end;
  while (node !== undefined && !(node instanceof XmlElement)) node = node.previous;
  return node;
}

function collect(parent: XmlElement, name: string | undefined, found: XmlElement[]): void {
  if (name !== undefined && parent.head instanceof Fold && !parent.head.pattern.hasDescendant(name)) return;
  for (let node = parent.first; node !== undefined; node = node.next) {
    if (!(node instanceof XmlElement)) continue;
    if (name === undefined || node.qname.name === name) found.push(node);
    collect(node, name, found);
  }
}

/** What a tree knows of a part. */
interface Holder {
  readonly content: { readonly loadedDocument: XmlDocument | undefined };
  reconcile(): void;
}

/** A root element, with the comments and processing instructions around it. */
export class XmlDocument {
  readonly root: XmlElement;
  prolog = "";
  epilog = "";
  /** Counts changes: 0 until the first. */
  revision = 0;
  /** Whether the file spells its namespaces the Strict way. */
  isStrict = false;
  isDiscarded = false;
  /** The part that holds this document, or that it was derived from. */
  holder: Holder | undefined = undefined;

  constructor(root: XmlElement) {
    this.root = root;
    root.owner = this;
  }

  clone(): XmlDocument {
    const { prolog, epilog, isStrict } = this;
    return Object.assign(new XmlDocument(this.root.clone()), { prolog, epilog, isStrict });
  }
}
