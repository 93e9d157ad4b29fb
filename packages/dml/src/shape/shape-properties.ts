import { createElement, FormatView, type XmlElement } from "@deckwright/opc";
import { checkNumber, checkObject, invalidValue, nested, slotOf, token } from "@deckwright/opc/internal";
import { EffectFormat } from "../effects/effect-format.ts";
import { ShapeType } from "../enums.generated.ts";
import { FillFormat } from "../fill/fill-format.ts";
import { AdjustValueCollection, GEOMETRY_ELEMENTS, geometryOf } from "../geometry/adjustments.ts";
import { customGeometryElement, type CustomPath } from "../geometry/custom-geometry.ts";
import { definitionOf } from "../geometry/definition.ts";
import { evaluateGeometry, type Geometry, getPresetGeometry } from "../geometry/geometry.ts";
import { layersOf } from "../inheritance/layers.ts";
import { LineFormat } from "../line/line-format.ts";
import { ThreeDFormat } from "../three-d/three-d-format.ts";
import type { ShapeFrame } from "./shape-frame.ts";
import { readFrame, writeFrame } from "./transform.ts";

/**
 * The look and outline of a shape in any Office file (`spPr`).
 *
 * @example
 * const shape = ShapeProperties.of(drawing.xml.descendants("xdr:spPr")[0]);
 * shape.fillFormat.solidFillColor.schemeColor = SchemeColor.ACCENT2;
 */
export class ShapeProperties extends FormatView {
  @nested(".", FillFormat) declare readonly fillFormat: FillFormat;
  @nested("a:ln", LineFormat) declare readonly lineFormat: LineFormat;
  @nested(".", EffectFormat) declare readonly effectFormat: EffectFormat;
  @nested(".", ThreeDFormat) declare readonly threeDFormat: ThreeDFormat;
  @nested(".", AdjustValueCollection) declare readonly adjustments: AdjustValueCollection;

  /** The view of an `xdr:spPr`, `wps:spPr`, `pic:spPr` or the like, or of the `dgm:bg` or `dgm:whole` of SmartArt. */
  static of(properties: XmlElement): ShapeProperties {
    if (!/([:}](spPr|grpSpPr)|^dgm:(bg|whole))$/.test((properties as XmlElement | undefined)?.name ?? "")) {
      throw invalidValue("properties", "an spPr or grpSpPr element", properties);
    }
    return slotOf(properties).view(ShapeProperties);
  }

  get frame(): ShapeFrame | undefined {
    return readFrame(layersOf(this.slot).map((layer) => layer.child("a:xfrm")));
  }

  set frame(value: ShapeFrame | undefined) {
    if (value === undefined) this.slot.child("a:xfrm").remove();
    else writeFrame(this.slot.child("a:xfrm"), value);
  }

  /** Another preset starts with its own adjustments. `CUSTOM` turns the present outline into paths. */
  get shapeType(): ShapeType {
    if (this.element?.child("a:custGeom") !== undefined) return ShapeType.CUSTOM;
    return this.slot.child("a:prstGeom").read("prst", token<ShapeType>());
  }

  set shapeType(value: ShapeType) {
    if (value === this.shapeType) return;
    if (value === undefined) {
      for (const name of GEOMETRY_ELEMENTS) this.slot.child(name).remove();
    } else if (value === ShapeType.CUSTOM) {
      this.setCustomGeometry(this.getGeometry().paths);
    } else {
      const prst = this.slot.child("a:prstGeom").format("prst", token<ShapeType>(), value, "shapeType");
      this.slot.insert(createElement("a:prstGeom", { prst }, [createElement("a:avLst")]));
    }
  }

  /** The paths, text rectangle and connection sites at the shape's size, or at another. With no geometry, a rectangle's. */
  getGeometry(size: { readonly width: number; readonly height: number } | undefined = this.frame): Geometry {
    if (size !== undefined) {
      checkObject("size", size);
      checkNumber("size.width", size.width);
      checkNumber("size.height", size.height);
    }
    const [width, height] = [Math.max(size?.width ?? 0, 0), Math.max(size?.height ?? 0, 0)];
    const geometry = geometryOf(this.slot);
    const definition = geometry && definitionOf(geometry);
    return definition === undefined
      ? getPresetGeometry(ShapeType.RECTANGLE, width, height)
      : evaluateGeometry(definition, width, height);
  }

  /** Gives the shape an outline of its own, in points from its top left. It then stretches with the shape. */
  setCustomGeometry(paths: readonly CustomPath[]): void {
    const { width = 0, height = 0 } = this.frame ?? {};
    this.slot.insert(customGeometryElement(paths, width, height));
  }
}
