import { RelationshipType } from "@deckwright/opc";
import { referencesIn, removeReference, removeRelationship } from "@deckwright/opc/internal";
import { NOTES, relatedPart } from "../part-kinds.ts";
import type { Slide } from "./slide.ts";

/** Removes a slide and every trace of it. */
export function removeSlide(slide: Slide, isFirst: boolean): void {
  const { part, presentation } = slide;
  const file = presentation.package;
  const notes = relatedPart(part, NOTES);
  const isOwnNotes =
    notes !== undefined && file.relationshipsTo(notes).every(({ sourcePart }) => sourcePart === part);
  if (isOwnNotes) file.removePart(notes);

  for (const relationship of file.relationshipsTo(part)) {
    if (relationship.sourcePart === presentation.part) unlist(slide, relationship.id);
    else if (relationship.sourcePart !== part) removeRelationship(relationship);
  }
  presentation.sections.unlist(slide);
  slide.entry.discard();
  file.removePart(part);

  // The file's preview is a picture of its first slide.
  const thumbnail = isFirst ? file.relationships.partOfType(RelationshipType.THUMBNAIL) : undefined;
  if (thumbnail !== undefined) file.removePart(thumbnail);
}

/** Takes a slide out of custom shows and the like. The slide list is not searched, to keep mass removal linear. */
function unlist({ presentation }: Slide, id: string): void {
  for (const list of presentation.element.children()) {
    if (list.name === "p:sldIdLst" || list.name === "p:extLst") continue;
    for (const reference of referencesIn(list)) if (reference.id === id) removeReference(reference);
  }
}
