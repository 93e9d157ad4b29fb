// The frame of a chart. One of the kinds that came with Office 2016 has a fallback for older viewers beside it.

import { type ChartDataInput, type ChartType, DrawingChart, type Rectangle } from "@deckwright/dml";
import { addChartPart, createChartPart, fallbackChartOf, hasStandIn } from "@deckwright/dml/internal";
import { createElement, NAMESPACES, type Part, RelationshipType, type XmlElement } from "@deckwright/opc";
import { ALTERNATE_CONTENT, deleteElement, partOf } from "@deckwright/opc/internal";
import { createGraphicFrame } from "./markup.ts";

const EXTENDED_CHART = "http://schemas.microsoft.com/office/2014/relationships/chartEx";
/** The namespace that a viewer must know. Funnels came later than the others. */
const VERSIONS = { cx1: "2015/9/8", cx2: "2015/10/21" };

function link(frame: XmlElement, slide: Part, chart: Part): void {
  const [prefix, type] =
    chart.xml.name === "cx:chartSpace" ? ["cx", EXTENDED_CHART] : ["c", RelationshipType.CHART];
  const { id } = slide.relationships.add(type, chart);
  const graphic = frame.child("a:graphic");
  graphic?.child()?.remove();
  graphic?.append(
    createElement("a:graphicData", { uri: NAMESPACES[prefix] }, [
      createElement(`${prefix}:chart`, { "r:id": id }),
    ]),
  );
}

export function createChartFrame(
  slide: Part,
  bounds: Rectangle,
  type: ChartType,
  data: ChartDataInput,
): XmlElement {
  // The part is made once the bounds are known to be good.
  const frame = createGraphicFrame("chart", createElement("c:chart"), bounds);
  const chart = createChartPart(slide, type, data);
  link(frame, slide, chart);
  if (chart.xml.name !== "cx:chartSpace") return frame;
  const version = DrawingChart.of(chart).type === "funnel" ? "cx2" : "cx1";
  const uri = `http://schemas.microsoft.com/office/drawing/${VERSIONS[version]}/chartex`;
  return createElement(ALTERNATE_CONTENT, {}, [
    createElement("mc:Choice", { [`xmlns:${version}`]: uri, Requires: version }, [frame]),
    createElement("mc:Fallback"),
  ]);
}

const stateOf = (chart: Part): string | undefined =>
  chart.content.untouched ? undefined : String(chart.xml);

/** Gives each newer chart that is new or was changed a chart of the older format as its fallback. */
export class ChartFallbacks {
  readonly #watched = new Map<XmlElement, { chart: Part; state: string | undefined }>();

  watch(frame: XmlElement, chart: Part): void {
    if (frame.parent?.name === "mc:Choice" && !this.#watched.has(frame))
      this.#watched.set(frame, { chart, state: stateOf(chart) });
  }

  sync(): void {
    for (const [frame, watched] of this.#watched) {
      const { chart } = watched;
      const [branch, slide] = [frame.parent?.parent?.child("mc:Fallback"), partOf(frame)];
      if (branch === undefined || slide === undefined) continue;
      const [old, state] = [branch.children(), stateOf(chart)];
      if (old.length > 0 && state === watched.state) continue;
      if (!hasStandIn(DrawingChart.of(chart).type)) continue;
      const twin = frame.clone();
      link(twin, slide, addChartPart(slide, fallbackChartOf(chart)));
      branch.append(twin);
      old.forEach(deleteElement);
      watched.state = state;
    }
  }
}
