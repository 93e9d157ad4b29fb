// What a chart may hold beside its series, and has no members for.

import { type Chart, type Rectangle, ShapeFrame, ShapeProperties, type XmlElement } from "@deckwright/slides";
import type { LayoutContext } from "../layout/context.ts";
import { layOutStoredShape } from "../layout/embedded.ts";
import type { Point } from "../scene/matrix.ts";
import type { SceneNode } from "../scene/scene.ts";

const EMU_PER_POINT = 12_700;

const LEFT_OUT: ReadonlyMap<string, string> = new Map([
  ["c:trendline", "trend lines"],
  ["c:errBars", "error bars"],
  ["c:dTable", "data table"],
  ["c:dropLines", "drop lines"],
  ["c:hiLowLines", "high-low lines"],
  ["c:upDownBars", "up-down bars"],
  ["c:serLines", "series lines"],
  ["c:dispUnitsLbl", "label of its display unit"],
]);

export function reportLeftOut({ part, seriesGroups }: Chart, { warn }: LayoutContext): void {
  if (seriesGroups.toArray().some(({ type }) => type.endsWith("3D")))
    warn("UNSUPPORTED_CHART", "A 3D chart is drawn flat");
  const names = new Set(part?.xml.descendants().flatMap(({ name }) => LEFT_OUT.get(name) ?? []));
  if (names.size > 0) warn("UNSUPPORTED_CHART", `The chart is drawn without its ${[...names].join(", ")}`);
}

/** The shapes that someone drew on a chart. They are placed in fractions of its size. */
export function layOutUserShapes({ part }: Chart, page: Rectangle, context: LayoutContext): SceneNode[] {
  const drawing = part?.relationships.get(part.xml.child("c:userShapes")?.getAttribute("r:id"))?.targetPart;
  const cornerOf = (corner: XmlElement | undefined): Point => ({
    x: Number(corner?.child("cdr:x")?.text ?? 0) * page.width,
    y: Number(corner?.child("cdr:y")?.text ?? 0) * page.height,
  });
  return (drawing?.xml.children() ?? []).flatMap((anchor) => {
    const [from, to, size] = [
      cornerOf(anchor.child("cdr:from")),
      cornerOf(anchor.child("cdr:to")),
      anchor.child("cdr:ext"),
    ];
    const length = (name: string, between: number): number =>
      size ? Number(size.getAttribute(name)) / EMU_PER_POINT : Math.max(between, 0);
    const shape = anchor.children().at(-1);
    if (shape === undefined || !/^(sp|pic|cxnSp)$/.test(shape.localName)) {
      context.warn("UNSUPPORTED_OBJECT", "A group or frame that was drawn on the chart is left out");
      return [];
    }
    const properties = shape.child("cdr:spPr");
    const { flipH, flipV, rotation } = (properties && ShapeProperties.of(properties).frame) ?? {};
    const frame = new ShapeFrame(
      from.x,
      from.y,
      length("cx", to.x - from.x),
      length("cy", to.y - from.y),
      flipH,
      flipV,
      rotation,
    );
    return layOutStoredShape(shape, context, frame);
  });
}
