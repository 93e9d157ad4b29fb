import { parseElement, Presentation, ShapeType } from "@deckwright/slides";
import { changedEntries, png, saved, savedForOffice, select } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";

function withText(text) {
  const pres = new Presentation();
  return { pres, frame: pres.slides[0].shapes.addTextBox(0, 0, 300, 100, text).textFrame };
}

function withTable(cells) {
  const pres = new Presentation();
  const table = pres.slides[0].shapes.addTable(
    0,
    0,
    cells[0].map(() => 100),
    cells.map(() => 20),
  );
  cells.forEach((row, r) => row.forEach((text, c) => (table.rows[r][c].textFrame.text = text)));
  return { pres, table };
}

const cellsOf = (table) =>
  table.rows.toArray().map((row) => row.toArray().map((cell) => cell.textFrame.text));
const items = [
  { name: "A", tags: ["x", "y"] },
  { name: "B", tags: [] },
];

describe("text", () => {
  test.for([
    ["{{name}} and {{ a.b }}", { name: "Q3", a: { b: 0 } }, "Q3 and 0"],
    ["{{First Name}}/{{v1.2}}", { "First Name": "F", "v1.2": "dotted" }, "F/dotted"],
    [
      "[{{none}}] {{no}} {{day}}",
      { none: null, no: false, day: new Date("2026-03-01") },
      "[] false 2026-03-01",
    ],
    ["{{a}} {{b}}", { a: "{{b}}", b: "<&> $& {{#a}}" }, "{{b}} <&> $& {{#a}}"],
    ["{{a}}{{b}}", { a: "{{", b: "a}}" }, "{{a}}"],
    ["{{lines}}", { lines: "one\r\ntwo" }, "one\vtwo"],
    ["Top\n{{#items}}\n{{name}} of {{all}}\n{{/items}}\nEnd", { items, all: 2 }, "Top\nA of 2\nB of 2\nEnd"],
    ["{{#items}}{{name}}{{/items}}", { items }, "A\nB"],
    ["{{#items}}{{name}}\n{{#tags}}- {{.}}{{/tags}}\n{{/items}}", { items }, "A\n- x\n- y\nB"],
    ["{{#items}}{{#tags}}{{name}}{{.}}{{/tags}}{{/items}}", { items }, "Ax\nAy"],
    ["{{#items}}\n{{name}}\n\n{{/items}}", { items: [{ name: "{{/items}}" }] }, "{{/items}}\n"],
    ["Top\n{{#items}}\n{{name}}\n{{/items}}", { items: [] }, "Top"],
    ["{{#shown}}Secret{{/shown}}", { shown: false }, ""],
    ["{{#owner}}{{name}}{{/owner}}", { owner: { name: "Sales" } }, "Sales"],
    [
      "Dear {{#vip}}valued {{/vip}}{{name}}: {{#items}}{{name}};{{/items}}",
      { vip: true, name: "team", items },
      "Dear valued team: A;B;",
    ],
    ["{{#items}}\n{{name}}\n{{/items}}{{^items}}\nNone\n{{/items}}", { items: [] }, "None"],
    ["{{#items}}\n{{name}}\n{{/items}}{{^items}}\nNone\n{{/items}}", { items }, "A\nB"],
    ["{{{a}}} {{& a}} {{a\u200b}}", { a: "R&D" }, "R&D R&D R&D"],
    ["{{#set}}{{.}};{{/set}} {{set}}", { set: new Set([1, 2]) }, "1;2; 1, 2"],
    ["{ single } {{}} }}", {}, "{ single } {{}} }}"],
  ])("%j", async ([template, data, expected]) => {
    const { pres } = withText(template);
    pres.fillTemplate(data);
    expect((await saved(pres)).reopened.slides[0].shapes[0].textFrame.text).toBe(expected);
  });

  test("a tag that PowerPoint split over runs takes the formatting of its first character", async () => {
    const { pres, frame } = withText("");
    const { portions } = frame.paragraphs[0];
    ["To ", "{", "{na", "me}} now"].forEach(
      (text, index) => (portions.add(text).portionFormat.fontHeight = 10 + index),
    );
    pres.fillTemplate({ name: "all" });
    expect(select((await saved(pres)).bytes, "ppt/slides/slide1.xml", "//a:rPr/@sz | //a:t")).toEqual([
      "1000",
      "To ",
      "1100",
      "all",
      "1300",
      " now",
    ]);
  });

  test("tags are filled in groups, alt text, notes and the shapes of layouts", () => {
    const pres = new Presentation();
    const [slide] = pres.slides;
    const box = slide.shapes.addGroupShape().shapes.addTextBox(0, 0, 9, 9, "{{a}}");
    box.alternativeText = "About {{b}}";
    const notes = slide.notesSlideManager.addNotesSlide().notesTextFrame;
    notes.text = "Say {{c}}";
    const brand = slide.layoutSlide.shapes.addTextBox(0, 0, 9, 9, "{{d}}");
    expect(pres.templateTags().sort()).toEqual(["a", "b", "c", "d"]);
    pres.fillTemplate({ a: 1, b: 2, c: 3, d: 4 });
    expect([box.textFrame.text, box.alternativeText, notes.text, brand.textFrame.text]).toEqual([
      "1",
      "About 2",
      "Say 3",
      "4",
    ]);
  });
});

