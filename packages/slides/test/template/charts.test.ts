import { ChartType, Presentation } from "@deckwright/slides";
import { cellsBehind, changedEntries, saved } from "@deckwright/tools/testing";
import { expect, test } from "vitest";

const sales = (...values) => ({
  categories: values.map((_, index) => `Q${index + 1}`),
  series: [{ name: "Sales", values }],
});

function template() {
  const pres = new Presentation();
  const chart = pres.slides[0].shapes.addChart(ChartType.LINE, 0, 0, 400, 300, sales(1));
  chart.alternativeText = "{{sales}}";
  chart.chartTitle.text = "Sales in {{region}}";
  return { pres, chart };
}

test("a chart whose alt text is a tag gets its data, and its title is filled", () => {
  const { pres, chart } = template();
  expect(pres.templateTags()).toEqual(["sales", "region"]);
  pres.fillTemplate({ sales: sales(3, 5), region: "Kent" });
  expect([chart.data, chart.chartTitle.text, chart.alternativeText]).toEqual([
    sales(3, 5),
    "Sales in Kent",
    undefined,
  ]);
});

test("each copy of a repeated slide has its own chart, or none for null", async () => {
  const { pres } = template();
  pres.slides[0].notesSlideManager.addNotesSlide().notesTextFrame.text = "{{#regions}}";
  pres.fillTemplate({
    regions: [{ region: "Kent", sales: sales(3, 5) }, { sales: null }, { region: "Fife", sales: sales(7) }],
  });
  const { bytes, reopened } = await saved(pres);
  const [kent, none, fife] = reopened.slides.toArray().map(({ shapes }) => shapes[0]);
  expect(none).toBe(undefined);
  expect(await cellsBehind(bytes, kent.part.name, "c:val")).toEqual([[3, 5]]);
  expect(await cellsBehind(bytes, fife.part.name, "c:val")).toEqual([[7]]);
});

test.for([
  ["text", "{{sales}} needs a chart's data"],
  [sales(1, NaN), "{{sales}} does not suit its chart: series[0].values[1] must be a finite number"],
])("data that does not suit a chart is refused before anything changes", async ([value, message]) => {
  const { bytes, reopened: pres } = await saved(template().pres);
  expect(() => pres.fillTemplate({ sales: value, region: "Kent" })).toThrow(
    expect.objectContaining({ code: "TEMPLATE_DATA", message: expect.stringContaining(message) }),
  );
  expect(changedEntries(bytes, await pres.toBuffer())).toEqual([]);
});
