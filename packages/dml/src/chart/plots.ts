// How the plots, series and axes of a `c:plotArea` hang together.

import type { XmlElement } from "@deckwright/opc";
import { isPlot } from "./chart-type.ts";
import { numberIn, valueIn } from "./settings.ts";

export function plotsIn(plotArea: XmlElement | undefined): XmlElement[] {
  return plotArea?.children().filter(isPlot) ?? [];
}

export function axesIn(plotArea: XmlElement | undefined): XmlElement[] {
  return plotArea?.children().filter(({ name }) => name.endsWith("Ax")) ?? [];
}

/** The series of some plots, in the order in which they are plotted. */
export function seriesOf(plots: readonly XmlElement[]): XmlElement[] {
  const orderOf = (series: XmlElement): number => numberIn(series, "c:order") ?? 0;
  return plots
    .flatMap((plot) => plot.children("c:ser"))
    .sort((first, second) => orderOf(first) - orderOf(second));
}

export function usesAxis(plot: XmlElement, axis: XmlElement): boolean {
  return plot.children("c:axId").some((link) => link.getAttribute("val")?.trim() === valueIn(axis, "c:axId"));
}

/** The axis of a plot's categories or x values, and that of its values. */
export function axesOf(plot: XmlElement | undefined): [XmlElement | undefined, XmlElement | undefined] {
  const axes = axesIn(plot?.parent);
  const [first, second] = (plot?.children("c:axId") ?? []).map((link) =>
    axes.find((axis) => valueIn(axis, "c:axId") === link.getAttribute("val")?.trim()),
  );
  return first?.name === "c:valAx" && second !== undefined && second.name !== "c:valAx"
    ? [second, first]
    : [first, second];
}

/** The file does not say which axes are the primary ones, but it lists them first. */
export function isSecondary(plot: XmlElement | undefined): boolean {
  const plots = plotsIn(plot?.parent);
  const first = axesIn(plot?.parent).find((axis) => plots.some((each) => usesAxis(each, axis)));
  const primary = first && plots.find((each) => usesAxis(each, first));
  const [, values] = axesOf(plot);
  return values !== undefined && values !== axesOf(primary)[1];
}
