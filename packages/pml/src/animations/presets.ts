// The effects that can be written. Each is a preset, by which PowerPoint names it, and the behaviours that play it.

import { createElement, type XmlElement } from "@deckwright/opc";
import {
  checkOneOf,
  deleteElement,
  describeChoices,
  insertChild,
  invalidValue,
} from "@deckwright/opc/internal";
import { EffectPresetClassType } from "../enums.generated.ts";
import { INSTANT } from "./durations.ts";
import { startAfter } from "./time-nodes.ts";

/** What an effect looks like. */
export const EffectType = {
  APPEAR: "appear",
  FADE: "fade",
  FLY: "fly",
  WIPE: "wipe",
  ZOOM: "zoom",
  /** Any other effect of a deck. It can be read, timed, moved and removed, but not added. */
  OTHER: "other",
} as const;
export type EffectType = (typeof EffectType)[keyof typeof EffectType];

/** The side that a fly or wipe works from, or the point that a zoom vanishes in. */
export const EffectSubtype = {
  /** The type has no subtypes. Given for a type that has, it means the usual one. */
  NONE: undefined,
  TOP: "top",
  RIGHT: "right",
  BOTTOM: "bottom",
  LEFT: "left",
  TOP_LEFT: "topLeft",
  TOP_RIGHT: "topRight",
  BOTTOM_LEFT: "bottomLeft",
  BOTTOM_RIGHT: "bottomRight",
  OBJECT_CENTER: "objectCenter",
  SLIDE_CENTER: "slideCenter",
} as const;
export type EffectSubtype = (typeof EffectSubtype)[keyof typeof EffectSubtype];

const { ENTRANCE, EXIT } = EffectPresetClassType;

/** A `presetSubtype` is a sum of these. */
const [TOP, RIGHT, BOTTOM, LEFT, INWARD, OUTWARD, SLIDE_CENTER] = [1, 2, 4, 8, 16, 32, 512];
const WIPE_FILTERS: Readonly<Record<number, string>> = {
  [TOP]: "up",
  [RIGHT]: "right",
  [BOTTOM]: "down",
  [LEFT]: "left",
};

/** A filter over the shape, or a property with the value that it has while the shape is away. */
type Motion = { readonly filter: string } | { readonly property: string; readonly away?: string | number };

interface Preset {
  readonly id: number;
  /** With their codes in an entrance. The first is the usual one. */
  readonly subtypes: ReadonlyMap<EffectSubtype, number>;
  motions(code: number): Motion[];
}

const NO_SUBTYPES = new Map([[EffectSubtype.NONE, 0]]);
const SIDES = [
  ["bottom", BOTTOM],
  ["top", TOP],
  ["left", LEFT],
  ["right", RIGHT],
] as const;
const CORNERS = [
  ["topLeft", TOP + LEFT],
  ["topRight", TOP + RIGHT],
  ["bottomLeft", BOTTOM + LEFT],
  ["bottomRight", BOTTOM + RIGHT],
] as const;

const PRESETS: Readonly<Record<Exclude<EffectType, "other">, Preset>> = {
  appear: { id: 1, subtypes: NO_SUBTYPES, motions: () => [] },
  fade: { id: 10, subtypes: NO_SUBTYPES, motions: () => [{ filter: "fade" }] },
  fly: {
    id: 2,
    subtypes: new Map([...SIDES, ...CORNERS]),
    motions: (code) => [
      { property: "ppt_x", ...beyondEdge(code & LEFT, code & RIGHT, "#ppt_w") },
      { property: "ppt_y", ...beyondEdge(code & TOP, code & BOTTOM, "#ppt_h") },
    ],
  },
  wipe: {
    id: 22,
    subtypes: new Map(SIDES),
    motions: (code) => [{ filter: `wipe(${WIPE_FILTERS[code] ?? ""})` }],
  },
  zoom: {
    id: 53,
    subtypes: new Map([
      ["objectCenter", INWARD],
      ["slideCenter", INWARD + SLIDE_CENTER],
    ]),
    motions: (code) => [
      ...["ppt_w", "ppt_h"].map((property) => ({ property, away: 0 })),
      { filter: "fade" },
      ...(code & SLIDE_CENTER ? ["ppt_x", "ppt_y"] : []).map((property) => ({ property, away: 0.5 })),
    ],
  },
};
const WRITABLE_TYPES = Object.values(EffectType).filter((type) => type !== EffectType.OTHER);

/** Positions are those of a shape's centre, in slide widths and heights. */
function beyondEdge(near: number, far: number, size: string): { away?: string } {
  return near ? { away: `0-${size}/2` } : far ? { away: `1+${size}/2` } : {};
}

/** All that says what an effect looks like. */
export interface Look {
  readonly type: EffectType;
  readonly subtype: EffectSubtype;
  readonly presetClassType: EffectPresetClassType | undefined;
}

