import { FormatView } from "@deckwright/opc";
import {
  attribute,
  bearing,
  defineStarters,
  degrees,
  flag,
  nested,
  percent,
  points,
  token,
} from "@deckwright/opc/internal";
import { ColorFormat } from "../color/color-format.ts";
import type { FillBlendMode, PresetShadowType, RectangleAlignment } from "../enums.generated.ts";
import { FillFormat } from "../fill/fill-format.ts";

const SHADOW_COLOR = '<a:prstClr val="black"><a:alpha val="40000"/></a:prstClr>';

// A new effect can be seen at once.
defineStarters(
  '<a:blur rad="50800"/>',
  '<a:fillOverlay blend="over"><a:solidFill><a:schemeClr val="accent1"><a:alpha val="50000"/></a:schemeClr></a:solidFill></a:fillOverlay>',
  '<a:glow rad="63500"><a:schemeClr val="accent1"><a:alpha val="40000"/></a:schemeClr></a:glow>',
  `<a:innerShdw blurRad="63500" dist="50800" dir="13500000">${SHADOW_COLOR}</a:innerShdw>`,
  `<a:outerShdw blurRad="50800" dist="38100" dir="2700000">${SHADOW_COLOR}</a:outerShdw>`,
  `<a:prstShdw prst="shdw1" dist="38100" dir="2700000">${SHADOW_COLOR}</a:prstShdw>`,
  '<a:reflection blurRad="6350" stA="50000" endA="0" endPos="40000" dir="5400000" sy="-100000" algn="bl" rotWithShape="0"/>',
  '<a:softEdge rad="63500"/>',
);

/** A blur of the whole shape (`a:blur`). */
export class Blur extends FormatView {
  /** In points. */
  @attribute("@rad", points) declare radius: number | undefined;
  /** Whether the blur may spread past the shape's bounds. */
  @attribute("@grow", flag) declare grow: boolean | undefined;
}

/** A second fill blended over the first (`a:fillOverlay`). */
export class FillOverlay extends FormatView {
  @nested(".", FillFormat) declare readonly fillFormat: FillFormat;
  @attribute("@blend", token<FillBlendMode>()) declare blend: FillBlendMode | undefined;
}

/** A halo around a shape (`a:glow`). */
export class Glow extends FormatView {
  /** In points. */
  @attribute("@rad", points) declare radius: number | undefined;
  @nested(".", ColorFormat) declare readonly color: ColorFormat;
}

/** Edges that fade out (`a:softEdge`). */
export class SoftEdge extends FormatView {
  /** In points. */
  @attribute("@rad", points) declare radius: number | undefined;
}

/** An effect that is drawn at some distance from its shape. */
export abstract class OffsetEffect extends FormatView {
  /** In degrees, clockwise from the right. */
  @attribute("@dir", bearing) declare direction: number | undefined;
  /** In points. */
  @attribute("@dist", points) declare distance: number | undefined;
}

/** A shadow cast inside a shape (`a:innerShdw`). */
export class InnerShadow extends OffsetEffect {
  /** In points. */
  @attribute("@blurRad", points) declare blurRadius: number | undefined;
  @nested(".", ColorFormat) declare readonly shadowColor: ColorFormat;
}

/** One of twenty fixed shadows (`a:prstShdw`). */
export class PresetShadow extends OffsetEffect {
  @attribute("@prst", token<PresetShadowType>()) declare preset: PresetShadowType | undefined;
  @nested(".", ColorFormat) declare readonly shadowColor: ColorFormat;
}

/** An effect that is a blurred, scaled and skewed copy of its shape. */
export abstract class ProjectedEffect extends OffsetEffect {
  /** In points. */
  @attribute("@blurRad", points) declare blurRadius: number | undefined;
  /** The point that scaling and skewing hold still. */
  @attribute("@algn", token<RectangleAlignment>()) declare rectangleAlign: RectangleAlignment;
  /** In percent; a negative scale mirrors. */
  @attribute("@sx", percent) declare scaleHorizontal: number | undefined;
  @attribute("@sy", percent) declare scaleVertical: number | undefined;
  /** In degrees. */
  @attribute("@kx", degrees) declare skewHorizontal: number | undefined;
  @attribute("@ky", degrees) declare skewVertical: number | undefined;
  @attribute("@rotWithShape", flag) declare rotateShadowWithShape: boolean | undefined;
}

/** A shadow cast outside a shape (`a:outerShdw`). */
export class OuterShadow extends ProjectedEffect {
  @nested(".", ColorFormat) declare readonly shadowColor: ColorFormat;
}

/** A fading mirror image (`a:reflection`). */
export class Reflection extends ProjectedEffect {
  /** In degrees. */
  @attribute("@fadeDir", bearing) declare fadeDirection: number | undefined;
  /** In percent. */
  @attribute("@stA", percent) declare startReflectionOpacity: number | undefined;
  @attribute("@endA", percent) declare endReflectionOpacity: number | undefined;
  /** Where the fade starts and ends, in percent of the reflection. */
  @attribute("@stPos", percent) declare startPosAlpha: number | undefined;
  @attribute("@endPos", percent) declare endPosAlpha: number | undefined;
}
