import { createElement, type XmlElement } from "@deckwright/opc";
import {
  checkInstance,
  checkString,
  insertChild,
  insertChildBefore,
  newGuid,
  type Slot,
  viewOf,
} from "@deckwright/opc/internal";
import { Portion } from "./portion.ts";
import { ANY_BREAK, createLineBreak, isPortion, portionText, setPortionText } from "./runs.ts";
import { TextCollection } from "./text-collection.ts";

/** The portions of a paragraph, whose texts together are the paragraph's. */
export class PortionCollection extends TextCollection<Portion> {
  readonly #paragraph: XmlElement;

  /** @internal */
  constructor(slot: Slot) {
    super();
    this.#paragraph = slot.anchor;
  }

  insert(index: number, item: Portion | string): Portion {
    const successor = this.successorAt(index)?.element;
    const portion = typeof item === "string" ? new Portion(item) : item;
    checkInstance("portion", portion, Portion);
    const element = insertChildBefore(this.#paragraph, this.adopt(portion, this.#paragraph), successor);
    setPortionText(element, portionText(element));
    return viewOf(element, Portion);
  }

  /** Adds a break that starts a new line, but not a new paragraph with its own bullet. */
  addLineBreak(): Portion {
    return new Portion(insertChild(this.#paragraph, createLineBreak(this.at(-1)?.portionFormat.element)));
  }

  /**
   * Adds text that the viewer keeps up to date.
   *
   * @param type `slidenum`, `datetime`, or `datetime1` to `datetime13` for a fixed format.
   * @param text What shows until the viewer updates it.
   */
  addField(type: string, text: string = ""): Portion {
    checkString("type", type);
    checkString("text", text);
    const line = text.split(ANY_BREAK).join(" ");
    const field = createElement("a:fld", { id: newGuid(), type }, [createElement("a:t", {}, line)]);
    return new Portion(insertChild(this.#paragraph, field));
  }

  /** @internal */
  get parent(): XmlElement | undefined {
    return this.#paragraph;
  }

  /** @internal */
  itemOf(child: XmlElement): Portion | undefined {
    return isPortion(child) ? viewOf(child, Portion) : undefined;
  }
}
