import { PartCopier, type XmlElement } from "@deckwright/opc";
import { cloneForExport, partOf, removedObject } from "@deckwright/opc/internal";
import { ImageStore, isImagePart } from "./image/store.ts";
import { holdLinks, restoreLinks } from "./link/held-links.ts";

/** Clones formatting or text for use beside `destination`, bringing its images and links along. */
export function importElement(element: XmlElement, destination: XmlElement): XmlElement {
  if (element.isDiscarded) throw removedObject("The object to copy");
  const [source, part] = [partOf(element), partOf(destination)];
  if (source === undefined || part === undefined) {
    const copy = cloneForExport(element);
    if (source !== undefined) holdLinks(copy, source);
    if (part !== undefined) restoreLinks(copy, part);
    return copy;
  }
  const copier = new PartCopier(part.package, (_, target) => {
    if (target.package === part.package) return target;
    return isImagePart(target) ? ImageStore.of(part.package).adopt(target) : "drop";
  });
  return copier.copyElement(element, part);
}
