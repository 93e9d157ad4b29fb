import { RelationshipType } from "@deckwright/opc";
import {
  readableRelationships,
  referencesIn,
  removeReference,
  removeRelationship,
} from "@deckwright/opc/internal";
import { LEGACY_COMMENTS, MODERN_COMMENTS, NOTES, type PartKind } from "../part-kinds.ts";
import type { Slide } from "./slide.ts";
import { removeZoomsTo } from "./zooms.ts";

/**
 * Removes a slide and every trace of it.
 *
 * @param isPictured Whether the file's preview shows this slide.
 */
export function removeSlide(slide: Slide, isPictured: boolean): void {
  const { part, presentation } = slide;
  const file = presentation.package;
  removeZoomsTo(slide);
  for (const kind of [NOTES, LEGACY_COMMENTS, MODERN_COMMENTS]) removeOwnParts(slide, kind);

  for (const relationship of file.relationshipsTo(part)) {
    if (relationship.sourcePart === presentation.part) unlist(slide, relationship.id);
    else if (relationship.sourcePart !== part) removeRelationship(relationship);
  }
  presentation.sections.unlist(slide);
  slide.entry.discard();
  file.removePart(part);

  const thumbnail = isPictured ? file.relationships.partOfType(RelationshipType.THUMBNAIL) : undefined;
  if (thumbnail !== undefined) file.removePart(thumbnail);
}

/** Removes a slide's parts of a kind. Careless copying leaves some shared with another slide, which keeps them. */
export function removeOwnParts({ part }: Slide, kind: PartKind): void {
  for (const relationship of readableRelationships(part)?.ofType(kind.relationship) ?? []) {
    const { targetPart } = relationship;
    part.relationships.remove(relationship);
    if (targetPart !== undefined && part.package.relationshipsTo(targetPart).length === 0)
      part.package.removePart(targetPart);
  }
}

/** Takes a slide out of custom shows and the like. The slide list is not searched, to keep mass removal linear. */
function unlist({ presentation }: Slide, id: string): void {
  for (const list of presentation.element.children()) {
    if (list.name === "p:sldIdLst" || list.name === "p:extLst") continue;
    for (const reference of referencesIn(list)) if (reference.id === id) removeReference(reference);
  }
}
