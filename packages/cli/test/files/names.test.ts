import { posix, win32 } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { distinctPaths, safeName } from "../../src/files/names.ts";

const awkward = fc.string({ unit: fc.constantFrom(..."./\\:aA-2 \0\n"), maxLength: 6 });

test("any text makes a name within its folder", () => {
  fc.assert(
    fc.property(awkward, (text) => {
      for (const path of [posix, win32])
        expect(path.dirname(path.join("out", safeName(text) || "x"))).toBe("out");
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a name is legal on Windows, and short enough in any script", () => {
  expect(["NUL", "com1.old", "Conrad", 'A/B: "C"?'].map(safeName)).toEqual([
    "_NUL",
    "_com1.old",
    "Conrad",
    "A_B_ _C__",
  ]);
  expect(safeName("語".repeat(300))).toMatch(/^語{40,80}$/);
});

test("a number never takes the name of a later record", () => {
  expect(distinctPaths(["a.pptx", "A.pptx", "a-2.pptx", "a.pptx"])).toEqual([
    "a.pptx",
    "A-3.pptx",
    "a-2.pptx",
    "a-4.pptx",
  ]);
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: fc.constantFrom("a", "A", "-2", "-3"), maxLength: 2 })),
      (paths) => {
        expect(new Set(distinctPaths(paths).map((path) => path.toLowerCase())).size).toBe(paths.length);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
