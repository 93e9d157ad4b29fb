// What a chart shows where its file states nothing.

import { createElement, type XmlElement } from "@deckwright/opc";
import { parseNumber, type Slot, template } from "@deckwright/opc/internal";
import { accentColor, automaticColor } from "../chart/palette.ts";
import { isDrawnAsLine, variesByPoint } from "../chart/chart-type.ts";
import { numberIn, PointSlot } from "../chart/settings.ts";

type Layer = XmlElement | undefined;

const TEXT_SIZE = 1000;
const TITLE_SIZE = 1800;
const TITLE_SCALE = 1.2;
const SERIES_LINE_WIDTH = 28575;
const HAIRLINE_WIDTH = 9525;

const newRule = template(`
  <c:spPr>
    <a:ln w="${HAIRLINE_WIDTH}"><a:solidFill><a:schemeClr val="tx1"><a:tint val="75000"/></a:schemeClr></a:solidFill></a:ln>
  </c:spPr>`);

export function isInChart({ anchor }: Slot): boolean {
  return anchor.name.startsWith("c:") || anchor.ancestor("c:chartSpace") !== undefined;
}

/** The elements around a slot by name, the nearest of each. One that is not made yet is there as `undefined`. */
function surroundings(slot: Slot): Map<string, Layer> {
  const found = new Map<string, Layer>();
  for (let outer = slot.parent; outer !== undefined; outer = outer.parent)
    found.set(outer.name, outer.element);
  for (let outer = slot.anchor.parent; outer !== undefined; outer = outer.parent)
    found.set(outer.name, outer);
  return found;
}

/** What lies beneath a `c:spPr`: the series of a point, then the automatic look. */
export function chartShapeLayers(slot: Slot): Layer[] {
  const owner = slot.parent?.name ?? "";
  if (/Ax$|Gridlines$/.test(owner)) return [newRule()];
  const series = slot.anchor;
  if (series.name !== "c:ser" || !["c:ser", "c:dPt", "c:marker"].includes(owner)) return [];

  const point = [slot.parent, slot.parent?.parent].find((outer) => outer instanceof PointSlot);
  const index = point !== undefined && variesByPoint(series) ? point.index : (numberIn(series, "c:idx") ?? 0);
  const style = numberIn(series.ancestor("c:chartSpace"), "c:style");
  const fill = (): XmlElement =>
    createElement("a:solidFill", {}, [
      style === undefined ? accentColor(index) : automaticColor(index, style),
    ]);
  const line = (w: number): XmlElement => createElement("a:ln", { w }, [fill()]);

  if (owner === "c:marker") {
    return [
      point && series.find("c:marker", "c:spPr"),
      createElement("c:spPr", {}, [fill(), line(HAIRLINE_WIDTH)]),
    ];
  }
  return [
    point && series.child("c:spPr"),
    createElement("c:spPr", {}, isDrawnAsLine(series) ? [fill(), line(SERIES_LINE_WIDTH)] : [fill()]),
  ];
}

/** What lies beneath an `a:pPr` in a chart: the labels of its series, the chart's text, then the defaults. */
export function chartTextLayers(slot: Slot): Layer[] {
  const around = surroundings(slot);
  const stated = (owner: Layer): Layer => owner?.find("c:txPr", "a:p", "a:pPr");
  const layer = (attributes: Record<string, number>): XmlElement =>
    createElement("a:pPr", {}, [createElement("a:defRPr", attributes)]);
  const whole = stated(around.get("c:chartSpace"));

  if (around.has("c:title")) {
    const size = parseNumber(whole?.child("a:defRPr")?.getAttribute("sz"));
    const isMain = !around.has("c:plotArea");
    return [
      stated(around.get("c:title")),
      isMain ? layer({ sz: size === undefined ? TITLE_SIZE : Math.round(size * TITLE_SCALE) }) : undefined,
      whole,
      layer({ sz: TEXT_SIZE, b: 1 }),
    ];
  }
  const labels = around.get("c:dLbls") ?? around.get("c:ser")?.parent?.child("c:dLbls");
  return [stated(around.get("c:dLbl")), stated(labels), whole, layer({ sz: TEXT_SIZE })];
}
