import { parseElement, Presentation } from "@deckwright/slides";
import { changedEntries, saved } from "@deckwright/tools/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

/** A paragraph whose runs are told apart by their size: the first has 10 points, the next 11. */
function withRuns(...runs) {
  const pres = new Presentation();
  const frame = pres.slides[0].shapes.addTextBox(0, 0, 300, 100).textFrame;
  runs.forEach(
    (text, index) => (frame.paragraphs[0].portions.add(text).portionFormat.fontHeight = 10 + index),
  );
  return { pres, frame };
}

const runsOf = (frame) =>
  frame.paragraphs[0].portions.toArray().map(({ text, portionFormat }) => [text, portionFormat.fontHeight]);

test("a match across runs takes the formatting of its first character, and the text around it keeps its own", async () => {
  const { pres, frame } = withRuns("The dr", "a", "ft plan");
  expect(pres.replaceText("draft", "final")).toBe(1);
  await saved(pres);
  expect(runsOf(frame)).toEqual([
    ["The final", 10],
    [" plan", 12],
  ]);
});

test("however the runs are cut, the result is that of String.prototype.replace", () => {
  const cases = [
    ["ab", "X"],
    [/a+/g, "[$&]"],
    [/(?<first>a)(b)/g, "$2$<first>$$"],
    [/(?<=a)b\b/g, ""],
    [/^a|b$/g, "$`"],
    [/B/gi, (found, at) => found + at],
  ];
  const runs = fc.array(fc.string({ unit: fc.constantFrom("a", "b", " "), maxLength: 4 }), { maxLength: 6 });
  fc.assert(
    fc.property(runs, fc.constantFrom(...cases), (texts, [pattern, replacement]) => {
      const { frame } = withRuns(...texts);
      expect(frame.replaceText(pattern, replacement)).toBe([...texts.join("").matchAll(pattern)].length);
      expect(frame.text).toBe(texts.join("").replaceAll(pattern, replacement));
    }),
    { seed: 5, numRuns: 200 },
  );
});

test("a string is taken literally, as pattern and as replacement", () => {
  const { frame } = withRuns("1.5 (x) 125");
  expect(frame.replaceText("1.5 (x)", "$& <b>")).toBe(1);
  expect(frame.text).toBe("$& <b> 125");
});

test("a replaced field becomes plain text, and an untouched one stays", () => {
  const { frame } = withRuns("Page ");
  for (const text of ["7", "9"]) frame.paragraphs[0].portions.addField("slidenum", text);
  frame.replaceText("7", "seven");
  expect(frame.paragraphs[0].portions.toArray().map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    "text Page ",
    "text seven",
    "field 9",
  ]);
});

test("groups, tables and notes are searched, and layouts and masters on request", () => {
  const pres = new Presentation();
  const [slide] = pres.slides;
  const grouped = slide.shapes.addGroupShape().shapes.addTextBox(0, 0, 9, 9, "an old word");
  slide.shapes.addTable(0, 0, [50], [20]).rows[0][0].textFrame.text = "old";
  slide.notesSlideManager.addNotesSlide().notesTextFrame.text = "old, old";
  for (const design of [pres.masters[0], pres.layoutSlides[3]]) design.shapes.addTextBox(0, 0, 9, 9, "old");

  const [first] = pres.findText(/old/);
  expect([first.text, first.index, first.slide === slide, first.shape === grouped]).toEqual([
    "old",
    3,
    true,
    true,
  ]);
  expect(
    [slide.findText("old"), pres.findText("old"), pres.findText("old", { includeMasters: true })].map(
      ({ length }) => length,
    ),
  ).toEqual([4, 4, 6]);
  expect([pres.replaceText("old", "new"), pres.replaceText("old", "new", { includeMasters: true })]).toEqual([
    4, 2,
  ]);
});

test("no match, or a function that throws, changes nothing", async () => {
  const { pres } = withRuns("one two");
  pres.slides.addClone(pres.slides[0]);
  const before = await pres.toBuffer();
  const reopened = await Presentation.open(before);
  let calls = 0;
  expect(reopened.replaceText("three", "3")).toBe(0);
  expect(() => reopened.replaceText("one", () => (++calls === 2 ? undefined : "1"))).toThrow(
    "The result of replacement must be a string",
  );
  expect(() => reopened.replaceText("", "x")).toThrow("pattern must be");
  expect(changedEntries(before, await reopened.toBuffer())).toEqual([]);
});

test("text that is assigned to a paragraph with only a bare, empty run takes the format of its end", () => {
  const { frame } = withRuns();
  const { element } = frame.paragraphs[0];
  for (const child of element.children()) child.remove();
  for (const markup of ["<a:r><a:t/></a:r>", '<a:endParaRPr sz="3000"/>'])
    element.append(parseElement(markup));
  frame.text = "Total";
  expect(frame.paragraphs[0].portions.map(({ portionFormat }) => portionFormat.fontHeight)).toEqual([30]);
});
