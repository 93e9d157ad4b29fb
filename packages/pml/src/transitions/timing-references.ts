// PowerPoint repairs a deck whose timing names a missing shape or paragraph, or has an empty list.

import type { XmlElement } from "@deckwright/opc";
import { ALTERNATE_CONTENT, deleteElement, parseNumber } from "@deckwright/opc/internal";

const NODE_LISTS = new Set(["p:tnLst", "p:childTnLst", "p:subTnLst"]);

/** A slide's `p:timing`, in every branch of alternate content. */
export function timingsOf(slide: XmlElement): XmlElement[] {
  return [
    ...slide.children("p:timing"),
    ...slide.children(ALTERNATE_CONTENT).flatMap((wrapper) => wrapper.descendants("p:timing")),
  ];
}

/** The animation targets and build entries of a slide. Each names a shape by `spid`. */
export function shapeReferencesIn(slide: XmlElement): XmlElement[] {
  return timingsOf(slide)
    .flatMap((timing) => timing.descendants())
    .filter((element) => element.getAttribute("spid") !== undefined && element.name !== "p:subSp");
}

export function removeAnimationsOf(slide: XmlElement, shapeIds: ReadonlySet<string | undefined>): void {
  for (const reference of shapeReferencesIn(slide))
    if (shapeIds.has(reference.getAttribute("spid"))) removeAnimation(reference);
}

type ShapeFinder = (id: number) => XmlElement | undefined;

/** The animation targets that name paragraphs which their shape does not have. */
export function staleParagraphRanges(slide: XmlElement, shapeOf: ShapeFinder): XmlElement[] {
  return timingsOf(slide)
    .flatMap((timing) => timing.descendants("p:pRg"))
    .filter((range) => (parseNumber(range.getAttribute("end")) ?? 0) >= paragraphCount(range, shapeOf));
}

export function pruneParagraphRanges(slide: XmlElement, shapeOf: ShapeFinder): void {
  for (const range of staleParagraphRanges(slide, shapeOf)) {
    const count = paragraphCount(range, shapeOf);
    if ((parseNumber(range.getAttribute("st")) ?? 0) >= count) removeAnimation(range);
    else if (!range.isDiscarded) range.setAttribute("end", String(count - 1));
  }
}

function paragraphCount(range: XmlElement, shapeOf: ShapeFinder): number {
  return (
    shapeOf(Number(range.ancestor("p:spTgt")?.getAttribute("spid")))
      ?.child("p:txBody")
      ?.children("a:p").length ?? Infinity
  );
}

/** Removes the effect, trigger or build entry that an element is part of, and whatever that leaves empty. */
export function removeAnimation(reference: XmlElement): void {
  const timing = reference.ancestor("p:timing");
  if (reference.isDiscarded || timing === undefined) return;
  let doomed = reference.parent?.name === "p:bldLst" ? reference : effectAround(reference);
  for (let list = doomed?.parent; list?.children().length === 1; list = doomed?.parent) {
    doomed =
      list.name === "p:childTnLst"
        ? list.parent?.parent
        : list.name === "p:tnLst" && list.parent === timing
          ? timing
          : list;
    if (doomed === list || doomed === timing) break;
  }
  const wrapper = doomed === timing ? timing.parent?.parent : undefined;
  const isWrapperEmptied =
    wrapper?.name === ALTERNATE_CONTENT && wrapper.descendants("p:timing").length === 1;
  deleteElement(isWrapperEmptied ? wrapper : doomed);
  if (!timing.isDiscarded) removeLooseEnds(timing);
}

/** The whole effect that a target belongs to, or else its nearest time node. */
function effectAround(target: XmlElement): XmlElement | undefined {
  let nearest;
  for (let node: XmlElement | undefined = target; node !== undefined; node = node.parent) {
    if (!NODE_LISTS.has(node.parent?.name ?? "")) continue;
    if (node.child("p:cTn")?.getAttribute("presetClass") !== undefined) return node;
    nearest ??= node;
  }
  return nearest;
}

/** Removes conditions that wait for a time node which is gone, and build entries that no effect uses. */
function removeLooseEnds(timing: XmlElement): void {
  const removeFromList = (item: XmlElement | undefined): void =>
    deleteElement(item?.parent?.children().length === 1 ? item.parent : item);
  const ids = new Set(timing.descendants("p:cTn").map((node) => node.getAttribute("id")));
  for (const { parent } of timing
    .descendants("p:tn")
    .filter((trigger) => !ids.has(trigger.getAttribute("val")))) {
    if (parent?.name === "p:cond") removeFromList(parent);
    else deleteElement(parent);
  }
  const animated = new Set(timing.descendants("p:spTgt").map((target) => target.getAttribute("spid")));
  for (const build of timing.child("p:bldLst")?.children() ?? [])
    if (!animated.has(build.getAttribute("spid"))) removeFromList(build);
}
