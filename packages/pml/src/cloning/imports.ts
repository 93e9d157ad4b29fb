import type { Part, XmlElement } from "@deckwright/opc";
import { insertChild, referencesIn } from "@deckwright/opc/internal";
import { SLIDE } from "../part-kinds.ts";
import type { PresentationDocument } from "../presentation/document.ts";

/** A link that was taken out of a copy, because its slide had not been imported. */
interface WaitingLink {
  readonly part: Part;
  readonly holder: XmlElement;
  readonly link: XmlElement;
}

const importsByDeck = new WeakMap<PresentationDocument, Imports>();

/** What a deck remembers of the slides that it has imported, so that their links hold in whatever order they come. */
export class Imports {
  readonly #copies = new WeakMap<Part, Part>();
  readonly #waiting = new WeakMap<Part, WaitingLink[]>();

  static of(deck: PresentationDocument): Imports {
    let imports = importsByDeck.get(deck);
    if (imports === undefined) importsByDeck.set(deck, (imports = new Imports()));
    return imports;
  }

  /** The latest copy of another deck's slide. */
  copyOf(original: Part): Part | undefined {
    return this.#copies.get(original);
  }

  /** Notes the links of a new copy to slides that are not here, before the copier takes them out. */
  awaitTargets(original: Part, copy: Part, isHere: (slide: Part) => boolean): void {
    for (const { id, targetPart } of original.relationships.ofType(SLIDE.relationship)) {
      if (targetPart === undefined || isHere(targetPart)) continue;
      const links = referencesIn(copy.xml).flatMap(({ element, id: used }) =>
        used === id && element.localName.startsWith("hlink") && element.parent
          ? { part: copy, holder: element.parent, link: element.clone() }
          : [],
      );
      this.#waiting.set(targetPart, [...(this.#waiting.get(targetPart) ?? []), ...links]);
    }
  }

  /** Notes a slide's copy, and puts back the links that were waiting for it, unless they have been replaced. */
  add(original: Part, copy: Part): void {
    this.#copies.set(original, copy);
    for (const { part, holder, link } of this.#waiting.get(original) ?? []) {
      if (holder.document === undefined || holder.isDiscarded || holder.child(link.name) !== undefined)
        continue;
      link.setAttribute("r:id", part.relationships.add(SLIDE.relationship, copy).id);
      insertChild(holder, link);
    }
    this.#waiting.delete(original);
  }
}
