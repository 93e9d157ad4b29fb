import { checkInteger, checkNumber } from "@deckwright/opc/internal";

/** An immutable position, in points. */
export class PointF {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    checkNumber("x", x);
    checkNumber("y", y);
    this.x = x;
    this.y = y;
    Object.freeze(this);
  }
}

/** An immutable size, in points. */
export class SizeF {
  readonly width: number;
  readonly height: number;

  constructor(width: number, height: number) {
    checkNumber("width", width);
    checkNumber("height", height);
    this.width = width;
    this.height = height;
    Object.freeze(this);
  }
}

/** An immutable size in whole units, such as pixels. */
export class Size extends SizeF {
  constructor(width: number, height: number) {
    checkInteger("width", width, 0, Number.MAX_SAFE_INTEGER);
    checkInteger("height", height, 0, Number.MAX_SAFE_INTEGER);
    super(width, height);
  }
}
