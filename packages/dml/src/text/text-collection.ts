import { Collection, type ElementView, type XmlElement } from "@deckwright/opc";
import {
  invalidValue,
  partOf,
  referencesIn,
  releaseRelationships,
  removeReference,
} from "@deckwright/opc/internal";
import { importElement } from "../import.ts";

/** For a removed paragraph or portion: restores its links in the place where it is added again. */
const formerLinks = new WeakMap<XmlElement, (destination: XmlElement) => void>();

/** What paragraphs and portions have in common: they can be made with `new`, added, removed and added again. */
export abstract class TextCollection<Item extends ElementView> extends Collection<Item> {
  /** Adds an item, or a new one with this text. An item that is in use elsewhere is copied. */
  add(item: Item | string): Item {
    return this.insert(this.length, item);
  }

  abstract insert(index: number, item: Item | string): Item;

  remove(item: Item): void {
    if (!this.contains(item)) throw invalidValue("item", "a member of this collection", item);
    const { element } = item;
    const part = partOf(element);
    const links = referencesIn(element).map((reference) => ({
      reference,
      relationship: part?.relationships.get(reference.id),
    }));
    element.remove();
    if (part === undefined || links.length === 0) return;
    releaseRelationships(
      part,
      links.map(({ reference }) => reference.id),
    );
    formerLinks.set(element, (destination) => {
      const owner = partOf(destination);
      for (const { reference, relationship } of links) {
        const target = relationship?.isExternal === true ? relationship.target : relationship?.targetPart;
        const isUsable =
          typeof target === "string" || (target?.package === owner?.package && target?.isRemoved === false);
        if (owner && relationship && target && isUsable)
          reference.element.setAttribute(
            reference.attribute,
            owner.relationships.add(relationship.type, target).id,
          );
        else removeReference(reference);
      }
    });
  }

  removeAt(index: number): void {
    this.remove(this.itemAt(index));
  }

  clear(): void {
    for (const item of this) this.remove(item);
  }

  /** @internal */
  override isGone({ element }: Item): boolean {
    return element.parent === undefined;
  }

  /** @internal The element to insert for an item: its own if it is free, or else a copy. */
  adopt({ element }: Item, destination: XmlElement): XmlElement {
    if (element.parent !== undefined || element.isDiscarded) return importElement(element, destination);
    formerLinks.get(element)?.(destination);
    formerLinks.delete(element);
    return element;
  }
}
