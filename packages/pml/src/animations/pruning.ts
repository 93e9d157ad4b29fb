// PowerPoint repairs a deck whose timing has an empty list, or names a node that is gone.

import type { XmlElement } from "@deckwright/opc";
import { deleteElement } from "@deckwright/opc/internal";
import { removeVariant } from "../slides/variants.ts";
import { buildKeyOf, buildKeysIn } from "./builds.ts";

/** Removes a node or a build entry, and whatever that leaves empty, up to the timing itself. */
export function removeNode(node: XmlElement): void {
  const list = node.parent;
  const isLast = list?.children().length === 1;
  const owner = list?.name === "p:childTnLst" ? list.parent?.parent : undefined;
  const timing = list?.name === "p:tnLst" && list.parent?.name === "p:timing" ? list.parent : undefined;
  if (isLast && owner !== undefined) {
    removeNode(owner);
  } else if (isLast && timing !== undefined) {
    timing.children().forEach(deleteElement);
    removeVariant(timing);
  } else {
    removeFromList(node);
  }
}

/** Removes the conditions that wait for a node which is gone, and the build entries that only such nodes used. */
export function removeLooseEnds(timing: XmlElement, removed: readonly XmlElement[]): void {
  if (timing.isDiscarded || removed.length === 0) return;
  const ids = new Set(timing.descendants("p:cTn").map((common) => common.getAttribute("id")));
  for (const reference of timing.descendants("p:tn")) {
    if (reference.isDiscarded || ids.has(reference.getAttribute("val"))) continue;
    if (reference.parent?.name === "p:cond") removeFromList(reference.parent);
    else deleteElement(reference.parent);
  }
  const animated = new Set(timing.descendants("p:spTgt").map((target) => target.getAttribute("spid")));
  const [released, used] = [new Set(removed.flatMap(buildKeysIn)), new Set(buildKeysIn(timing))];
  for (const build of timing.child("p:bldLst")?.children() ?? []) {
    const key = buildKeyOf(build);
    if (!animated.has(build.getAttribute("spid")) || (released.has(key) && !used.has(key)))
      removeFromList(build);
  }
}

function removeFromList(item: XmlElement): void {
  deleteElement(item.parent?.children().length === 1 ? item.parent : item);
}
