// Text that is in no document has no relationships, so its references hold their targets until it is added to one.

import type { Part, XmlElement } from "@deckwright/opc";
import { referencesIn, releaseRelationships, removeReference } from "@deckwright/opc/internal";

const heldParts = new WeakMap<XmlElement, Part>();

/** Stands in for the id of a relationship. The URL is part of it, so that it outlives cloning. */
export function heldId(type: string, url: string = ""): string {
  return `${type} ${url}`;
}

/** The URL in a {@link heldId}. */
export function heldUrl(id: string | undefined): string | undefined {
  return /^\S+ (.+)/s.exec(id ?? "")?.[1];
}

/** Takes over the relationships of an element that has just left a part. */
export function holdLinks(root: XmlElement, former: Part): void {
  const references = referencesIn(root);
  for (const reference of references) {
    const { element, attribute, id } = reference;
    const relationship = former.relationships.get(id);
    if (relationship === undefined || relationship.isDangling) {
      removeReference(reference);
    } else {
      const { type, target, targetPart } = relationship;
      if (targetPart !== undefined) heldParts.set(element, targetPart);
      element.setAttribute(attribute, heldId(type, targetPart === undefined ? target : ""));
    }
  }
  releaseRelationships(
    former,
    references.map(({ id }) => id),
  );
}

/** Gives a part the relationships that an element holds. A link to a part of another document is dropped. */
export function restoreLinks(root: XmlElement, owner: Part): void {
  for (const reference of referencesIn(root)) {
    const { element, attribute, id } = reference;
    const [type = ""] = id.split(" ");
    const part = heldParts.get(element);
    const target = heldUrl(id) ?? (part?.package === owner.package && !part.isRemoved ? part : undefined);
    if (target === undefined) removeReference(reference);
    else element.setAttribute(attribute, owner.relationships.add(type, target).id);
  }
}
