// PowerPoint repairs a deck whose timing names a missing shape or paragraph.

import type { XmlElement } from "@deckwright/opc";
import { readCues, writeCues } from "./cues.ts";
import { removeLooseEnds, removeNode } from "./pruning.ts";
import { mainSequenceOf, readRange, timingsOf } from "./time-nodes.ts";

const NODE_LISTS = new Set(["p:tnLst", "p:childTnLst", "p:subTnLst"]);

export type ShapeFinder = (id: number) => XmlElement | undefined;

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

export function paragraphRangesIn(slide: XmlElement): XmlElement[] {
  return timingsOf(slide).flatMap((timing) => timing.descendants("p:pRg"));
}

/** The id of the shape that a paragraph range lies in. */
export function shapeIdOf(range: XmlElement): number {
  return Number(range.ancestor("p:spTgt")?.getAttribute("spid"));
}

/** The animation targets that name paragraphs which their shape does not have. */
export function staleParagraphRanges(slide: XmlElement, shapeOf: ShapeFinder): XmlElement[] {
  return paragraphRangesIn(slide).filter((range) => readRange(range).end >= paragraphCount(range, shapeOf));
}

export function pruneParagraphRanges(slide: XmlElement, shapeOf: ShapeFinder): void {
  for (const range of staleParagraphRanges(slide, shapeOf)) {
    const count = paragraphCount(range, shapeOf);
    if (readRange(range).start >= count) removeAnimation(range);
    else if (!range.isDiscarded) range.setAttribute("end", String(count - 1));
  }
}

function paragraphCount(range: XmlElement, shapeOf: ShapeFinder): number {
  return shapeOf(shapeIdOf(range))?.child("p:txBody")?.children("a:p").length ?? Infinity;
}

/** Removes the effect, trigger or build entry that an element is part of, and whatever that leaves empty. */
export function removeAnimation(reference: XmlElement): void {
  const timing = reference.ancestor("p:timing");
  if (reference.isDiscarded || timing === undefined) return;
  const sequence = mainSequenceOf(timing);
  const cues = readCues(sequence);
  const around = nodesAround(reference);
  const others = cues.filter(({ effect }) => !around.includes(effect));
  if (sequence !== undefined && others.length < cues.length) {
    writeCues(sequence, others);
    return;
  }
  const effect = around.find((node) => node.child("p:cTn")?.getAttribute("presetClass") !== undefined);
  const doomed = reference.parent?.name === "p:bldLst" ? reference : (effect ?? around[0]);
  if (doomed === undefined) return;
  removeNode(doomed);
  removeLooseEnds(timing, [doomed]);
}

/** The time nodes that an element lies in, nearest first. */
function nodesAround(element: XmlElement): XmlElement[] {
  const { parent } = element;
  if (parent === undefined) return [];
  return NODE_LISTS.has(parent.name) ? [element, ...nodesAround(parent)] : nodesAround(parent);
}
