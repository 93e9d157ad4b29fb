import {
  type AdjustValueCollection,
  type CustomPath,
  type Geometry,
  ShapeStyle,
  type ShapeType,
} from "@deckwright/dml";
import { defineStarters, nested } from "@deckwright/opc/internal";
import { SHAPE_STYLE } from "./markup.ts";
import { Shape } from "./shape.ts";

defineStarters(SHAPE_STYLE);

/** A shape that has an outline: a preset or paths of its own. */
export abstract class GeometryShape extends Shape {
  /** The theme's styles that apply where the shape states no fill, line, effect or font. */
  @nested("p:style", ShapeStyle) declare readonly shapeStyle: ShapeStyle;

  /** Another preset starts with its own adjustments. `CUSTOM` turns the present outline into paths. */
  get shapeType(): ShapeType {
    return this.properties.shapeType;
  }

  set shapeType(value: ShapeType) {
    this.reshape(() => (this.properties.shapeType = value));
  }

  /** The handles of the outline, such as the roundness of corners. */
  get adjustments(): AdjustValueCollection {
    const { adjustments } = this.properties;
    adjustments.onChange ??= () => this.afterReshape();
    return adjustments;
  }

  /** The paths, text rectangle and connection sites, in points from the shape's top left: at its size, or at another. */
  getGeometry(size?: { readonly width: number; readonly height: number }): Geometry {
    return this.properties.getGeometry(size);
  }

  /**
   * Gives the shape an outline of its own, in points from its top left. It then stretches with the shape.
   *
   * @example
   * shape.setCustomGeometry([
   *   { commands: [{ type: "moveTo", x: 0, y: 50 }, { type: "lineTo", x: 40, y: 0 }, { type: "lineTo", x: 80, y: 50 }, { type: "close" }] },
   * ]);
   */
  setCustomGeometry(paths: readonly CustomPath[]): void {
    this.reshape(() => this.properties.setCustomGeometry(paths));
  }

  /** @internal A new outline numbers its sites anew, so each connector moves to the one nearest its old. */
  reshape(change: () => void): void {
    const { connections } = this;
    const oldSites = connections.length === 0 ? [] : this.getGeometry().connectionSites;
    change();
    for (const connection of connections) {
      const { x, y } = oldSites[Number(connection.getAttribute("idx"))] ?? { x: 0, y: 0 };
      const distances = this.getGeometry().connectionSites.map((site) => Math.hypot(site.x - x, site.y - y));
      if (distances.length === 0) connection.discard();
      else connection.setAttribute("idx", String(distances.indexOf(Math.min(...distances))));
    }
    this.afterReshape();
  }
}
