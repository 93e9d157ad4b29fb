import { Paragraph } from "@deckwright/dml";
import { expect, test } from "vitest";

const INVALID = expect.objectContaining({ code: "INVALID_ARGUMENT" });
const textsOf = (items) => [...items].map(({ text }) => text);

function portionsOf(...texts) {
  const { portions } = new Paragraph();
  for (const text of texts) portions.add(text);
  return portions;
}

test("a collection is live, and gives the same object for the same item", () => {
  const portions = portionsOf("a", "b");
  const last = portions.add("c");
  expect([portions.length, portions.indexOf(last), portions[3], portions.at(3)]).toEqual([
    3,
    2,
    undefined,
    undefined,
  ]);
  for (const same of [portions[2], portions.at(-1), portions.toArray()[2]]) expect(same).toBe(last);
  expect(textsOf(portions.toArray(1, 1))).toEqual(["b"]);
});

test("iteration skips what was removed meanwhile, and does not chase what was added", () => {
  const portions = portionsOf("a", "b", "c");
  const seen = [];
  for (const portion of portions) {
    seen.push(portion.text);
    if (portion.text === "a") portions.removeAt(1);
    portions.add("new");
  }
  expect(seen).toEqual(["a", "c"]);
});

test.for([-1, 3, 0.5, NaN, "0", undefined])("the index %o is refused", (index) => {
  const portions = portionsOf("a", "b");
  expect(() => portions.removeAt(index)).toThrow(INVALID);
  expect(() => portions.insert(index, "x")).toThrow(INVALID);
  expect(textsOf(portions)).toEqual(["a", "b"]);
});

test("an item cannot be assigned", () => {
  const portions = portionsOf("a", "b");
  expect(() => (portions[0] = portions[1])).toThrow(INVALID);
});

test("the methods of an array pass each item with its index, and skip what was removed meanwhile", () => {
  const portions = portionsOf("a", "b", "c");
  const isB = ({ text }) => text === "b";
  expect(portions.map(({ text }, index) => text + index)).toEqual(["a0", "b1", "c2"]);
  expect(portions.flatMap(({ text }) => [text, "-"]).join("")).toBe("a-b-c-");
  expect(textsOf(portions.filter((portion) => !isB(portion)))).toEqual(["a", "c"]);
  expect(portions.find(isB)).toBe(portions[1]);
  expect([portions.some(isB), portions.every(isB), portionsOf("b").every(isB)]).toEqual([true, false, true]);

  const seen = [];
  portions.forEach(({ text }, index) => {
    seen.push(text + index);
    if (index === 0) portions.removeAt(1);
  });
  expect(seen).toEqual(["a0", "c2"]);
});
