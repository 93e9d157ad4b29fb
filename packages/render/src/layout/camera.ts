import type { Rectangle, ThreeDFormat } from "@deckwright/slides";
import { about, rotation } from "../scene/matrix.ts";
import { centerOf } from "../scene/rectangles.ts";
import { type SceneNode, transformed } from "../scene/scene.ts";
import type { LayoutContext } from "./context.ts";

/** A camera that faces a flat thing only turns it, anticlockwise. All other 3D is left out, and reported. */
export function seenThroughCamera(
  nodes: SceneNode[],
  { depth = 0, bevelTop, camera }: ThreeDFormat,
  box: () => Rectangle,
  { warn }: LayoutContext,
): SceneNode[] {
  const [latitude, longitude, revolution] = camera.getRotation() ?? [0, 0, 0];
  const isFacing =
    (camera.cameraType ?? "orthographicFront") === "orthographicFront" && latitude === 0 && longitude === 0;
  if (!isFacing || depth > 0 || bevelTop.element !== undefined)
    warn("UNSUPPORTED_EFFECT", "3D is drawn flat");
  return isFacing && revolution !== 0
    ? transformed(about(centerOf(box()), rotation(-revolution)), nodes)
    : nodes;
}
