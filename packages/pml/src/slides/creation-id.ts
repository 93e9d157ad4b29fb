import type { XmlElement } from "@deckwright/opc";
import { Extension, newGuid } from "@deckwright/opc/internal";

/** By these ids PowerPoint tells slides and shapes apart when it merges people's edits. */
const CREATION_ID = new Extension("p", "{BB962C8B-B14F-4D97-AF65-F5344CB8AC3E}", "p14:creationId");

const newNumber = (): string => String(1 + Math.floor(Math.random() * (2 ** 32 - 2)));

export function creationIdOf(slide: XmlElement): string | undefined {
  return CREATION_ID.find(slide.child("p:cSld"))?.getAttribute("val");
}

export function ensureCreationId(slide: XmlElement): string {
  const element = CREATION_ID.ensure(slide.child("p:cSld") ?? slide);
  const id = element.getAttribute("val") ?? newNumber();
  element.setAttribute("val", id);
  return id;
}

export function renewSlideCreationId(slide: XmlElement): void {
  CREATION_ID.find(slide.child("p:cSld"))?.setAttribute("val", newNumber());
}

export function renewShapeCreationIds(shape: XmlElement): void {
  for (const element of shape.descendants("a16:creationId")) element.setAttribute("id", newGuid());
}
