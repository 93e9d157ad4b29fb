import type { Rectangle, ShapeFrame } from "@deckwright/slides";
import { about, compose, type Matrix, rotation, scaling, translation } from "../scene/matrix.ts";
import { centerOf } from "../scene/rectangles.ts";
import { type SceneNode, transformed } from "../scene/scene.ts";

/** Takes points that count from a frame's top left to where the frame shows them. */
export function matrixOf(frame: ShapeFrame): Matrix {
  const flips = scaling(frame.flipH === true ? -1 : 1, frame.flipV === true ? -1 : 1);
  return compose(about(centerOf(frame), rotation(frame.rotation), flips), translation(frame.x, frame.y));
}

export function placed(frame: ShapeFrame, nodes: readonly SceneNode[]): SceneNode[] {
  return transformed(matrixOf(frame), nodes);
}

/** Like {@link matrixOf}, for the text in a box of the frame: it follows the flips, but is never mirrored. */
export function textMatrixOf(frame: ShapeFrame, box: Rectangle): Matrix {
  const isMirrored = (frame.flipH ?? false) !== (frame.flipV ?? false);
  return compose(matrixOf(frame), about(centerOf(box), scaling(isMirrored ? -1 : 1, 1)));
}
