import { ChartType, Presentation } from "@deckwright/slides";
import { rewrite, saved } from "@deckwright/tools/testing";
import { expect, test } from "vitest";

function deckWith(type, data) {
  const pres = new Presentation();
  pres.slides[0].shapes.addChart(type, 0, 0, 400, 300, data).chartTitle.text = "Trips";
  return pres;
}

const linesOf = (pres) => pres.toMarkdown().trim().split("\n").slice(2);

test("Markdown gives a chart as its title and a table", () => {
  const categories = [new Date("2025-01-01"), new Date("2025-02-01")];
  const pres = deckWith(ChartType.LINE, {
    categories,
    series: [{ name: "In | out", values: [0.1 + 0.2, null] }],
  });
  expect(linesOf(pres)).toEqual([
    "**Trips**",
    "",
    "|  | In \\| out |",
    "| --- | --- |",
    "| 2025-01-01 | 0.3 |",
    "| 2025-02-01 |  |",
  ]);
});

test("points with x values get a row each", () => {
  const pres = deckWith(ChartType.BUBBLE, {
    series: [{ name: "A", xValues: [1], values: [2], bubbleSizes: [3] }],
  });
  expect(linesOf(pres).slice(2)).toEqual([
    "| Series | X | Y | Size |",
    "| --- | --- | --- | --- |",
    "| A | 1 | 2 | 3 |",
  ]);
});

test("a chart whose part is lost does not stop the rest", async () => {
  const { bytes } = await saved(deckWith(ChartType.PIE, { series: [] }));
  const pres = await Presentation.open(rewrite(bytes, { "ppt/charts/chart1.xml": undefined }));
  expect(pres.toMarkdown()).toBe("<!-- Slide 1 -->\n");
  expect(() => pres.slides[0].shapes[0].data).toThrow(expect.objectContaining({ code: "CORRUPT_PACKAGE" }));
});