describe("tables", () => {
  test("a section across cells repeats its row, and the frame grows", async () => {
    const { pres } = withTable([
      ["Name", "Tags"],
      ["{{#items}}{{name}}", "{{tags}}{{/items}}"],
      ["Total", "{{total}}"],
    ]);
    pres.fillTemplate({ items, total: 2 });
    const [table] = (await savedForOffice(pres)).reopened.slides[0].shapes;
    expect(cellsOf(table)).toEqual([
      ["Name", "Tags"],
      ["A", "x, y"],
      ["B", ""],
      ["Total", "2"],
    ]);
    expect(table.height).toBe(80);
  });

  test("rows that hold only the section's tags vanish, and merges repeat with their rows", async () => {
    const { pres, table } = withTable([
      ["{{#items}}", ""],
      ["{{name}}", "up"],
      ["", "down"],
      ["{{/items}}", ""],
    ]);
    table.mergeCells(table.rows[1][0], table.rows[2][0]);
    pres.fillTemplate({ items });
    await saved(pres);
    expect(cellsOf(table)).toEqual([
      ["A", "up"],
      ["", "down"],
      ["B", "up"],
      ["", "down"],
    ]);
    expect(table.columns[0].toArray().map(({ rowSpan }) => rowSpan)).toEqual([2, 1, 2, 1]);
  });

  test("a section within one cell repeats paragraphs of that cell", () => {
    const { pres, table } = withTable([["Names", "{{#items}}{{name}}{{/items}}"]]);
    pres.fillTemplate({ items });
    expect(cellsOf(table)).toEqual([["Names", "A\nB"]]);
  });

  test("a table that loses every row goes", async () => {
    const { pres } = withTable([["{{#items}}{{name}}", "{{/items}}"]]);
    pres.fillTemplate({ items: [] });
    expect((await saved(pres)).reopened.slides[0].shapes).toHaveLength(0);
  });
});

