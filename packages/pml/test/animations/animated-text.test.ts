import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { deckWith, SLIDE } from "./decks.ts";

const MARKS = { clickEffect: "", withEffect: "+", afterEffect: ">" };

/** The text that each effect shows, after a mark for its trigger. */
function script(slide) {
  return slide.timeline.mainSequence
    .toArray()
    .map(
      ({ timing, targetParagraphs, targetShape }) =>
        MARKS[timing.triggerType] + (targetParagraphs[0]?.text ?? targetShape.name),
    )
    .join(" ");
}

/** A saved and reopened slide: a list by paragraph, in which b is a level down, and then another shape. */
async function builtList() {
  const { pres, sequence, shapes } = deckWith("a\nb\n\nc", "end");
  shapes[0].textFrame.paragraphs[1].paragraphFormat.depth = 1;
  sequence.addEffectsByParagraph(shapes[0], "fade");
  sequence.addEffect(shapes[1], "appear");
  return saved(pres);
}

test("each paragraph with text gets an effect, and deeper ones come with their parent", async () => {
  const { bytes, reopened } = await builtList();
  expect(script(reopened.slides[0])).toBe("a +b c end");
  expect(select(bytes, SLIDE, "//p:set//p:pRg/@st")).toEqual(["0", "1", "3"]);
  expect(select(bytes, SLIDE, "//p:bldP[@spid=2]/@build")).toEqual(["p"]);
});

test("levels gives deeper paragraphs a turn of their own", async () => {
  const { pres, slide, sequence, shapes } = deckWith("a\nb\nc");
  for (const [depth, { paragraphFormat }] of shapes[0].textFrame.paragraphs.toArray().entries())
    paragraphFormat.depth = depth;
  expect(
    sequence.addEffectsByParagraph(shapes[0], "wipe", "left", "afterEffect", { levels: 2 }),
  ).toHaveLength(3);
  shapes[0].textFrame.paragraphs.add("d").paragraphFormat.depth = 1;
  expect(script(slide)).toBe(">a >b +c >d");
  expect(select((await saved(pres)).bytes, SLIDE, "//p:bldP/@bldLvl")).toEqual(["2"]);
});

test.for([
  ["adding a paragraph", ({ paragraphs }) => paragraphs.add("d"), "a +b c d end"],
  ["inserting one at the top", ({ paragraphs }) => paragraphs.insert(0, "z"), "z a +b c end"],
  [
    "inserting a deeper one",
    ({ paragraphs }) => (paragraphs.insert(2, "y").paragraphFormat.depth = 1),
    "a +b +y c end",
  ],
  ["removing one", ({ paragraphs }) => paragraphs.removeAt(1), "a c end"],
  ["removing the first", ({ paragraphs }) => paragraphs.removeAt(0), "b c end"],
  ["filling a blank one", ({ paragraphs }) => (paragraphs[2].text = "x"), "a +b x c end"],
  ["emptying one", ({ paragraphs }) => (paragraphs[3].text = ""), "a +b end"],
  ["promoting one", ({ paragraphs }) => (paragraphs[1].paragraphFormat.depth = 0), "a b c end"],
  ["assigning less text", (frame) => (frame.text = "p\nq"), "p q end"],
  ["assigning more text", (frame) => (frame.text = "p\nq\nr\ns\nt"), "p q r s t end"],
])("a build keeps up with %s", async ([, edit, expected]) => {
  const { reopened: pres } = await builtList();
  edit(pres.slides[0].shapes[0].textFrame);
  const { bytes, reopened } = await saved(pres);
  expect(script(reopened.slides[0])).toBe(expected);
  const ids = select(bytes, SLIDE, "//p:cTn/@id");
  expect(new Set(ids).size).toBe(ids.length);
});

test("the trigger of the opening paragraph stays at the top", () => {
  const { slide, sequence, shapes } = deckWith("a\nb");
  sequence.addEffectsByParagraph(shapes[0], "fade")[0].timing.triggerType = "withEffect";
  shapes[0].textFrame.paragraphs.insert(0, "z");
  expect(script(slide)).toBe("+z a b");
});

test("effects on chosen paragraphs stay with them, and spread to no others", () => {
  const { slide, sequence, shapes } = deckWith("a\nb\nc");
  const { paragraphs } = shapes[0].textFrame;
  const [a, b, c] = paragraphs;
  sequence.addEffectsByParagraph(shapes[0], "fade")[0].remove();
  paragraphs.insert(0, "z");
  sequence.addEffect(a, "fly");
  expect(script(slide)).toBe("b c a");
  paragraphs.remove(c);
  paragraphs.insert(0, c);
  paragraphs.remove(b);
  expect(script(slide)).toBe("c a");
});

test("a list that a template repeats is built item by item, in a clone too", async () => {
  const { pres, slide, sequence, shapes } = deckWith("{{#ports}}{{name}}{{/ports}}");
  sequence.addEffectsByParagraph(shapes[0], "fade");
  pres.slides.addClone(slide);
  pres.fillTemplate({ ports: [{ name: "Oslo" }, { name: "Riga" }, { name: "Cork" }] });
  const { reopened } = await saved(pres);
  expect(reopened.slides.toArray().map(script)).toEqual(["Oslo Riga Cork", "Oslo Riga Cork"]);
});
