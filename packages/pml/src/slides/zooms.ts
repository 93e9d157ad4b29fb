// A zoom is a picture of a slide or section, and a link to it. It names its target by id and not by relationship,
// so neither the copier nor the reference cleaner sees it.

import type { XmlElement } from "@deckwright/opc";
import { deleteElement } from "@deckwright/opc/internal";
import { SLIDE } from "../part-kinds.ts";
import { outermostOf } from "../shapes/elements.ts";
import type { AnyShape } from "../shapes/shape.ts";
import { creationIdOf } from "./creation-id.ts";
import type { Slide } from "./slide.ts";

/** What stands for the targets of copied zooms in their new deck; `undefined` for one that stayed behind. */
export interface ZoomTargets {
  slide(id: number): Slide | undefined;
  sectionId(id: string | undefined): string | undefined;
}

/** The elements that name a frame's targets. A summary zoom has one for each of its sections. */
function targetsIn(frame: XmlElement | undefined): XmlElement[] {
  const zoom = frame?.find("a:graphic", "a:graphicData")?.child();
  return zoom?.localName.endsWith("Zm")
    ? zoom.children().filter(({ localName }) => localName.endsWith("ZmObj"))
    : [];
}

export function zoomsIn(root: XmlElement): XmlElement[] {
  return root.descendants("p:graphicFrame").filter((frame) => targetsIn(frame).length > 0);
}

/** Makes the copied zooms in an element lead to the copies of their targets. */
export function retargetZooms(root: XmlElement, targets: ZoomTargets): void {
  for (const zoom of zoomsIn(root))
    if (!targetsIn(zoom).every((each) => retarget(each, targets))) flatten(zoom);
}

function retarget(target: XmlElement, targets: ZoomTargets): boolean {
  if (target.getAttribute("sldId") === undefined) {
    const id = targets.sectionId(target.getAttribute("sectionId"));
    if (id !== undefined) target.setAttribute("sectionId", id);
    return id !== undefined;
  }
  const slide = targets.slide(Number(target.getAttribute("sldId")));
  if (slide === undefined) return false;
  target.setAttribute("sldId", String(slide.slideId));
  target.setAttribute("cId", creationIdOf(slide.element) ?? "0");
  return true;
}

/** Leaves of a zoom the plain pictures that older viewers show for it. */
function flatten(zoom: XmlElement): void {
  const wrapper = outermostOf(zoom);
  const pictures = wrapper.child("mc:Fallback")?.children() ?? [];
  for (const picture of pictures) wrapper.parent?.insertBefore(picture, wrapper);
  if (pictures.length > 0) deleteElement(wrapper);
}

/** The shapes that may be zooms to a slide: each has a fallback that links there. */
function candidatesFor({ part, presentation }: Slide): AnyShape[] {
  const linkers = new Set(part.package.relationshipsTo(part).flatMap(({ sourcePart }) => sourcePart ?? []));
  return [...linkers].flatMap((linker) =>
    linker === part || linker.contentType !== SLIDE.contentType
      ? []
      : (presentation.slides.slideOf(linker)?.shapes.descendants() ?? []),
  );
}

/** Removes the zooms to a slide. A damaged slide that links there fails before any is removed. */
export function removeZoomsTo(slide: Slide): void {
  for (const shape of candidatesFor(slide)) {
    if (Number(targetsIn(shape.element)[0]?.getAttribute("sldId")) === slide.slideId) shape.remove();
  }
}

/** Ends the zooms to a section that starts at a slide. They stay as pictures, unless all that they show goes. */
export function endZoomsToSection(
  id: string | undefined,
  start: Slide | undefined,
  withSlides: boolean,
): void {
  for (const shape of id === undefined || start === undefined ? [] : candidatesFor(start)) {
    const targets = targetsIn(shape.element);
    if (!targets.some((target) => target.getAttribute("sectionId") === id)) continue;
    if (withSlides && targets.length === 1) shape.remove();
    else flatten(shape.element);
  }
}
