// Text outside placeholders takes its defaults from the presentation part, which does not travel with a slide.

import { Paragraph } from "@deckwright/dml";
import { createElement, type XmlElement } from "@deckwright/opc";
import {
  convertValuesToTransitional,
  insertChild,
  Slot,
  typeOf,
  viewOf,
  watch,
} from "@deckwright/opc/internal";
import { placeholderOf } from "../layouts/placeholder-matching.ts";
import type { PresentationDocument } from "../presentation/document.ts";
import { type Scale, scaleElement } from "../presentation/scaling.ts";

const LEVELS = Array.from({ length: 9 }, (_, level) => `a:lvl${level + 1}pPr`);
const PARAGRAPH_DEFAULTS = { marL: "0", indent: "0", algn: "l", rtl: "0" };
const RUN_DEFAULTS = { sz: "1800", b: "0", i: "0" };
/** A shape's own style ranks above the defaults in these, so there they must not be stated. */
const STYLED = /Fill$|^a:(latin|ea|cs)$/;

function otherStyleOf({ masters }: PresentationDocument): XmlElement | undefined {
  return masters.at(0)?.element.find("p:txStyles", "p:otherStyle");
}

function defaultListOf(presentation: PresentationDocument): XmlElement | undefined {
  return presentation.element.child("p:defaultTextStyle") ?? otherStyleOf(presentation);
}

/** A deck's defaults for each level, with all that shows stated. */
function defaultsOf(presentation: PresentationDocument): XmlElement {
  const list = defaultListOf(presentation);
  const filled = (
    name: string,
    stated: XmlElement | undefined,
    defaults: Readonly<Record<string, string>>,
  ): XmlElement =>
    createElement(
      name,
      Object.fromEntries(
        Object.entries(defaults).map(([key, value]) => [key, stated?.getAttribute(key) ?? value]),
      ),
      stated
        ?.clone()
        .children()
        .filter((child) => child.name !== "a:defRPr" && child.name !== "a:extLst"),
    );
  const levels = LEVELS.map((name) => {
    const level = filled(name, list?.child(name), PARAGRAPH_DEFAULTS);
    level.append(filled("a:defRPr", list?.find(name, "a:defRPr"), RUN_DEFAULTS));
    return level;
  });
  const defaults = createElement("a:lstStyle", {}, levels);
  if (presentation.package.isStrict) convertValuesToTransitional(defaults);
  return defaults;
}

/** Takes out of `own` what `other` has as well. Returns whether anything is left. */
function subtract(own: XmlElement, other: XmlElement | undefined): boolean {
  for (const [name, value] of Object.entries(own.attributes))
    if (other?.getAttribute(name) === value) own.setAttribute(name, undefined);
  for (const child of own.children()) {
    const counterpart = other?.child(child.name);
    if (
      child.name === "a:defRPr" ? !subtract(child, counterpart) : child.toString() === counterpart?.toString()
    )
      child.remove();
  }
  return own.attributeList.length > 0 || own.child() !== undefined;
}

/** For each destination, the last result and what it was worked out from: slides mostly come one by one from one deck. */
const lastUnshared = new WeakMap<PresentationDocument, { basis: unknown[]; levels: readonly XmlElement[] }>();

const changes = new WeakMap<XmlElement, number>();

/** A list that differs once anything in an element has changed. */
function stateOf(element: XmlElement | undefined): unknown[] {
  if (element !== undefined && !changes.has(element)) {
    changes.set(element, 0);
    watch(element, () => changes.set(element, (changes.get(element) ?? 0) + 1));
  }
  return [element, element && changes.get(element)];
}

/** For each level that differs, what the source's text has by default and the destination's lacks. */
export function unsharedDefaults(
  source: PresentationDocument,
  destination: PresentationDocument,
  scale: Scale | undefined,
  keepsLook: boolean,
): readonly XmlElement[] {
  const model = keepsLook ? source : destination;
  const basis = [
    JSON.stringify(scale),
    ...stateOf(defaultListOf(model)),
    ...stateOf(defaultListOf(destination)),
  ];
  const last = lastUnshared.get(destination);
  if (last?.basis.every((item, index) => item === basis[index]) === true) return last.levels;

  const [wanted, given] = [defaultsOf(model), defaultsOf(destination)];
  if (scale !== undefined) scaleElement(wanted, scale);
  const levels = wanted.children().filter((level) => subtract(level, given.child(level.name)));
  lastUnshared.set(destination, { basis, levels });
  return levels;
}

/** States defaults in the list style of each shape whose text would take them from the presentation. */
export function stateDefaults(root: XmlElement, levels: readonly XmlElement[]): void {
  if (levels.length === 0) return;
  for (const body of root.descendants("p:txBody")) {
    const shape = body.parent;
    if (shape === undefined || placeholderOf(shape) !== undefined) continue;
    const used = new Set(
      body
        .children("a:p")
        .map((paragraph) => LEVELS[Number(paragraph.child("a:pPr")?.getAttribute("lvl") ?? 0)]),
    );
    for (const level of levels.filter(({ name }) => used.has(name))) {
      fillIn(
        new Slot(body).child("a:lstStyle").child(level.name).ensure(),
        level,
        shape.child("p:style") !== undefined,
      );
    }
  }
}

/** States in `target` what it leaves to `defaults`. */
export function fillIn(target: XmlElement, defaults: XmlElement, isStyled: boolean): void {
  for (const [name, value] of Object.entries(defaults.attributes))
    target.setAttribute(name, target.getAttribute(name) ?? value);
  for (const child of defaults.children()) {
    const rivals = typeOf(target)?.child(child.name)?.rivals;
    const isStated = target.children().some(({ name }) => name === child.name || rivals?.has(name));
    if (child.name === "a:defRPr" || LEVELS.includes(child.name))
      fillIn(new Slot(target).child(child.name).ensure(), child, isStyled);
    else if (rivals !== undefined && !isStated && !(isStyled && STYLED.test(child.name)))
      insertChild(target, child.clone());
  }
}

/** Cells ignore list styles, so text that is to be scaled has to state its size run by run. */
export function stateTableTextSize(root: XmlElement, source: PresentationDocument): void {
  const size = otherStyleOf(source)?.find("a:lvl1pPr", "a:defRPr")?.getAttribute("sz") ?? RUN_DEFAULTS.sz;
  for (const paragraph of root.descendants("a:tbl").flatMap((table) => table.descendants("a:p"))) {
    const runs = paragraph
      .children()
      .filter(({ name }) => name === "a:r" || name === "a:fld" || name === "a:br");
    for (const slot of [
      ...runs.map((run) => new Slot(run).child("a:rPr")),
      ...viewOf(paragraph, Paragraph).equations.flatMap((equation) => equation.ensureFormats()),
      new Slot(paragraph).child("a:endParaRPr"),
    ]) {
      slot.ensure().setAttribute("sz", slot.element?.getAttribute("sz") ?? size);
    }
  }
}
