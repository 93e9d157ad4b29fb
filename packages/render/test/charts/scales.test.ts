import { expect, test } from "vitest";
import { valueScale } from "../../src/charts/scales.ts";

test.for([
  ["starts at zero and leaves room above", 2, 7, [0, 8, 1]],
  ["adds a step above a value on a gridline", 0, 100, [0, 120, 20]],
  ["leaves zero out when the values lie close", 1000, 1070, [990, 1080, 10]],
  ["reaches both ways", -3, 5, [-4, 6, 1]],
  ["ends at zero for negative values", -45, -10, [-50, 0, 5]],
  ["has a range though all values are zero", 0, 0, [0, 1, 0.1]],
])("an automatic scale %s", ([, least, most, expected]) => {
  const { min, max, ticks } = valueScale(undefined, { least, most, isShare: false }, 10);
  expect([min, max, ticks[1] - ticks[0]]).toEqual(expected.map((number) => expect.closeTo(number)));
});

test("labels show no rounding error, and take the format of the cells", () => {
  const labelsIn = (sourceFormat) =>
    valueScale(undefined, { least: -0.25, most: 0.35, isShare: false, sourceFormat }, 8)
      .labels.map(({ text }) => text)
      .join(" ");
  expect(labelsIn(undefined)).toBe("-0.3 -0.2 -0.1 0 0.1 0.2 0.3 0.4");
  expect(labelsIn("0%;(0%)")).toBe("(30%) (20%) (10%) 0% 10% 20% 30% 40%");
});

test("a unit that would give millions of ticks is ignored", () => {
  expect(valueScale({ majorUnit: 1e-6 }, { least: 0, most: 7, isShare: false }, 10).ticks).toHaveLength(9);
});
