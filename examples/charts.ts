// Draws columns with a line on a second axis, and a doughnut with its shares.

import { ChartType, LegendPositionType, Presentation, SchemeColor } from "@deckwright/slides";

const pres = new Presentation();
const { shapes } = pres.slides[0];

const trips = shapes.addChart(ChartType.CLUSTERED_COLUMN, 40, 70, 540, 400, {
  categories: ["May", "June", "July", "August"],
  series: [
    { name: "Passengers", values: [8200, 12_400, 18_900, 17_300], numberFormat: "#,##0" },
    {
      name: "On time",
      values: [0.96, 0.93, 0.84, 0.88],
      numberFormat: "0%",
      type: ChartType.LINE_WITH_MARKERS,
      plotOnSecondAxis: true,
    },
  ],
});
trips.chartTitle.text = "The busiest month runs late";
trips.series[0].dataPoints[2].format.fill.solidFillColor.schemeColor = SchemeColor.ACCENT3;
const punctuality = trips.axes.secondaryVerticalAxis;
if (punctuality) punctuality.maxValue = 1;

const tickets = shapes.addChart(ChartType.DOUGHNUT, 600, 70, 320, 400, {
  categories: ["Single", "Return", "Season"],
  series: [{ name: "Tickets", values: [14_200, 31_500, 11_100] }],
});
tickets.hasTitle = true;
tickets.legend.position = LegendPositionType.BOTTOM;
const labels = tickets.series[0].labels.defaultDataLabelFormat;
labels.showPercentage = true;
labels.textFormat.portionFormat.fillFormat.solidFillColor.color = "white";

await pres.save("charts.pptx");
