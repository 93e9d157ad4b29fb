import type { Chart, SizeF } from "@deckwright/slides";
import type { LayoutContext } from "../layout/context.ts";
import { crossedBox } from "../layout/stand-in.ts";
import { sized } from "../scene/rectangles.ts";
import type { SceneNode } from "../scene/scene.ts";

/** A chart at a size, from its own top left. */
export function layOutChart(
  chart: Chart,
  size: Pick<SizeF, "width" | "height">,
  context: LayoutContext,
): SceneNode[] {
  context.warn("UNSUPPORTED_CHART", "This kind of chart cannot be drawn");
  return crossedBox(sized(size), chart.name, context);
}
