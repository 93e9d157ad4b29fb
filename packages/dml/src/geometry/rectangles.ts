import type { Rectangle } from "./geometry.ts";
import type { Point } from "./points.ts";

export type Extent = Pick<Rectangle, "width" | "height">;

export function sized({ width, height }: Extent): Rectangle {
  return { x: 0, y: 0, width, height };
}

export function centerOf({ x, y, width, height }: Rectangle): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function inset(
  box: Rectangle,
  left: number,
  top: number = left,
  right: number = left,
  bottom: number = top,
): Rectangle {
  return {
    x: box.x + left,
    y: box.y + top,
    width: box.width - left - right,
    height: box.height - top - bottom,
  };
}
