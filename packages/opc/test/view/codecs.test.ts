import { bearing, flag, fraction, parseDate, percent, points } from "@deckwright/opc/internal";
import { expect, test } from "vitest";

test.for([
  [points, "12700", 1],
  [points, " -6350 ", -0.5],
  [points, "6350.0", 0.5],
  [points, "1in", 72],
  [points, "2.54cm", 72],
  [points, "25.4mm", 72],
  [points, "2pc", 24],
  [percent, "50000", 50],
  [percent, "12.5%", 12.5],
  [fraction, "50%", 0.5],
  [flag, "true", true],
  [flag, "0", false],
])("stored form %# is read", ([codec, stored, value]) => {
  expect(codec.parse(stored)).toEqual(typeof value === "number" ? expect.closeTo(value, 9) : value);
});

test.for(["", " ", "NaN", "Infinity", "1e999", "12px", "cm", "%", "maybe"])(
  "%j reads as not stated",
  (junk) => {
    expect([points, percent, fraction, flag].map((codec) => codec.parse(junk))).toEqual(
      Array(4).fill(undefined),
    );
  },
);

test("numbers are written as plain integers", () => {
  expect([1 / 3, 1e-9, -1e-9, 1e5].map((value) => points.format(value, "x"))).toEqual([
    "4233",
    "0",
    "0",
    "1270000000",
  ]);
  expect(() => points.format(1e6, "x")).toThrow(/^x must be from/);
});

test("a direction is wrapped into one positive turn", () => {
  const stored = [-90, 360, 450, 359.9999999].map((angle) => bearing.format(angle, "direction"));
  expect(stored).toEqual(["16200000", "0", "5400000", "0"]);
});

test.for([
  ["2021", "2021-01-01T00:00:00.000Z"],
  ["2021-03-04T05:06:07", "2021-03-04T05:06:07.000Z"],
  ["2021-03-04T05:06:07.1234567+02:00", "2021-03-04T03:06:07.123Z"],
  ["2021-03-04T05:06-0130", "2021-03-04T06:36:00.000Z"],
  ["2021-13-01", undefined],
  ["last Tuesday", undefined],
])("the date %j is read as %j", ([stored, date]) => {
  expect(parseDate(stored)?.toISOString()).toBe(date);
});
