// What came after the standard, such as a duration or morph, stands in an `mc:Choice` with a plainer fallback.

import { createElement, NAMESPACES, type XmlElement } from "@deckwright/opc";
import { ALTERNATE_CONTENT, insertChild } from "@deckwright/opc/internal";
import { removeVariant, variantsOf } from "../slides/variants.ts";

export const DURATION = "p14:dur";

/** The child of a `p:transition` that says what it looks like. */
export function effectOf(transition: XmlElement | undefined): XmlElement | undefined {
  return transition?.children().find(({ name }) => name !== "p:sndAc" && name !== "p:extLst");
}

export function replaceEffect(transition: XmlElement, effect: XmlElement | undefined): void {
  effectOf(transition)?.remove();
  if (effect !== undefined) transition.insertBefore(effect, transition.child());
}

/** Makes this the slide's one transition, in the form that its content needs. */
export function writeTransition(slide: XmlElement, transition: XmlElement): void {
  const old = variantsOf(slide, "p:transition");
  const isEmpty = transition.child() === undefined && Object.keys(transition.attributes).length === 0;
  const markup = isEmpty ? undefined : wrap(transition, old);
  // The new transition names the same sound as the old, so no relationship is released.
  old.forEach(removeVariant);
  if (markup !== undefined) insertChild(slide, markup);
}

function wrap(transition: XmlElement, old: readonly XmlElement[]): XmlElement {
  const effect = effectOf(transition);
  const isNewer = effect !== undefined && effect.namespaceUri !== NAMESPACES.p;
  if (!isNewer && transition.getAttribute(DURATION) === undefined) return transition;

  const fallback = transition.clone();
  fallback.setAttribute(DURATION, undefined);
  if (isNewer) {
    const standIn = effectOf(old[0])?.name === effect.name ? effectOf(old.at(-1)) : undefined;
    const isUsable = standIn !== undefined && standIn.namespaceUri === NAMESPACES.p;
    replaceEffect(fallback, isUsable ? standIn.clone() : createElement("p:fade"));
  }
  const [prefix, uri] = isNewer
    ? [effect.qname.prefix || "ext", effect.namespaceUri]
    : ["p14", NAMESPACES.p14];
  return createElement(ALTERNATE_CONTENT, {}, [
    createElement("mc:Choice", { [`xmlns:${prefix}`]: uri, Requires: prefix }, [transition]),
    createElement("mc:Fallback", {}, [fallback]),
  ]);
}
