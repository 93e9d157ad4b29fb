import { checkIndex, checkInteger } from "../arguments.ts";
import { invalidCall } from "../errors.ts";
import type { XmlElement } from "../xml/tree.ts";
import { printAs } from "./printing.ts";

/**
 * A live list with `length`, `[i]`, `at(i)`, iteration and the commonest methods of an array. Items may be removed
 * while iterating.
 */
export abstract class Collection<Item> implements Iterable<Item> {
  readonly [index: number]: Item;

  /** @internal The items as they are now. The array is the collection's own. */
  abstract items(): readonly Item[];

  /** @internal Whether an item has gone since an iteration began. */
  isGone(_item: Item): boolean {
    return false;
  }

  get length(): number {
    return this.items().length;
  }

  /** The item at an index; a negative one counts from the end. */
  at(index: number): Item | undefined {
    return this.items().at(index);
  }

  /** The position of an item, or -1. */
  indexOf(item: Item): number {
    return this.items().indexOf(item);
  }

  contains(item: Item): boolean {
    return this.indexOf(item) !== -1;
  }

  /** A copy of all items, or of `count` items from `start`. */
  toArray(start: number = 0, count?: number): Item[] {
    const items = this.items();
    checkInteger("start", start, 0, items.length);
    if (count !== undefined) checkInteger("count", count, 0, items.length - start);
    return items.slice(start, count === undefined ? undefined : start + count);
  }

  *[Symbol.iterator](): IterableIterator<Item> {
    for (const item of this.items().slice()) if (!this.isGone(item)) yield item;
  }

  /** Each item with the index that it had when the iteration began. */
  *entries(): IterableIterator<[index: number, item: Item]> {
    for (const entry of this.items().slice().entries()) if (!this.isGone(entry[1])) yield entry;
  }

  forEach(visit: (item: Item, index: number) => void): void {
    for (const [index, item] of this.entries()) visit(item, index);
  }

  map<Result>(convert: (item: Item, index: number) => Result): Result[] {
    return Array.from(this.entries(), ([index, item]) => convert(item, index));
  }

  flatMap<Result>(convert: (item: Item, index: number) => Result | readonly Result[]): Result[] {
    return this.map(convert).flatMap((results) => results);
  }

  filter<Found extends Item>(test: (item: Item, index: number) => item is Found): Found[];
  filter(test: (item: Item, index: number) => unknown): Item[];
  filter(test: (item: Item, index: number) => unknown): Item[] {
    return this.flatMap((item, index) => (test(item, index) ? [item] : []));
  }

  find<Found extends Item>(test: (item: Item, index: number) => item is Found): Found | undefined;
  find(test: (item: Item, index: number) => unknown): Item | undefined;
  find(test: (item: Item, index: number) => unknown): Item | undefined {
    for (const [index, item] of this.entries()) if (test(item, index)) return item;
    return undefined;
  }

  some(test: (item: Item, index: number) => unknown): boolean {
    return this.find(test) !== undefined;
  }

  every(test: (item: Item, index: number) => unknown): boolean {
    return !this.some((item, index) => !test(item, index));
  }

  /** @internal The item at an index that a caller gave. */
  itemAt(index: number): Item {
    const items = this.items();
    checkIndex("index", index, items.length);
    return items[index] as Item;
  }

  /** @internal Checks where a caller wants an item inserted, and gives the item that would follow it. */
  successorAt(index: number): Item | undefined {
    const items = this.items();
    checkInteger("index", index, 0, items.length);
    return items[index];
  }
}

printAs<Collection<unknown>>(Collection, (collection) => collection.toArray());

const isIndex = (key: string | symbol): key is string => typeof key === "string" && /^\d+$/.test(key);

function refuseAssignment(): never {
  throw invalidCall("An item of a collection cannot be assigned; use its insert and remove methods");
}

// Accessors answer the commonest indexes several times faster than the proxy below.
const COMMON_INDEXES = 32;
for (let index = 0; index < COMMON_INDEXES; index++) {
  Object.defineProperty(Collection.prototype, index, {
    get(this: Collection<unknown>) {
      return this.items()[index];
    },
    set: refuseAssignment,
  });
}

// A proxy at the end of the prototype chain answers any other `[i]`. Methods are found before it and stay fast.
Object.setPrototypeOf(
  Collection.prototype,
  new Proxy(
    {},
    {
      get: (target, key, receiver: unknown): unknown =>
        isIndex(key) && receiver instanceof Collection
          ? receiver.items()[Number(key)]
          : Reflect.get(target, key, receiver),
      set: (target, key, value, receiver) =>
        isIndex(key) ? refuseAssignment() : Reflect.set(target, key, value, receiver),
    },
  ),
);

const NO_CHILDREN: readonly XmlElement[] = [];

/** The views of an element's children, kept until the children change. Appending costs only the new ones. */
export class ChildViews<View> {
  readonly #viewOf: (child: XmlElement) => View | readonly View[] | undefined;
  #children = NO_CHILDREN;
  #seen = 0;
  #views: View[] = [];

  /** @param viewOf Gives `undefined` for a child that is no item. */
  constructor(viewOf: (child: XmlElement) => View | readonly View[] | undefined) {
    this.#viewOf = viewOf;
  }

  of(parent: XmlElement | undefined): readonly View[] {
    const children = parent?.childList ?? NO_CHILDREN;
    const isNew = children !== this.#children;
    if (isNew) {
      this.#children = children;
      this.#seen = 0;
      this.#views = [];
    }
    for (; this.#seen < children.length; this.#seen++) {
      const views = this.#viewOf(children[this.#seen] as XmlElement);
      if (Array.isArray(views)) this.#views.push(...(views as View[]));
      else if (views !== undefined) this.#views.push(views as View);
    }
    // A copy has no room to spare, and most lists never grow.
    return isNew ? (this.#views = this.#views.slice()) : this.#views;
  }
}