describe("slides", () => {
  function withRepeatedSlide(notes) {
    const { pres } = withText("{{name}}");
    pres.slides[0].notesSlideManager.addNotesSlide().notesTextFrame.text = notes;
    pres.slides.addEmptySlide(pres.layoutSlides[0]).shapes.addTextBox(0, 0, 9, 9, "End").hyperlinkClick =
      pres.slides[0];
    return pres;
  }

  test.for(["{{#items}}\nAbout {{name}}", "{{#items}}About {{name}}{{/items}}"])(
    "notes %j repeat the slide for each item",
    async (notes) => {
      const pres = withRepeatedSlide(notes);
      pres.fillTemplate({ items });
      const { slides } = (await saved(pres)).reopened;
      expect(
        slides
          .toArray()
          .map(({ shapes, notesSlideManager }) => [
            shapes[0].textFrame.text,
            notesSlideManager.notesSlide?.notesTextFrame.text,
          ]),
      ).toEqual([
        ["A", "About A"],
        ["B", "About B"],
        ["End", undefined],
      ]);
      expect(slides[2].shapes[0].hyperlinkClick.slide).toBe(slides[0]);
    },
  );

  test("no items remove the slide", async () => {
    const pres = withRepeatedSlide("{{#items}}");
    pres.fillTemplate({ items: [] });
    expect((await saved(pres)).reopened.slides).toHaveLength(1);
  });
});

describe("pictures", () => {
  function withPicture() {
    const pres = new Presentation();
    const picture = pres.slides[0].shapes.addPictureFrame(
      ShapeType.RECTANGLE,
      10,
      20,
      100,
      100,
      pres.images.addImage(png(1, 1)),
    );
    picture.alternativeText = "{{logo}}";
    return pres;
  }

  test.for([png(40, 20), `data:image/png;base64,${png(40, 20).toString("base64")}`])(
    "an image shows whole in the same frame",
    async (logo) => {
      const pres = withPicture();
      pres.fillTemplate({ logo });
      const { bytes, reopened } = await saved(pres);
      expect(reopened.slides[0].shapes[0].frame.rectangle).toEqual({ x: 10, y: 20, width: 100, height: 100 });
      // An image twice as wide as high needs half its height again above and below to fill a square.
      expect(
        select(bytes, "ppt/slides/slide1.xml", "concat(//a:srcRect/@t, ' ', //a:srcRect/@b, //a:srcRect/@l)"),
      ).toEqual(["-50000 -50000"]);
      expect(reopened.images.toArray().map(({ width }) => width)).toEqual([40]);
    },
  );

  test("null removes the picture, and a path is not followed", () => {
    const pres = withPicture();
    expect(() => pres.fillTemplate({ logo: "logo.png" })).toThrow(
      "{{logo}} needs the bytes of an image file",
    );
    pres.fillTemplate({ logo: null });
    expect(pres.slides[0].shapes).toHaveLength(0);
  });
});

describe("missing keys", () => {
  test("are all listed with their slides, and nothing changes", async () => {
    const { pres } = withText("{{here}} {{lost}}\n{{#items}}{{price}}{{/items}}");
    pres.slides.addEmptySlide(pres.layoutSlides[0]).shapes.addTextBox(0, 0, 9, 9, "{{lost}}");
    const before = await pres.toBuffer();
    expect(() => pres.fillTemplate({ here: 1, items })).toThrow(
      expect.objectContaining({
        code: "TEMPLATE_DATA",
        message:
          "The template cannot be filled: {{lost}} has no value in the data (slide 1, slide 2); {{price}} has no value in the data (slide 1)",
      }),
    );
    expect(changedEntries(before, await pres.toBuffer())).toEqual([]);
  });

  test.for([
    ["keep", "1 {{b}}\n{{#c}}x{{/c}}"],
    ["blank", "1 "],
  ])("%s", ([missing, expected]) => {
    const { pres, frame } = withText("{{a}} {{b}}\n{{#c}}x{{/c}}");
    pres.fillTemplate({ a: 1 }, { missing });
    expect(frame.text).toBe(expected);
  });

  test.for(["{{constructor}}", "{{a.__proto__}}", "{{a.toString}}", "{{inherited}}"])(
    "%s is no own property",
    (template) => {
      const data = Object.assign(Object.create({ inherited: 1 }), { a: {} });
      expect(() => withText(template).pres.fillTemplate(data)).toThrow("has no value in the data");
    },
  );
});

