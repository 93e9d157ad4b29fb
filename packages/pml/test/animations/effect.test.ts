import { saved, savedForOffice, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { deckWith, SLIDE } from "./decks.ts";

/** PowerPoint's numbers: the preset, and the subtype of an entrance and of an exit. */
const LOOKS = [
  ["appear", undefined, 1, 0],
  ["fade", undefined, 10, 0],
  ...Object.entries({ top: 1, right: 2, bottom: 4, left: 8 }).flatMap(([side, code]) => [
    ["fly", side, 2, code],
    ["wipe", side, 22, code],
  ]),
  ...Object.entries({ topRight: 3, bottomRight: 6, topLeft: 9, bottomLeft: 12 }).map(([corner, code]) => [
    "fly",
    corner,
    2,
    code,
  ]),
  ["zoom", "objectCenter", 53, 16, 32],
  ["zoom", "slideCenter", 53, 528, 544],
];

test("every look is valid as an entrance and as an exit, and reads back", async () => {
  const { pres, sequence, shapes } = deckWith("a");
  const expected = LOOKS.flatMap(([type, subtype, id, entering, leaving = entering]) => [
    [type, subtype, "entr", id, entering],
    [type, subtype, "exit", id, leaving],
  ]);
  for (const [type, subtype, presetClassType] of expected)
    sequence.addEffect(shapes[0], type, subtype, undefined, { presetClassType });
  const effects = (await savedForOffice(pres)).reopened.slides[0].timeline.mainSequence.toArray();
  expect(
    effects.map((each) => [each.type, each.subtype, each.presetClassType, each.presetId, each.presetSubtype]),
  ).toEqual(expected);
  expect(effects.map(({ timing }) => timing.duration)).toEqual(
    expected.map(([type]) => (type === "appear" ? 0 : 0.5)),
  );
});

test("an entrance that is made an exit plays backwards, and hides its shape in its last millisecond", async () => {
  const { pres, sequence, shapes } = deckWith("a");
  const effect = sequence.addEffect(shapes[0], "fly", "topRight");
  const values = async () => select((await saved(pres)).bytes, SLIDE, "//p:strVal/@val");
  expect(await values()).toEqual(["visible", "1+#ppt_w/2", "#ppt_x", "0-#ppt_h/2", "#ppt_y"]);
  effect.presetClassType = "exit";
  expect(await values()).toEqual(["ppt_x", "1+ppt_w/2", "ppt_y", "0-ppt_h/2", "hidden"]);
  effect.timing.duration = 2;
  const { bytes } = await saved(pres);
  expect(select(bytes, SLIDE, "//p:cBhvr/p:cTn/@dur")).toEqual(["2000", "2000", "1"]);
  expect(select(bytes, SLIDE, "//p:set//p:cond/@delay")).toEqual(["1999"]);
});

test("a new type keeps the target, the timing and a subtype that it has too", async () => {
  const { pres, sequence, shapes } = deckWith("a\nb");
  const paragraph = shapes[0].textFrame.paragraphs[1];
  const effect = sequence.addEffect(paragraph, "fly", "left", "afterEffect", {
    duration: 3,
    triggerDelayTime: 1,
  });
  effect.type = "wipe";
  expect(select((await saved(pres)).bytes, SLIDE, "//p:animEffect/@filter")).toEqual(["wipe(left)"]);
  effect.type = "zoom";
  const { triggerType, duration, triggerDelayTime } = effect.timing;
  expect([effect.subtype, triggerType, duration, triggerDelayTime]).toEqual([
    "objectCenter",
    "afterEffect",
    3,
    1,
  ]);
  expect(effect.targetParagraphs[0]).toBe(paragraph);
  expect(sequence[0]).toBe(effect);
});

test("appearing takes no time, whatever the duration", () => {
  const { sequence, shapes } = deckWith("a");
  const { timing } = sequence.addEffect(shapes[0], "appear", undefined, undefined, { duration: 2 });
  timing.duration = 3;
  expect(timing.duration).toBe(0);
});
