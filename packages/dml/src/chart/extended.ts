// The kinds of chart that came with Office 2016 have a format of their own (`cx:chartSpace`), which is only read.

import type { XmlElement } from "@deckwright/opc";
import { DeckwrightError, parseNumber, Slot } from "@deckwright/opc/internal";
import { paragraphText } from "../text/runs.ts";
import { textsOf } from "./caches.ts";
import { ChartType } from "./chart-type.ts";
import { type ChartData, evened, labelsOf } from "./data.ts";
import { valueIn } from "./settings.ts";

const LAYOUTS: ReadonlyMap<string | undefined, ChartType> = new Map([
  ["waterfall", ChartType.WATERFALL],
  ["funnel", ChartType.FUNNEL],
  ["treemap", ChartType.TREEMAP],
  ["sunburst", ChartType.SUNBURST],
  ["clusteredColumn", ChartType.HISTOGRAM],
  ["boxWhisker", ChartType.BOX_AND_WHISKER],
  ["regionMap", ChartType.MAP],
]);

export function isExtended({ name }: XmlElement): boolean {
  return name === "cx:chartSpace";
}

function seriesIn(chartSpace: XmlElement): XmlElement[] {
  return chartSpace.find("cx:chart", "cx:plotArea", "cx:plotAreaRegion")?.children("cx:series") ?? [];
}

export function extendedType(chartSpace: XmlElement): ChartType {
  return LAYOUTS.get(seriesIn(chartSpace)[0]?.getAttribute("layoutId")) ?? ChartType.UNKNOWN;
}

function textOf(owner: XmlElement): string {
  const text = owner.child("cx:tx");
  return (
    text?.find("cx:txData", "cx:v")?.text ?? text?.descendants("a:p").map(paragraphText).join("\n") ?? ""
  );
}

export function extendedTitle(chartSpace: XmlElement): string | undefined {
  const title = chartSpace.find("cx:chart", "cx:title");
  return title && textOf(title);
}

function levelsOf(dimension: XmlElement | undefined): (string | undefined)[][] {
  const levels = dimension?.children("cx:lvl") ?? [];
  return levels.map((level) => textsOf(level.children("cx:pt"), parseNumber(level.getAttribute("ptCount"))));
}

export function extendedData(chartSpace: XmlElement): ChartData {
  const sets = chartSpace.child("cx:chartData")?.children("cx:data") ?? [];
  const series = seriesIn(chartSpace).flatMap((each) => {
    const set = sets.find((data) => data.getAttribute("id") === valueIn(each, "cx:dataId"));
    const [texts = []] = levelsOf(set?.child("cx:numDim"));
    return set === undefined
      ? []
      : { name: textOf(each), values: texts.map((text) => parseNumber(text) ?? null) };
  });
  const labels = sets
    .flatMap((set) => set.children("cx:strDim"))
    .find((each) => each.getAttribute("type") === "cat");
  return evened(labelsOf(levelsOf(labels)), series);
}

export function unchangeable(chartSpace: XmlElement): DeckwrightError {
  return new DeckwrightError(
    "UNSUPPORTED",
    `A chart of type ${extendedType(chartSpace)} can be read, moved and copied, but its data and format cannot be changed`,
  );
}

/** Stands for the root of such a chart, so that no property writes the other format into it. */
export class ExtendedSlot extends Slot {
  override ensure(): XmlElement {
    throw unchangeable(this.anchor);
  }
}
