// A slide has one transition and one timing, but either may be stated once for each generation of readers.

import type { XmlElement } from "@deckwright/opc";
import { ALTERNATE_CONTENT, branchesOf } from "@deckwright/opc/internal";

/** A slide's child of some name, in every branch of alternate content. The richest comes first. */
export function variantsOf(slide: XmlElement, name: string): XmlElement[] {
  return slide.children().flatMap((child) => {
    if (child.name === ALTERNATE_CONTENT) return branchesOf(child).flatMap((each) => variantsOf(each, name));
    return child.name === name ? child : [];
  });
}

/** Removes a variant, and alternate content that it leaves empty. Its relationships stay. */
export function removeVariant(variant: XmlElement): void {
  const wrapper = variant.parent?.parent;
  variant.discard();
  if (wrapper?.name === ALTERNATE_CONTENT && branchesOf(wrapper).every((each) => each.child() === undefined))
    removeVariant(wrapper);
}
