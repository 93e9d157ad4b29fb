import { createElement, type XmlElement } from "@deckwright/opc";
import { checkInstance, insertChildBefore, type Slot, viewOf } from "@deckwright/opc/internal";
import { asFiller, isFiller } from "../fillers.ts";
import { makeRoomForNumber } from "./number-room.ts";
import { Paragraph } from "./paragraph.ts";
import { dropStaleShrink } from "./shrink.ts";
import { TextCollection } from "./text-collection.ts";

/** The paragraphs of a text frame. When there are none, the file keeps the empty one that it requires. */
export class ParagraphCollection extends TextCollection<Paragraph> {
  readonly #body: Slot;

  /** @internal */
  constructor(body: Slot) {
    super();
    this.#body = body;
  }

  insert(index: number, item: Paragraph | string): Paragraph {
    const successor = this.successorAt(index)?.element;
    const paragraph = typeof item === "string" ? new Paragraph(item) : item;
    checkInstance("paragraph", paragraph, Paragraph);
    const element = this.adopt(paragraph, this.#body.anchor);
    const filler = this.length === 0 ? this.#body.ensure().child("a:p") : undefined;
    insertChildBefore(this.#body.ensure(), element, successor);
    filler?.discard();
    if (element === paragraph.element) makeRoomForNumber(element);
    return viewOf(element, Paragraph);
  }

  override remove(paragraph: Paragraph): void {
    super.remove(paragraph);
    const body = this.#body.ensure();
    if (body.child("a:p") === undefined) body.append(asFiller(createElement("a:p")));
  }

  override clear(): void {
    dropStaleShrink(this.#body.element, "");
    super.clear();
  }

  /** @internal */
  get parent(): XmlElement | undefined {
    return this.#body.element;
  }

  /** @internal */
  itemOf(child: XmlElement): Paragraph | undefined {
    return child.name === "a:p" && !isFiller(child) ? viewOf(child, Paragraph) : undefined;
  }
}
