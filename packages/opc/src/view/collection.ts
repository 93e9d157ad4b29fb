import { checkIndex, checkInteger } from "../arguments.ts";
import { invalidCall } from "../errors.ts";
import { printAs } from "./printing.ts";
import { itemsFrom, type Positions } from "./ranked-list.ts";

/**
 * A live list with `length`, `[i]`, `at(i)`, iteration and the commonest methods of an array. Items may be removed
 * while iterating.
 */
export abstract class Collection<Item> implements Iterable<Item> {
  readonly [index: number]: Item;

  /** @internal The items as they are now. The array is the collection's own. */
  abstract items(): readonly Item[];

  /** @internal The same items, for a collection that can find one without listing them all. */
  positions(): Positions<Item> {
    return this.items();
  }

  /** @internal Whether an item has gone since an iteration began. */
  isGone(_item: Item): boolean {
    return false;
  }

  get length(): number {
    return this.positions().length;
  }

  /** The item at an index; a negative one counts from the end. */
  at(index: number): Item | undefined {
    return this.positions().at(index);
  }

  /** The position of an item, or -1. */
  indexOf(item: Item): number {
    return this.positions().indexOf(item);
  }

  contains(item: Item): boolean {
    return this.indexOf(item) !== -1;
  }

  /** A copy of all items, or of `count` items from `start`. */
  toArray(start: number = 0, count?: number): Item[] {
    if (count === undefined) {
      const all = this.items();
      checkInteger("start", start, 0, all.length);
      return all.slice(start);
    }
    const items = this.positions();
    checkInteger("start", start, 0, items.length);
    checkInteger("count", count, 0, items.length - start);
    return itemsFrom(items, start, count);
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
    const items = this.positions();
    checkIndex("index", index, items.length);
    return items.at(index) as Item;
  }

  /** @internal Checks where a caller wants an item inserted, and gives the item that would follow it. */
  successorAt(index: number): Item | undefined {
    const items = this.positions();
    checkInteger("index", index, 0, items.length);
    return items.at(index);
  }

  /** @internal The item that would be at an index if some of the items were taken out. */
  successorWithout(taken: Iterable<Item>, index: number): Item | undefined {
    const gaps = Array.from(taken, (item) => this.indexOf(item)).sort((first, second) => first - second);
    return this.at(gaps.reduce((place, gap) => (gap <= place ? place + 1 : place), index));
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
      return this.positions().at(index);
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
          ? receiver.positions().at(Number(key))
          : Reflect.get(target, key, receiver),
      set: (target, key, value, receiver) =>
        isIndex(key) ? refuseAssignment() : Reflect.set(target, key, value, receiver),
    },
  ),
);