/** A look that can be written. */
export interface Recipe {
  readonly preset: Preset;
  readonly code: number;
  readonly isExit: boolean;
}

export function recipeFor({ type, subtype, presetClassType }: Look): Recipe {
  checkOneOf("type", type, WRITABLE_TYPES);
  checkOneOf("presetClassType", presetClassType, [ENTRANCE, EXIT]);
  const preset = PRESETS[type];
  if (subtype !== undefined && !preset.subtypes.has(subtype)) {
    const expected =
      preset.subtypes === NO_SUBTYPES ? "EffectSubtype.NONE" : describeChoices([...preset.subtypes.keys()]);
    throw invalidValue(`The subtype of "${type}"`, expected, subtype);
  }
  const [usual = 0] = preset.subtypes.values();
  return { preset, code: preset.subtypes.get(subtype) ?? usual, isExit: presetClassType === EXIT };
}

export function hasSubtype(type: EffectType, subtype: EffectSubtype): boolean {
  return WRITABLE_TYPES.some((each) => each === type && PRESETS[each].subtypes.has(subtype));
}

/** The type and subtype that a preset stands for. Each class numbers its presets anew. */
export function identify(
  presetClassType: EffectPresetClassType | undefined,
  id: number | undefined,
  code: number | undefined,
): Look {
  const isExit = presetClassType === EXIT;
  const type = WRITABLE_TYPES.find((each) => PRESETS[each].id === id);
  if (type === undefined || !(isExit || presetClassType === ENTRANCE))
    return { type: EffectType.OTHER, subtype: EffectSubtype.NONE, presetClassType };
  const [subtype] = [...PRESETS[type].subtypes].find(([, each]) => storedCode(each, isExit) === code) ?? [];
  return { type, subtype, presetClassType };
}

function storedCode(code: number, isExit: boolean): number {
  return isExit && code & INWARD ? code - INWARD + OUTWARD : code;
}

/** Gives an effect's `p:cTn` its preset, and behaviours that play it on the `p:spTgt`. */
export function applyRecipe(common: XmlElement, recipe: Recipe, target: XmlElement, duration: number): void {
  const { preset, code, isExit } = recipe;
  const motions = preset.motions(code).map((motion) => motionBehavior(motion, recipe, target, duration));
  const end = isExit && motions.length > 0 ? duration - INSTANT : 0;
  const visibility = createElement("p:set", {}, [
    behavior(
      target,
      createElement("p:cTn", { dur: INSTANT, fill: "hold" }, [startAfter(end)]),
      "style.visibility",
    ),
    createElement("p:to", {}, [createElement("p:strVal", { val: isExit ? "hidden" : "visible" })]),
  ]);
  common.setAttribute("presetID", String(preset.id));
  common.setAttribute("presetClass", isExit ? EXIT : ENTRANCE);
  common.setAttribute("presetSubtype", String(storedCode(code, isExit)));
  // A bounce is part of the behaviours that go.
  common.setAttribute("p14:presetBounceEnd", undefined);
  deleteElement(common.child("p:childTnLst"));
  insertChild(
    common,
    createElement("p:childTnLst", {}, isExit ? [...motions, visibility] : [visibility, ...motions]),
  );
}

function motionBehavior(
  motion: Motion,
  { preset, isExit }: Recipe,
  target: XmlElement,
  dur: number,
): XmlElement {
  if ("filter" in motion) {
    return createElement("p:animEffect", { transition: isExit ? "out" : "in", filter: motion.filter }, [
      behavior(target, createElement("p:cTn", { dur })),
    ]);
  }
  const home = `#${motion.property}`;
  const { property, away = home } = motion;
  const timing = behavior(
    target,
    createElement("p:cTn", { dur, fill: isExit ? undefined : "hold" }),
    property,
  );
  if (preset === PRESETS.fly) timing.setAttribute("additive", "base");
  const keyframes = (isExit ? [home, away] : [away, home]).map((value, index) => {
    // With `#` a formula means the shape as it was drawn. An exit starts from wherever the shape is by then.
    const variant =
      typeof value === "number"
        ? createElement("p:fltVal", { val: value })
        : createElement("p:strVal", { val: isExit ? value.replace("#", "") : value });
    return createElement("p:tav", { tm: index * 100_000 }, [createElement("p:val", {}, [variant])]);
  });
  return createElement("p:anim", { calcmode: "lin", valueType: "num" }, [
    timing,
    createElement("p:tavLst", {}, keyframes),
  ]);
}

function behavior(target: XmlElement, common: XmlElement, property?: string): XmlElement {
  const element = createElement("p:cBhvr", {}, [common, createElement("p:tgtEl", {}, [target.clone()])]);
  if (property !== undefined)
    element.append(createElement("p:attrNameLst", {}, [createElement("p:attrName", {}, property)]));
  return element;
}
