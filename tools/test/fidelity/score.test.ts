import { expect, test } from "vitest";
import { median, scoreOf } from "../../src/fidelity/score.ts";

/** White, with a black line down each of some columns. */
function lined(...columns) {
  const data = Uint8Array.from({ length: 4 * 40 * 10 }, (_, at) =>
    columns.includes((at >> 2) % 40) ? 0 : 255,
  );
  return { width: 40, height: 10, data };
}

test("edges match within two pixels and no further", () => {
  expect([12, 15].map((column) => scoreOf(lined(column), lined(10)).edges)).toEqual([1, 0]);
});

test("drawing one of two lines scores two thirds, and costs that line's share of the colour", () => {
  expect(scoreOf(lined(10), lined(10, 30))).toEqual({ edges: expect.closeTo(2 / 3), colorError: 255 / 40 });
});

test("an empty picture scores 0, and an empty reference does not count", () => {
  expect([scoreOf(lined(), lined(10)).edges, scoreOf(lined(10), lined())]).toEqual([0, undefined]);
});

test("the median of an even count lies between the middle two", () => {
  expect([median([10, 1, 2]), median([10, 1, 2, 3])]).toEqual([2, 2.5]);
});
