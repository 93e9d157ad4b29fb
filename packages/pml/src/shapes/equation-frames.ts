import { EQUATION, spellOutEquations } from "@deckwright/dml/internal";
import { createElement, NAMESPACES, type XmlElement } from "@deckwright/opc";
import { ALTERNATE_CONTENT, watch } from "@deckwright/opc/internal";
import { outermostOf } from "./elements.ts";

/** Every copy from a slide reconciles it, so a slide is searched again only once an equation has entered it. */
export class EquationTwins {
  readonly #root: XmlElement;
  #mayBeLacking: boolean | undefined;

  /** @param isNew A new slide is quickest to search now, while it is empty. */
  constructor(root: XmlElement, isNew: boolean) {
    this.#root = root;
    if (isNew) this.#follow();
  }

  /** Adds the twins that are lacking, and returns their shapes. */
  add(): XmlElement[] {
    if (!(this.#mayBeLacking ?? this.#follow())) return [];
    const shapes = addEquationTwins(this.#root);
    this.#mayBeLacking = false;
    return shapes;
  }

  #follow(): boolean {
    watch(this.#root, (changed, child) => {
      if (child?.parent === changed) this.#mayBeLacking ||= holdsEquation(child);
    });
    return (this.#mayBeLacking = holdsEquation(this.#root));
  }
}

function holdsEquation(element: XmlElement): boolean {
  return element.name === EQUATION || element.descendants(EQUATION).length > 0;
}

/** Gives each shape that has come by an equation a twin, for viewers that know no Office Math. Returns those shapes. */
function addEquationTwins(root: XmlElement): XmlElement[] {
  const holders = root
    .descendants(EQUATION)
    .filter(({ parent }) => parent?.name === "a:p")
    .flatMap((equation) => equation.ancestor("p:sp") ?? equation.ancestor("p:graphicFrame") ?? []);
  const shapes = [...new Set(holders)].filter((shape) => outermostOf(shape) === shape);
  for (const shape of shapes) {
    const twin = shape.clone();
    spellOutEquations(twin);
    const choice = createElement("mc:Choice", { "xmlns:a14": NAMESPACES.a14, Requires: "a14" });
    const wrapper = createElement(ALTERNATE_CONTENT, {}, [choice, createElement("mc:Fallback", {}, [twin])]);
    shape.parent?.insertBefore(wrapper, shape);
    choice.append(shape);
  }
  return shapes;
}
