// Last season: groups, animations, charts, and a slide that a template repeats.

import {
  ChartType,
  EffectSubtype,
  EffectTriggerType,
  EffectType,
  LegendDataLabelPosition,
  type Presentation,
  SchemeColor,
  type Slide,
  TextAlignment,
} from "@deckwright/slides";
import { ACCENTS, addPanel, addShadow, addSlide, column, textPlaceholder, write } from "./style.ts";

const { BACKGROUND1: WHITE, BACKGROUND2: MIST, TEXT1: INK, TEXT2: NAVY } = SchemeColor;

const MONTHS = ["Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct"];
const NORTH = [18, 27, 41, 58, 54, 33, 19];
const SEAL_BAY = [9, 16, 27, 43, 39, 19, 9];

const monthly = (values: readonly number[]) => ({
  categories: MONTHS,
  series: [{ name: "Passengers", values }],
});
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value);

export const ROUTES = [
  {
    name: "North Island",
    total: sum(NORTH),
    monthly: monthly(NORTH),
    story: "Commuters keep the boats busy in spring and autumn.",
  },
  {
    name: "Seal Bay",
    total: sum(SEAL_BAY),
    monthly: monthly(SEAL_BAY),
    story: "Half of the season's passengers come in July and August.",
  },
];

export function addKeyFigures(pres: Presentation): Slide {
  const slide = addSlide(
    pres,
    "Title Only",
    "{{year}} was our busiest season",
    "The cards come in one by one.",
  );
  slide.background.styleColor.schemeColor = MIST;
  const figures = [
    [`${sum(NORTH) + sum(SEAL_BAY)}k`, "passengers", "14% more than last year"],
    ["94%", "on time", "2 points better"],
    ["3,180", "crossings", "on two routes"],
    ["−9%", "fuel per trip", "after the hull refit"],
  ];
  for (const [index, [figure, unit, remark]] of figures.entries()) {
    const place = column(index, figures.length, 160, 250);
    const card = addPanel(slide.shapes, place, WHITE);
    addShadow(card);
    const lines = write(
      card,
      [
        [figure, 54, ACCENTS[index], "bold"],
        [unit, 22, NAVY, "bold"],
        [remark, 16, INK],
      ],
      TextAlignment.CENTER,
    );
    lines[2].paragraphFormat.spaceBefore = -14;
    const group = slide.shapes.addGroupShape([
      card,
      addPanel(slide.shapes, { ...place, height: 8 }, ACCENTS[index]),
    ]);
    slide.timeline.mainSequence.addEffect(
      group,
      EffectType.FADE,
      EffectSubtype.NONE,
      EffectTriggerType.AFTER_PREVIOUS,
    );
  }
  return slide;
}

export function addTraffic(pres: Presentation): Slide {
  const slide = addSlide(
    pres,
    "Title and Content",
    "Punctuality slips when the boats are full",
    "August had fog too.",
  );
  const chart = textPlaceholder(slide, 1).placeholder?.insertChart(ChartType.STACKED_COLUMN, {
    categories: MONTHS,
    series: [
      { name: "North Island", values: NORTH, numberFormat: '0"k"' },
      { name: "Seal Bay", values: SEAL_BAY, numberFormat: '0"k"' },
      {
        name: "On time",
        values: [0.98, 0.97, 0.95, 0.91, 0.89, 0.96, 0.97],
        numberFormat: "0%",
        type: ChartType.LINE_WITH_MARKERS,
        plotOnSecondAxis: true,
      },
    ],
  });
  if (chart === undefined) return slide;
  chart.alternativeText = "Passengers peak in July and August, when punctuality is lowest";
  chart.textFormat.portionFormat.fontHeight = 15;
  const { verticalAxis: passengers, secondaryVerticalAxis: onTime } = chart.axes;
  if (passengers && onTime) {
    // Five steps on both, so that they share their grid lines.
    [passengers.maxValue, passengers.majorUnit] = [150, 30];
    [onTime.minValue, onTime.maxValue, onTime.majorUnit] = [0.5, 1, 0.1];
  }
  const labels = chart.series[2].labels.defaultDataLabelFormat;
  labels.showValue = true;
  labels.position = LegendDataLabelPosition.BOTTOM;
  return slide;
}

export function addTravellers(pres: Presentation): void {
  const slide = addSlide(pres, "Two Content", "Most passengers come for the day", "Click for each point.");
  const points = textPlaceholder(slide, 2);
  const { paragraphs, textFrameFormat } = points.addTextFrame(
    [
      ...["Day trippers fill the morning boats", "They ask for a later way home"],
      ...["Commuters travel all season", "They want one pass for both routes"],
      ...["Cyclists are growing fastest", "The racks are full by 09:00"],
    ].join("\n"),
  );
  for (const [index, { paragraphFormat, portions }] of paragraphs.toArray().entries()) {
    paragraphFormat.depth = index % 2;
    portions[0].portionFormat.fontBold = index % 2 === 0;
    if (index % 2 === 0) paragraphFormat.spaceBefore = -26;
  }
  textFrameFormat.marginTop = 44;
  slide.timeline.mainSequence.addEffectsByParagraph(points, EffectType.WIPE, EffectSubtype.LEFT);

  const chart = textPlaceholder(slide, 1).placeholder?.insertChart(ChartType.DOUGHNUT, {
    categories: ["Day trippers", "Commuters", "Cyclists"],
    series: [{ name: "Share", values: [0.56, 0.29, 0.15], numberFormat: "0%" }],
  });
  if (chart === undefined) return;
  chart.alternativeText = "Day trippers are 56% of passengers, commuters 29% and cyclists 15%";
  chart.textFormat.portionFormat.fontHeight = 16;
  const labels = chart.series[0].labels.defaultDataLabelFormat;
  labels.showValue = true;
  Object.assign(labels.textFormat.portionFormat, { fontHeight: 20, fontBold: true });
  labels.textFormat.portionFormat.fillFormat.solidFillColor.schemeColor = WHITE;
}

/** The tag in its notes repeats this slide for each of `ROUTES`, and that in the chart's alt text gives the chart its data. */
export function addRouteTemplate(pres: Presentation): void {
  const slide = addSlide(
    pres,
    "Content with Caption",
    "The {{name}} route",
    "{{#routes}}Both routes are drawn to one scale.",
  );
  write(textPlaceholder(slide, 2), [
    ["{{total}},000", 54, SchemeColor.ACCENT1, "bold"],
    ["passengers in {{year}}", 20, NAVY, "bold"],
    ["{{story}}", 20, INK],
  ]);
  const chart = textPlaceholder(slide, 1).placeholder?.insertChart(
    ChartType.CLUSTERED_COLUMN,
    monthly(NORTH),
  );
  if (chart === undefined) return;
  chart.alternativeText = "{{monthly}}";
  chart.hasLegend = false;
  chart.textFormat.portionFormat.fontHeight = 15;
  chart.chartTitle.text = "Passengers, in thousands";
  chart.series[0].labels.defaultDataLabelFormat.showValue = true;
  const axis = chart.axes.verticalAxis;
  if (axis === undefined) return;
  axis.maxValue = 65;
  axis.isVisible = axis.showMajorGridLines = false;
}
