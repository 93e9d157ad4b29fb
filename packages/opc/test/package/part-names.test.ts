import { posix } from "node:path";
import { OpcPackage } from "@deckwright/opc";
import fc from "fast-check";
import { expect, test } from "vitest";

const folder = fc.array(fc.constantFrom("a", "ab", "b"), { maxLength: 3 });

test("a relationship's target is the path from its source's folder", () => {
  fc.assert(
    fc.property(folder, folder, (from, to) => {
      const file = new OpcPackage();
      const add = (...steps) => file.addPart(`/${steps.join("/")}`, "text/plain", new Uint8Array());
      const [source, target] = [add(...from, "source.txt"), add(...to, "ab.txt")];

      expect([source, file].map(({ relationships }) => relationships.add("urn:link", target).target)).toEqual(
        [posix.relative(posix.dirname(source.name), target.name), posix.relative("/", target.name)],
      );
    }),
    { seed: 17 },
  );
});
