import type { XmlElement } from "@deckwright/opc";
import type { Slot } from "@deckwright/opc/internal";
import { Color } from "../color/color.ts";
import { resolveColor } from "../color/resolve.ts";
import type { FillBlendMode, PresetShadowType, RectangleAlignment } from "../enums.generated.ts";
import { type EffectiveFill, effectiveFill, NO_FILL } from "../fill/effective-fill.ts";
import type { DrawingHost } from "../host.ts";
import { firstChosen, inherit, viewsOn } from "../inheritance/layers.ts";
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

export interface EffectiveOffset {
  readonly direction: number;
  readonly distance: number;
}

export interface EffectiveProjection extends EffectiveOffset {
  readonly blurRadius: number;
  readonly rectangleAlign: NonNullable<RectangleAlignment>;
  readonly scaleHorizontal: number;
  readonly scaleVertical: number;
  readonly skewHorizontal: number;
  readonly skewVertical: number;
  readonly rotateShadowWithShape: boolean;
}

export interface EffectiveReflection extends EffectiveProjection {
  readonly fadeDirection: number;
  readonly startReflectionOpacity: number;
  readonly endReflectionOpacity: number;
  readonly startPosAlpha: number;
  readonly endPosAlpha: number;
}

/** The effects that are shown; each is `undefined` when it is off. */
export interface EffectiveEffects {
  readonly blurEffect?: { readonly radius: number; readonly grow: boolean };
  readonly fillOverlayEffect?: { readonly blend: FillBlendMode; readonly fillFormat: EffectiveFill };
  readonly glowEffect?: { readonly radius: number; readonly color: Color };
  readonly innerShadowEffect?: EffectiveOffset & { readonly blurRadius: number; readonly shadowColor: Color };
  readonly outerShadowEffect?: EffectiveProjection & { readonly shadowColor: Color };
  readonly presetShadowEffect?: EffectiveOffset & {
    readonly preset: PresetShadowType;
    readonly shadowColor: Color;
  };
  readonly reflectionEffect?: EffectiveReflection;
  readonly softEdgeEffect?: { readonly radius: number };
}

const OFFSET: EffectiveOffset = { direction: 0, distance: 0 };

const PROJECTION: EffectiveProjection = {
  ...OFFSET,
  blurRadius: 0,
  rectangleAlign: "b",
  scaleHorizontal: 100,
  scaleVertical: 100,
  skewHorizontal: 0,
  skewVertical: 0,
  rotateShadowWithShape: true,
};

const REFLECTION: EffectiveReflection = {
  ...PROJECTION,
  fadeDirection: 90,
  startReflectionOpacity: 100,
  endReflectionOpacity: 0,
  startPosAlpha: 0,
  endPosAlpha: 100,
};

export const EFFECT_CONTAINERS: readonly string[] = ["a:effectLst", "a:effectDag"];

/** A list of effects is inherited whole, never effect by effect. */
export function effectiveEffects(layers: readonly XmlElement[], host: DrawingHost): EffectiveEffects {
  const list = firstChosen(layers, EFFECT_CONTAINERS);

  function read<Values extends object, Extra>(
    name: string,
    type: new (slot: Slot) => { readonly [Key in keyof Values]: Values[Key] | undefined },
    defaults: Values,
    extra?: (element: XmlElement) => Extra,
  ): Readonly<Values & Extra> | undefined {
    const element = list?.child(name);
    return (
      element && Object.freeze(Object.assign(inherit(viewsOn([element], type), defaults), extra?.(element)))
    );
  }
  const colorOf = (element: XmlElement): Color => resolveColor(element, host) ?? Color.black;
  const shadow = (element: XmlElement): { shadowColor: Color } => ({ shadowColor: colorOf(element) });
  const overlay: { blend: FillBlendMode } = { blend: "over" };
  const preset: EffectiveOffset & { preset: PresetShadowType } = { ...OFFSET, preset: "shdw1" };

  return Object.freeze({
    blurEffect: read<{ radius: number; grow: boolean }, unknown>("a:blur", Blur, { radius: 0, grow: true }),
    fillOverlayEffect: read("a:fillOverlay", FillOverlay, overlay, (element) => ({
      fillFormat: effectiveFill([element], host) ?? NO_FILL,
    })),
    glowEffect: read("a:glow", Glow, { radius: 0 }, (element) => ({ color: colorOf(element) })),
    innerShadowEffect: read("a:innerShdw", InnerShadow, { ...OFFSET, blurRadius: 0 }, shadow),
    outerShadowEffect: read("a:outerShdw", OuterShadow, PROJECTION, shadow),
    presetShadowEffect: read("a:prstShdw", PresetShadow, preset, shadow),
    reflectionEffect: read("a:reflection", Reflection, REFLECTION),
    softEdgeEffect: read("a:softEdge", SoftEdge, { radius: 0 }),
  });
}
