import { checkBoolean, checkNumber } from "@deckwright/opc/internal";
import type { Rectangle } from "../geometry/geometry.ts";

/** An immutable position, size, flips and rotation. A shape is flipped first, then turned about its centre. */
export class ShapeFrame {
  /** In points. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly flipH: boolean | undefined;
  readonly flipV: boolean | undefined;
  /** In degrees, clockwise. */
  readonly rotation: number;

  constructor(
    x: number,
    y: number,
    width: number,
    height: number,
    flipH?: boolean,
    flipV?: boolean,
    rotation: number = 0,
  ) {
    checkNumber("x", x);
    checkNumber("y", y);
    checkNumber("width", width);
    checkNumber("height", height);
    if (flipH !== undefined) checkBoolean("flipH", flipH);
    if (flipV !== undefined) checkBoolean("flipV", flipV);
    checkNumber("rotation", rotation);
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.flipH = flipH;
    this.flipV = flipV;
    this.rotation = rotation;
    Object.freeze(this);
  }

  get centerX(): number {
    return this.x + this.width / 2;
  }

  get centerY(): number {
    return this.y + this.height / 2;
  }

  get rectangle(): Rectangle {
    const { x, y, width, height } = this;
    return Object.freeze({ x, y, width, height });
  }

  /** A copy, with any changes: `shape.frame = shape.frame?.clone({ flipH: true })`. */
  clone(
    changes: Partial<Pick<ShapeFrame, "x" | "y" | "width" | "height" | "flipH" | "flipV" | "rotation">> = {},
  ): ShapeFrame {
    const { x, y, width, height, flipH, flipV, rotation } = Object.assign({}, this, changes);
    return new ShapeFrame(x, y, width, height, flipH, flipV, rotation);
  }

  equals(other: ShapeFrame | undefined): boolean {
    return (
      other instanceof ShapeFrame &&
      (["x", "y", "width", "height", "rotation"] as const).every((key) => this[key] === other[key]) &&
      (["flipH", "flipV"] as const).every((key) => (this[key] ?? false) === (other[key] ?? false))
    );
  }
}
