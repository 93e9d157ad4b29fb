import { FormatView } from "@deckwright/opc";
import { attribute, nested, points, token } from "@deckwright/opc/internal";
import { ColorFormat } from "../color/color-format.ts";
import type { BevelPresetType, MaterialPresetType } from "../enums.generated.ts";
import { Camera, LightRig } from "./scene.ts";

/** The edge of a shape's front or back face. */
export class ShapeBevel extends FormatView {
  @attribute("@prst", token<BevelPresetType>()) declare bevelType: BevelPresetType;
  /** In points. */
  @attribute("@w", points) declare width: number | undefined;
  @attribute("@h", points) declare height: number | undefined;
}

/** The body of a shape or text in three dimensions (`a:sp3d`), and the scene around it (`a:scene3d`). */
export class ThreeDFormat extends FormatView {
  /** How thick the shape is, in points. */
  @attribute("a:sp3d/@extrusionH", points) declare depth: number | undefined;
  /** Another name for {@link ThreeDFormat.depth}. */
  @attribute("a:sp3d/@extrusionH", points) declare extrusionHeight: number | undefined;
  /** How far the shape is lifted, in points. */
  @attribute("a:sp3d/@z", points) declare distanceFromGround: number | undefined;
  /** In points. */
  @attribute("a:sp3d/@contourW", points) declare contourWidth: number | undefined;
  @attribute("a:sp3d/@prstMaterial", token<MaterialPresetType>()) declare material: MaterialPresetType;
  @nested("a:sp3d/a:extrusionClr", ColorFormat) declare readonly extrusionColor: ColorFormat;
  @nested("a:sp3d/a:contourClr", ColorFormat) declare readonly contourColor: ColorFormat;
  @nested("a:sp3d/a:bevelT", ShapeBevel) declare readonly bevelTop: ShapeBevel;
  @nested("a:sp3d/a:bevelB", ShapeBevel) declare readonly bevelBottom: ShapeBevel;
  @nested("a:scene3d/a:camera", Camera) declare readonly camera: Camera;
  @nested("a:scene3d/a:lightRig", LightRig) declare readonly lightRig: LightRig;
}
