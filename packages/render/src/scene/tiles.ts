import type { Rectangle } from "@deckwright/slides";
import { invert, translation } from "./matrix.ts";
import { boxAfter } from "./rectangles.ts";
import { type SceneNode, type Tile, transformed } from "./scene.ts";

/** The copies of a tile that cover a box. */
export function unrolled({ width, height, transform, children }: Tile, box: Rectangle): SceneNode[] {
  const back = invert(transform);
  if (back === undefined) return [];
  const area = boxAfter(back, box);
  const steps = (start: number, length: number, size: number): number[] => {
    const first = Math.floor(start / size);
    return Array.from(
      { length: Math.ceil((start + length) / size) - first },
      (_, index) => (first + index) * size,
    );
  };
  const copies = steps(area.x, area.width, width).flatMap((x) =>
    steps(area.y, area.height, height).flatMap((y) => transformed(translation(x, y), children)),
  );
  return transformed(transform, copies);
}
