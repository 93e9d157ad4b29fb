import type { Rectangle } from "@deckwright/slides";
import { translation } from "../scene/matrix.ts";
import { clamp } from "../scene/numbers.ts";
import { polyline, rectangle } from "../scene/paths.ts";
import { centerOf, cornersOf } from "../scene/rectangles.ts";
import { clipped, type SceneNode, solid, transformed } from "../scene/scene.ts";
import { layOutLabel } from "../text/label.ts";
import type { LayoutContext } from "./context.ts";

const grey = (level: number): { r: number; g: number; b: number; a: number } => ({
  r: level,
  g: level,
  b: level,
  a: 255,
});

/** What shows in the place of something that cannot be drawn. The caller reports why. */
export function crossedBox(box: Rectangle, caption: string, context: LayoutContext): SceneNode[] {
  const [a, b, c, d] = cornersOf(box);
  const size = clamp(box.height / (2 * caption.split("\n").length + 2), 8, 18);
  const label = layOutLabel(caption, { fontName: "Arial", size, color: grey(70) }, context, {
    maxWidth: box.width,
  });
  const { x, y } = centerOf(box);
  return [
    {
      kind: "path",
      path: rectangle(box),
      fill: solid(grey(244)),
      stroke: { paint: solid(grey(170)), width: 0.75 },
    },
    {
      kind: "path",
      path: [...polyline([a, c]), ...polyline([b, d])],
      stroke: { paint: solid(grey(222)), width: 0.75 },
    },
    ...clipped(
      rectangle(box),
      transformed(translation(x - label.width / 2, y - label.height / 2), label.nodes),
    ),
  ];
}
