// Decides where each series will be drawn, and refuses what PowerPoint cannot show. Nothing is changed here.

import { DeckwrightError, type XmlElement } from "@deckwright/opc";
import { describeChoices, invalidCall, invalidValue } from "@deckwright/opc/internal";
import { AUTHORED_TYPES, type ChartType, type Traits, traitsOf, typeOfSeries } from "../chart-type.ts";
import {
  type ChartCategory,
  type ChartDataInput,
  countsFrom1904,
  readData,
  type SeriesData,
  type SeriesInput,
} from "../data.ts";
import { isSecondary, plotsIn, seriesOf } from "../plots.ts";
import { checkedInput, checkLength } from "./input.ts";

/** Where a series is drawn. */
export interface Placement {
  readonly type: ChartType;
  readonly traits: Traits;
  readonly isSecondary: boolean;
  /** The plot that it is in or joins; `undefined` if it was asked to be elsewhere. */
  readonly plot: XmlElement | undefined;
}

export interface PlannedSeries extends Placement {
  readonly data: SeriesInput;
  /** The series that has its index now. */
  readonly old: XmlElement | undefined;
}

export interface Plan {
  readonly plotArea: XmlElement;
  readonly categories: readonly ChartCategory[];
  readonly oldCategories: readonly ChartCategory[];
  readonly series: readonly PlannedSeries[];
}

export function authoredTraits(name: string, type: ChartType): Traits {
  const traits = Object.hasOwn(AUTHORED_TYPES, type) ? AUTHORED_TYPES[type] : undefined;
  if (traits === undefined)
    throw invalidValue(
      name,
      `a ChartType that can be made, ${describeChoices(Object.keys(AUTHORED_TYPES))}`,
      type,
    );
  return traits;
}

/** Types can share a chart if they are of one family, which has one kind of axes. */
export function familyOf({ plot, direction }: Traits): string {
  if (plot === "bar" && direction === "bar") return "horizontal";
  return /^(bar|line|area)$/.test(plot) ? "vertical" : plot;
}

/** Series of one kind on one pair of axes share a plot, and so its settings. */
export function canShareAPlot(one: Traits, other: Traits): boolean {
  const isFilled = ({ variant }: Traits): boolean => variant === "filled";
  return one.plot === other.plot && one.grouping === other.grouping && isFilled(one) === isFilled(other);
}

function placementOf(plot: XmlElement, series: XmlElement | undefined): Placement {
  return {
    type: typeOfSeries(plot, series),
    traits: traitsOf(plot, series),
    isSecondary: isSecondary(plot),
    plot,
  };
}

function moved(
  from: Placement,
  { type = from.type, plotOnSecondAxis = from.isSecondary }: Partial<SeriesInput>,
  index: number,
): Placement {
  if (type === from.type && plotOnSecondAxis === from.isSecondary) return from;
  return {
    type,
    traits: authoredTraits(`series[${index}].type`, type),
    isSecondary: plotOnSecondAxis,
    plot: undefined,
  };
}

function checkCombination(series: readonly Placement[]): void {
  for (const [index, each] of series.entries()) {
    if (each.plot !== undefined) continue;
    const refuse = (reason: string): Error =>
      invalidCall(`series[${index}], of type ${each.type}, ${reason}`);
    if (each.isSecondary && /^(pie|doughnut)$/.test(each.traits.plot))
      throw refuse("has no axes, so no second axis either");
    for (const other of series) {
      if (familyOf(other.traits) !== familyOf(each.traits))
        throw refuse(`cannot be combined with ${other.type}; columns, lines and areas can`);
      if (
        other.isSecondary === each.isSecondary &&
        other.traits.plot === each.traits.plot &&
        !canShareAPlot(other.traits, each.traits)
      )
        throw refuse(`cannot share its axes with ${other.type}; set plotOnSecondAxis on one of them`);
    }
  }
}

/** What a series leaves out stays as the chart has it. */
function completed(
  input: SeriesInput,
  old: SeriesData | undefined,
  { type, traits }: Placement,
  index: number,
  hasCategories: boolean,
): SeriesInput {
  const path = `series[${index}]`;
  const [isBubble, isScatter] = [traits.plot === "bubble", traits.plot === "scatter"];
  if (input.xValues !== undefined && !isBubble && !isScatter)
    throw invalidCall(`${path} is of type ${type}, which takes categories and no xValues`);
  if (input.bubbleSizes !== undefined && !isBubble)
    throw invalidCall(`${path} is of type ${type}, which takes no bubbleSizes`);
  if (!isBubble && !isScatter) return input;

  const {
    xValues = hasCategories ? undefined : old?.xValues,
    bubbleSizes = isBubble ? old?.bubbleSizes : undefined,
  } = input;
  if (isBubble && bubbleSizes === undefined)
    throw invalidCall(`${path} is of type ${type}, which needs bubbleSizes`);
  if (xValues !== undefined) checkLength(`${path}.xValues`, xValues, input.values.length, "value");
  if (bubbleSizes !== undefined)
    checkLength(`${path}.bubbleSizes`, bubbleSizes, input.values.length, "value");
  return { ...input, xValues, bubbleSizes };
}

/** @param wanted The type of a new chart, which its empty plot does not tell in full. */
export function planData(
  chartSpace: XmlElement,
  data: ChartDataInput,
  wanted?: Pick<Placement, "type" | "traits">,
): Plan {
  const input = checkedInput(data, countsFrom1904(chartSpace));
  const plotArea = chartSpace.find("c:chart", "c:plotArea");
  const plots = plotsIn(plotArea);
  const olds = seriesOf(plots);
  const mainPlot = olds[0]?.parent ?? plots[0];
  if (plotArea === undefined || mainPlot === undefined)
    throw new DeckwrightError("UNSUPPORTED", "The chart has no plot to show data in");
  if (plots.some(({ name }) => name === "c:stockChart") && input.series.length !== olds.length)
    throw invalidCall(
      `series must have ${olds.length} items in this stock chart, got ${input.series.length}`,
    );

  const before = readData(chartSpace);
  let placements = input.series.map((each, index) => {
    const old = olds[index];
    return moved({ ...placementOf(old?.parent ?? mainPlot, old ?? olds[0]), ...wanted }, each, index);
  });
  if (placements.every((placement) => placement.isSecondary)) {
    if (input.series.some(({ plotOnSecondAxis }) => plotOnSecondAxis === true))
      throw invalidCall("At least one series must stay off the second axis");
    placements = placements.map((placement, index) => moved(placement, { plotOnSecondAxis: false }, index));
  }
  checkCombination(placements);

  const series = input.series.flatMap((each, index) => {
    const placement = placements[index];
    if (placement === undefined) return [];
    const hasCategories = input.categories !== undefined;
    return {
      ...placement,
      old: olds[index],
      data: completed(each, before.series[index], placement, index, hasCategories),
    };
  });
  const { categories = before.categories } = input;
  const aligned = series.filter((each) => each.data.xValues === undefined);
  const length = categories.length > 0 ? categories.length : (aligned[0]?.data.values.length ?? 0);
  for (const each of aligned)
    checkLength(
      `series[${series.indexOf(each)}].values`,
      each.data.values,
      length,
      categories.length > 0 ? "category" : "value of the first series",
    );
  return {
    plotArea,
    categories: aligned.length === 0 ? [] : categories,
    oldCategories: before.categories,
    series,
  };
}
