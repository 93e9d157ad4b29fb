import { measureText, Presentation, TableStylePreset } from "@deckwright/slides";
import { savedForOffice, select } from "@deckwright/tools/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

const add = (spec) => new Presentation().slides[0].shapes.add({ type: "table", x: 40, y: 40, ...spec });
const textsOf = ({ rows }) => rows.map((row) => row.map(({ textFrame }) => textFrame.text));
const widthsOf = ({ columns }) => columns.map(({ width }) => Math.round(width));

test("columns format their numbers, which align right with their header", () => {
  const table = add({
    columns: [{}, { format: "#,##0.00", locale: "de-DE" }, { format: "0%", align: "center" }],
    rows: [
      ["Day", 2026, "Share", "Plain"],
      [new Date(Date.UTC(2026, 0, 2)), 1234.5, 0.314, 0.1 + 0.2],
      [null, { text: 2, format: "0" }, "n/a", 123_456_789_012],
    ],
  });

  expect(textsOf(table)).toEqual([
    ["Day", "2026", "Share", "Plain"],
    ["2026-01-02", "1.234,50", "31%", "0.3"],
    ["", "2", "n/a", "123456789012"],
  ]);
  expect(table.rows[0].map(({ textFrame }) => textFrame.paragraphs[0].paragraphFormat.alignment)).toEqual([
    undefined,
    "r",
    "ctr",
    "r",
  ]);
});

test("cells that a span covers are left out of their rows, as in HTML", async () => {
  const table = add({
    rows: [
      [
        { text: "wide", colSpan: 2 },
        { text: "tall", rowSpan: 2 },
      ],
      ["a", "b"],
      ["short"],
    ],
    border: { bottom: "black" },
  });
  const { bytes } = await savedForOffice(table.presentation);

  expect(textsOf(table)).toEqual([
    ["wide", "", "tall"],
    ["a", "b", ""],
    ["short", "", ""],
  ]);
  expect(select(bytes, "ppt/slides/slide1.xml", "//a:tc/@*")).toEqual(["2", "1", "2", "1"]);
});

test("a table with no width is as wide as its text, and nothing wraps", () => {
  const table = add({
    rows: [
      ["A", "A longer heading"],
      ["x", "y"],
    ],
  });
  const [narrow, wide] = widthsOf(table);

  expect(wide).toBeGreaterThan(4 * narrow);
  expect(table.width).toBeLessThan(220);
  expect(measureText(table)).toMatchObject({ lines: ["A", "A longer heading", "x", "y"], overflows: false });
});

test("where room is short, prose wraps and no word is cut", () => {
  const table = add({
    width: 330,
    rows: [
      ["Internationalisation", "Note"],
      ["12", "some words ".repeat(12).trim()],
    ],
  });
  const { lines, overflows, height } = measureText(table);

  expect(table.width).toBeCloseTo(330);
  expect([lines[0], overflows]).toEqual(["Internationalisation", false]);
  expect(table.height).toBeCloseTo(height);
});

test.each([
  [{ columns: [100, 50] }, [100, 50]],
  [{ columns: [2, 1], width: 300 }, [200, 100]],
  [{ columns: [100], width: 300 }, [100, 200]],
])("%j gives the widths %j", (spec, widths) => {
  expect(widthsOf(add({ rows: [["a", "b"]], ...spec }))).toEqual(widths);
});

test("a small font makes low rows, also where cells are empty", () => {
  // 1.2 lines of 10 pt, and two margins of 3.6 pt.
  expect(add({ font: { size: 10 }, rows: [["a", null], []] }).rows.map(({ height }) => height)).toEqual([
    19.2, 19.2,
  ]);
});

test("a style is named as PowerPoint names it, and changes reach every cell", () => {
  const table = add({ rows: [["a"], ["b"]], style: "light style 1 accent 2", header: false });
  expect([table.stylePreset, table.firstRow]).toEqual([TableStylePreset.LIGHT_STYLE_1_ACCENT_2, undefined]);

  table.set({ style: "none", fill: "gold" });
  table.rows[1][0].set({ text: 0.5, format: "0%", valign: "middle" });
  expect(
    table.rows.map(([cell]) => [
      cell.textFrame.text,
      String(cell.cellFormat.fillFormat.solidFillColor.color),
      cell.textAnchorType,
    ]),
  ).toEqual([
    ["a", "#ffd700", undefined],
    ["50%", "#ffd700", "ctr"],
  ]);
});

test("rows that are alike keep their own texts and looks, and change apart", async () => {
  const text = fc.oneof(fc.stringMatching(/^[ -~é\ufdd0]{0,6}$/), fc.integer());
  const rowsOfThree = fc.array(fc.tuple(text, text, text), { minLength: 4, maxLength: 8 });
  for (const rows of fc.sample(rowsOfThree, { seed: 17, numRuns: 12 })) {
    const table = add({ rows, header: false, columns: [{ fill: "#112233" }, { font: { bold: true } }, {}] });
    table.rows[2][1].textFrame.text = "Changed";
    const { bytes } = await savedForOffice(table.presentation);
    const find = (path) => select(bytes, "ppt/slides/slide1.xml", path);

    const expected = rows.flat().map(String).with(7, "Changed");
    expect(find("//a:tc")).toEqual(expected);
    expect(find("//a:tc[1]/a:tcPr//@val")).toEqual(rows.map(() => "112233"));
    expect(find("//a:tc[2]//a:r[a:rPr/@b=1]")).toEqual(expected.filter((each, at) => at % 3 === 1 && each));
    expect(find("//a:tc[3]//@b | //a:tc[position() > 1]//a:solidFill")).toEqual([]);
  }
});
