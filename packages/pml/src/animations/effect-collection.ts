import { Collection, DeckwrightError, type XmlElement } from "@deckwright/opc";
import { checkInstance, invalidValue, removedObject } from "@deckwright/opc/internal";
import { type AnyShape, Shape } from "../shapes/shape.ts";
import type { BaseSlide } from "../slides/base-slide.ts";
import { type Cue, readCues } from "./cues.ts";
import { Effect } from "./effect.ts";
import type { Sequence } from "./sequence.ts";

/** Effects in the order in which they play. */
export abstract class EffectCollection extends Collection<Effect> {
  readonly slide: BaseSlide;
  #read:
    { root: XmlElement; revision: number | undefined; cues: Map<Effect, Cue>; effects: Effect[] } | undefined;

  /** @internal */
  constructor(slide: BaseSlide) {
    super();
    this.slide = slide;
  }

  /** The XML behind this object (`p:seq`), if there is any yet. */
  abstract get element(): XmlElement | undefined;

  /** The effects on a shape and on its parts. */
  getEffectsByShape(shape: AnyShape): Effect[] {
    checkInstance("shape", shape, Shape);
    return this.items().filter(({ targetShape }) => targetShape === shape);
  }

  /** @internal */
  items(): readonly Effect[] {
    return this.#current.effects;
  }

  /** @internal */
  override isGone({ element }: Effect): boolean {
    return element.isDiscarded;
  }

  /** @internal */
  get cues(): Cue[] {
    return [...this.#current.cues.values()];
  }

  /** @internal Throws unless the effect is one of these. */
  cueOf(effect: Effect): Cue {
    checkInstance("effect", effect, Effect);
    const cue = this.#current.cues.get(effect);
    if (cue !== undefined) return cue;
    throw effect.sequence === this
      ? removedObject("The effect")
      : invalidValue("effect", "a member of this sequence", effect);
  }

  /** @internal This collection, if one of its effects may be changed. */
  editable(_effect: Effect): Sequence {
    throw new DeckwrightError("UNSUPPORTED", "The effects of an interactive sequence cannot be changed");
  }

  /** @internal */
  effectOf(element: XmlElement): Effect {
    return element.view instanceof Effect ? element.view : new Effect(element, this);
  }

  /** @internal The shape that a `p:spTgt` names. */
  shapeOf(target: XmlElement | undefined): AnyShape | undefined {
    const { tree } = this.slide;
    const element = target && tree.elementOf(Number(target.getAttribute("spid")));
    return element && tree.viewOf(element);
  }

  /** @internal Brings the effects in step with any edits of the text. */
  settle(): void {
    this.slide.tree.animatedText.sync();
  }

  get #current(): { cues: Map<Effect, Cue>; effects: Effect[] } {
    this.settle();
    const root = this.slide.element;
    const revision = root.document?.revision;
    if (this.#read?.root !== root || this.#read.revision !== revision) {
      const cues = new Map(readCues(this.element).map((cue) => [this.effectOf(cue.effect), cue]));
      this.#read = { root, revision, cues, effects: [...cues.keys()] };
    }
    return this.#read;
  }
}
