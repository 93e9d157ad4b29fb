import { createElement, FormatView, type XmlElement } from "@deckwright/opc";
import {
  checkInstance,
  deleteElement,
  flag,
  points,
  type PropertyBinding,
  bindProperty,
  type Slot,
} from "@deckwright/opc/internal";
import { importElement } from "../import.ts";
import { hostOf } from "../host.ts";
import { firstChosen, layersOf } from "../inheritance/layers.ts";
import { EFFECT_CONTAINERS, type EffectiveEffects, effectiveEffects } from "./effective-effects.ts";
import {
  Blur,
  FillOverlay,
  Glow,
  InnerShadow,
  OuterShadow,
  PresetShadow,
  Reflection,
  SoftEdge,
} from "./effects.ts";

/** An effect that is `undefined` while it is off. Assigning the effect of another shape copies it. */
function effect<View extends FormatView>(
  name: string,
  type: new (slot: Slot) => View,
): PropertyBinding<View | undefined> {
  return bindProperty<View | undefined>(
    [],
    (slot) => {
      const own = slot.child("a:effectLst").child(name);
      return own.element && own.view(type);
    },
    (slot, value, property) => {
      if (value !== undefined) checkInstance(property, value, type);
      if (value?.element === undefined) disable(slot, name);
      else put(slot, importElement(value.element, slot.anchor));
    },
  );
}

/** The list that the theme or a placeholder gives. */
function inheritedList(slot: Slot): XmlElement | undefined {
  const list = firstChosen(
    layersOf(slot).filter((layer) => layer !== slot.element),
    EFFECT_CONTAINERS,
  );
  return list?.name === "a:effectLst" ? list : undefined;
}

/** A list hides the inherited one whole, so a new list starts with the effects that were shown. */
function ownList(slot: Slot): Slot {
  const inherited = slot.chosen(EFFECT_CONTAINERS) === undefined ? inheritedList(slot) : undefined;
  if (inherited !== undefined) slot.insert(importElement(inherited, slot.anchor));
  return slot.child("a:effectLst");
}

function put(slot: Slot, effect: XmlElement): void {
  ownList(slot).insert(effect);
}

function disable(slot: Slot, name: string): void {
  const inherited = inheritedList(slot);
  if ((slot.chosen(EFFECT_CONTAINERS) ?? inherited)?.child(name) === undefined) return;
  const list = ownList(slot);
  deleteElement(list.child(name).element);
  // An empty list is what turns inherited effects off.
  if (inherited?.child() === undefined) list.prune();
}

/**
 * The visual effects of a shape or text (`a:effectLst`). Enabling an effect that is on keeps its settings.
 *
 * @example
 * const shadow = shape.effectFormat.enableOuterShadowEffect();
 * shadow.distance = 8;
 */
export class EffectFormat extends FormatView {
  @effect("a:blur", Blur) declare blurEffect: Blur | undefined;
  @effect("a:fillOverlay", FillOverlay) declare fillOverlayEffect: FillOverlay | undefined;
  @effect("a:glow", Glow) declare glowEffect: Glow | undefined;
  @effect("a:innerShdw", InnerShadow) declare innerShadowEffect: InnerShadow | undefined;
  @effect("a:outerShdw", OuterShadow) declare outerShadowEffect: OuterShadow | undefined;
  @effect("a:prstShdw", PresetShadow) declare presetShadowEffect: PresetShadow | undefined;
  @effect("a:reflection", Reflection) declare reflectionEffect: Reflection | undefined;
  @effect("a:softEdge", SoftEdge) declare softEdgeEffect: SoftEdge | undefined;

  /** Whether no effect is stated here. */
  get isNoEffects(): boolean {
    return this.slot.chosen(EFFECT_CONTAINERS)?.child() === undefined;
  }

  /** @param radius In points. */
  setBlurEffect(radius: number, grow: boolean): Blur {
    const slot = this.slot.child("a:effectLst").child("a:blur");
    const attributes = {
      rad: slot.format("rad", points, radius, "radius"),
      grow: slot.format("grow", flag, grow, "grow"),
    };
    put(this.slot, createElement("a:blur", attributes));
    return slot.view(Blur);
  }

  disableBlurEffect(): void {
    this.blurEffect = undefined;
  }

  enableFillOverlayEffect(): FillOverlay {
    return this.#enable("a:fillOverlay", FillOverlay);
  }

  disableFillOverlayEffect(): void {
    this.fillOverlayEffect = undefined;
  }

  enableGlowEffect(): Glow {
    return this.#enable("a:glow", Glow);
  }

  disableGlowEffect(): void {
    this.glowEffect = undefined;
  }

  enableInnerShadowEffect(): InnerShadow {
    return this.#enable("a:innerShdw", InnerShadow);
  }

  disableInnerShadowEffect(): void {
    this.innerShadowEffect = undefined;
  }

  enableOuterShadowEffect(): OuterShadow {
    return this.#enable("a:outerShdw", OuterShadow);
  }

  disableOuterShadowEffect(): void {
    this.outerShadowEffect = undefined;
  }

  enablePresetShadowEffect(): PresetShadow {
    return this.#enable("a:prstShdw", PresetShadow);
  }

  disablePresetShadowEffect(): void {
    this.presetShadowEffect = undefined;
  }

  enableReflectionEffect(): Reflection {
    return this.#enable("a:reflection", Reflection);
  }

  disableReflectionEffect(): void {
    this.reflectionEffect = undefined;
  }

  enableSoftEdgeEffect(): SoftEdge {
    return this.#enable("a:softEdge", SoftEdge);
  }

  disableSoftEdgeEffect(): void {
    this.softEdgeEffect = undefined;
  }

  /** The effects as they are shown, through placeholders, styles and the theme. */
  getEffective(): EffectiveEffects {
    return effectiveEffects(layersOf(this.slot), hostOf(this.slot.anchor));
  }

  #enable<View extends FormatView>(name: string, type: new (slot: Slot) => View): View {
    const slot = ownList(this.slot).child(name);
    slot.ensure();
    return slot.view(type);
  }
}
