import { Collection, type ElementView, type XmlElement } from "@deckwright/opc";
import { ChildViews, invalidValue, partOf, type Positions } from "@deckwright/opc/internal";
import { importElement } from "../import.ts";
import { holdLinks, restoreLinks } from "../link/held-links.ts";

/** Most lists are this short, and are quicker to read again than to keep. */
const FEW_CHILDREN = 8;

/** What paragraphs and portions have in common: they can be made with `new`, added, removed and added again. */
export abstract class TextCollection<Item extends ElementView> extends Collection<Item> {
  #kept: ChildViews<Item> | undefined;

  /** Adds an item, or a new one with this text. An item that is in use elsewhere is copied. */
  add(item: Item | string): Item {
    return this.insert(this.length, item);
  }

  abstract insert(index: number, item: Item | string): Item;

  remove(item: Item): void {
    if (!this.contains(item)) throw invalidValue("item", "a member of this collection", item);
    const { element } = item;
    const part = partOf(element);
    element.remove();
    if (part !== undefined) holdLinks(element, part);
  }

  removeAt(index: number): void {
    this.remove(this.itemAt(index));
  }

  clear(): void {
    for (const item of this) this.remove(item);
  }

  /** @internal The element whose children the items are. */
  abstract get parent(): XmlElement | undefined;

  /** @internal `undefined` for a child that is no item. */
  abstract itemOf(child: XmlElement): Item | undefined;

  /** @internal */
  items(): readonly Item[] {
    const { parent } = this;
    if (this.#kept !== undefined) return this.#kept.of(parent);
    const items = [];
    let count = 0;
    for (let child = parent?.child(); child !== undefined; child = child.nextElement(), count++) {
      const item = this.itemOf(child);
      if (item !== undefined) items.push(item);
    }
    if (count > FEW_CHILDREN) this.#kept = new ChildViews((child) => this.itemOf(child));
    return items;
  }

  /** @internal */
  override positions(): Positions<Item> {
    return this.#kept?.positionsIn(this.parent) ?? this.items();
  }

  /** @internal */
  override isGone({ element }: Item): boolean {
    return element.parent === undefined;
  }

  /** @internal The element to insert for an item: its own if it is free, or else a copy. */
  adopt({ element }: Item, destination: XmlElement): XmlElement {
    if (element.parent !== undefined || element.isDiscarded) return importElement(element, destination);
    const part = partOf(destination);
    if (part !== undefined) restoreLinks(element, part);
    return element;
  }
}
