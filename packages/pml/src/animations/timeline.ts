import type { XmlElement } from "@deckwright/opc";
import type { AnyShape } from "../shapes/shape.ts";
import type { BaseSlide } from "../slides/base-slide.ts";
import { EffectCollection } from "./effect-collection.ts";
import { Sequence } from "./sequence.ts";
import { sequencesOf, startConditionsOf, timingsOf } from "./time-nodes.ts";

/** The animations of a slide (`p:timing`). */
export class AnimationTimeline {
  /** The effects that play as the show steps through the slide. */
  readonly mainSequence: Sequence;
  readonly #slide: BaseSlide;

  /** @internal */
  constructor(slide: BaseSlide) {
    this.#slide = slide;
    this.mainSequence = new Sequence(slide);
  }

  /** The XML behind this object, if there is any yet. */
  get element(): XmlElement | undefined {
    return timingsOf(this.#slide.element)[0];
  }

  /** The sequences that a click on a shape sets off, as they are now. */
  get interactiveSequences(): InteractiveSequence[] {
    this.mainSequence.settle();
    return sequencesOf(this.element, "interactiveSeq").map((element) =>
      element.view instanceof InteractiveSequence
        ? element.view
        : new InteractiveSequence(this.#slide, element),
    );
  }
}

/** Effects that a click on a shape sets off, such as playing a video. They can be read but not changed. */
export class InteractiveSequence extends EffectCollection {
  readonly #element: XmlElement;

  /** @internal */
  constructor(slide: BaseSlide, element: XmlElement) {
    super(slide);
    this.#element = element;
    element.view = this;
  }

  get element(): XmlElement {
    return this.#element;
  }

  /** The shape to click; `undefined` if something else, such as a bookmark in a video, starts the sequence. */
  get triggerShape(): AnyShape | undefined {
    return this.shapeOf(startConditionsOf(this.#element)[0]?.find("p:tgtEl", "p:spTgt"));
  }
}
