import type { Paragraph } from "@deckwright/dml";
import { ElementView, type XmlElement } from "@deckwright/opc";
import { checkOneOf, integer, invalidCall, token } from "@deckwright/opc/internal";
import { EffectPresetClassType, EffectTriggerType } from "../enums.generated.ts";
import type { AnyShape } from "../shapes/shape.ts";
import { delayOf, durationOf, setDelay, setDuration } from "./durations.ts";
import type { EffectCollection } from "./effect-collection.ts";
import {
  applyRecipe,
  type EffectSubtype,
  EffectType,
  hasSubtype,
  identify,
  type Look,
  recipeFor,
} from "./presets.ts";
import { toDelay, toDuration, USUAL_DURATION } from "./seconds.ts";
import { commonOf, rangeOf, targetOf } from "./time-nodes.ts";

/** One line of PowerPoint's animation pane: something that happens to a shape or to a part of it. */
export class Effect extends ElementView {
  /** The sequence that plays this effect. */
  readonly sequence: EffectCollection;
  readonly timing: EffectTiming = new EffectTiming(this);

  /** @internal */
  constructor(element: XmlElement, sequence: EffectCollection) {
    super(element);
    this.sequence = sequence;
  }

  /** `undefined` if the effect names no shape, or one that is missing. */
  get targetShape(): AnyShape | undefined {
    return this.sequence.shapeOf(targetOf(this.element));
  }

  /** The paragraphs that the effect is limited to; none if it is not. */
  get targetParagraphs(): Paragraph[] {
    this.sequence.settle();
    const [shape, range] = [this.targetShape, rangeOf(this.element)];
    if (range === undefined || shape?.kind !== "autoShape" || this.element.isDiscarded) return [];
    return shape.textFrame.paragraphs.toArray().slice(range.start, range.end + 1);
  }

  /** Assigning keeps the target and the timing, and the subtype if the new type has it. */
  get type(): EffectType {
    return this.#look.type;
  }

  set type(type: EffectType) {
    const { subtype, presetClassType } = this.#look;
    this.#restyle({ type, subtype: hasSubtype(type, subtype) ? subtype : undefined, presetClassType });
  }

  get subtype(): EffectSubtype {
    return this.#look.subtype;
  }

  set subtype(subtype: EffectSubtype) {
    this.#restyle({ ...this.#look, subtype });
  }

  /** An entrance can be made an exit, and an exit an entrance. */
  get presetClassType(): EffectPresetClassType | undefined {
    return token<EffectPresetClassType>().parse(this.#stated("presetClass")) || undefined;
  }

  set presetClassType(presetClassType: EffectPresetClassType) {
    this.#restyle({ ...this.#look, presetClassType });
  }

  /** PowerPoint's number for the effect within its class. It tells apart the effects of type `OTHER`. */
  get presetId(): number | undefined {
    return integer.parse(this.#stated("presetID"));
  }

  /** PowerPoint's number for the variant of the preset. */
  get presetSubtype(): number | undefined {
    return integer.parse(this.#stated("presetSubtype"));
  }

  /** Removes the effect. The others keep their triggers. */
  remove(): void {
    this.sequence.editable(this).remove(this);
  }

  #stated(name: string): string {
    return commonOf(this.element)?.getAttribute(name) ?? "";
  }

  get #look(): Look {
    return identify(this.presetClassType, this.presetId, this.presetSubtype);
  }

  #restyle(look: Look): void {
    const sequence = this.sequence.editable(this);
    const [old, common, target] = [this.#look, this.element.child("p:cTn"), targetOf(this.element)];
    if (
      look.type === old.type &&
      look.subtype === old.subtype &&
      look.presetClassType === old.presetClassType
    )
      return;
    const isReplaceable =
      old.presetClassType === EffectPresetClassType.ENTRANCE ||
      old.presetClassType === EffectPresetClassType.EXIT;
    if (!isReplaceable || common === undefined || target === undefined)
      throw invalidCall(
        "Only an entrance or exit can be given another look; remove this effect and add a new one",
      );
    if (look.type === EffectType.OTHER && old.type === EffectType.OTHER)
      throw invalidCall('An effect of type "other" has no subtype or class to choose; set its type first');
    const recipe = recipeFor(look);
    sequence.change(this, () =>
      applyRecipe(common, recipe, target, durationOf(this.element) || USUAL_DURATION),
    );
  }
}

/** When an effect starts and how long it takes. The effects that come after it move with every change. */
export class EffectTiming {
  readonly #effect: Effect;

  /** @internal */
  constructor(effect: Effect) {
    this.#effect = effect;
  }

  get triggerType(): EffectTriggerType {
    return this.#effect.sequence.cueOf(this.#effect).trigger;
  }

  set triggerType(value: EffectTriggerType) {
    checkOneOf("triggerType", value, Object.values(EffectTriggerType));
    this.#effect.sequence.editable(this.#effect).retrigger(this.#effect, value);
  }

  /** How long the effect waits after its trigger, in seconds. */
  get triggerDelayTime(): number {
    return delayOf(this.#effect.element) / 1000;
  }

  set triggerDelayTime(value: number) {
    const delay = toDelay(value);
    if (value !== this.triggerDelayTime) this.#change((element) => setDelay(element, delay));
  }

  /** One run of the effect, in seconds. It is 0, and stays so, for one that takes no time, such as `APPEAR`. */
  get duration(): number {
    return durationOf(this.#effect.element) / 1000;
  }

  set duration(value: number) {
    if (value === this.duration) return;
    const duration = toDuration(value);
    if (this.#effect.presetClassType === EffectPresetClassType.MEDIA_CALL)
      throw invalidCall("The duration of a media effect is that of its clip, and cannot be set");
    this.#change((element) => setDuration(element, duration));
  }

  #change(edit: (element: XmlElement) => void): void {
    const effect = this.#effect;
    effect.sequence.editable(effect).change(effect, () => edit(effect.element));
  }
}
