import { createElement, FormatView } from "@deckwright/opc";
import {
  checkInstance,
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
      else slot.child("a:effectLst").insert(importElement(value.element, slot.anchor));
    },
  );
}

function disable(slot: Slot, name: string): void {
  slot.child("a:effectLst").child(name).remove();
  // An effect that the theme or a placeholder gives is turned off by a list that lacks it.
  const shown = firstChosen(layersOf(slot), EFFECT_CONTAINERS);
  if (shown?.name !== "a:effectLst" || shown.child(name) === undefined) return;
  const rest = shown.children().filter((other) => other.name !== name);
  slot.insert(
    createElement(
      "a:effectLst",
      {},
      rest.map((other) => importElement(other, slot.anchor)),
    ),
  );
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
    this.slot.child("a:effectLst").insert(createElement("a:blur", attributes));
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
    const slot = this.slot.child("a:effectLst").child(name);
    slot.ensure();
    return slot.view(type);
  }
}