test.for([
  ["{{#items}} x", "{{#items}} is never closed"],
  ["x {{/items}}", "{{/items}} closes no section"],
  ["{{items}}", "{{items}} needs text"],
  ["{{call}}", "{{call}} needs text"],
  ["{{#items}}a\nb{{/items}}{{#items}}c\nd{{/items}}", "shares its paragraph or row"],
])("%j is refused", ([template, problem]) => {
  const { pres, frame } = withText(template);
  expect(() => pres.fillTemplate({ items, call: () => "run" })).toThrow(problem);
  expect(frame.text).toBe(template);
});

test("a section that fills a row of one merged cell repeats the row", () => {
  const { pres, table } = withTable([["{{#items}}{{name}}{{/items}}", ""]]);
  table.mergeCells(table.rows[0][0], table.rows[0][1]);
  pres.fillTemplate({ items });
  expect(table.rows.map(([cell]) => [cell.textFrame.text, cell.colSpan])).toEqual([
    ["A", 2],
    ["B", 2],
  ]);
});

test("an image goes into an empty placeholder, and becomes the fill of any other shape", async () => {
  const pres = new Presentation();
  const slide = pres.slides.addEmptySlide(pres.layoutSlides.findByName("Title and Content"));
  const [portrait, label] = [0, 1].map(() => slide.shapes.addAutoShape(ShapeType.ELLIPSE, 0, 0, 100, 100));
  slide.placeholders[1].alternativeText = portrait.alternativeText = "{{photo}}";
  slide.placeholders[1].hyperlinkClick = { jump: "next", tooltip: "Onward" };
  label.alternativeText = "{{name}}";
  pres.fillTemplate({ photo: png(4, 2), name: "Harbour" });

  const { bytes } = await saved(pres);
  const found = (path) => select(bytes, "ppt/slides/slide2.xml", path);
  expect(found("//p:pic//p:ph/@idx")).toEqual(["1"]);
  expect(found("//p:pic//a:hlinkClick/@tooltip")).toEqual(["Onward"]);
  // An image twice as wide as its square loses a quarter on each side.
  expect(found("//p:sp/p:spPr/a:blipFill/a:srcRect/@*")).toEqual(["25000", "25000"]);
  expect(found("//@descr")).toEqual(["Harbour"]);
});

test.for([
  ["{{none}}=", ["="]],
  ["If {{#on}}={{/on}} then", ["If = then"]],
  ["If {{#off}}={{/off}} then", ["If  then"]],
  ["So {{#on}}far{{/on}}= on", ["So far= on"]],
  ["{{#on}}=\n{{/on}}", ["="]],
])("an equation, shown as =, keeps its place in %j", ([template, expected]) => {
  const [before, after] = template.split("=");
  const [next, ...lines] = after.split("\n");
  const { pres, frame } = withText([before, ...lines].join("\n"));
  const { element, portions } = frame.paragraphs[0];
  const equation = parseElement(
    '<a14:m><m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"><m:r><m:t>=</m:t></m:r></m:oMath></a14:m>',
  );
  element.insertBefore(equation, next === "" ? undefined : portions.add(next).element);
  pres.fillTemplate({ none: "", on: true, off: false });
  expect(frame.paragraphs.map(({ element }) => element.text)).toEqual(expected);
});

test("repeated slides stay in their section, and its name and the deck's title are filled", async () => {
  const { pres } = withText("{{name}}");
  pres.slides[0].notesSlideManager.addNotesSlide().notesTextFrame.text = "{{#items}}";
  pres.sections.addSection("In {{year}}", pres.slides[0]);
  pres.sections.appendEmptySection("Appendix");
  pres.documentProperties.title = "{{year}} {{stale}}";
  pres.fillTemplate({ items, year: 2026 });
  const { sections, documentProperties } = (await saved(pres)).reopened;
  expect(sections.map(({ name, slides }) => [name, slides.length])).toEqual([
    ["In 2026", 2],
    ["Appendix", 0],
  ]);
  expect(documentProperties.title).toBe("2026 {{stale}}");
});
