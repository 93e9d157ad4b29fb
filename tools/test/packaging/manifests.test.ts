import { expect, test } from "vitest";
import { manifestOf, PACKAGES } from "../../src/workspace.ts";

const root = manifestOf(".");
const packages = PACKAGES.map((name) => manifestOf(`packages/${name}`));

test("npm can install the root package, which names no package of the workspace", () => {
  const names = Object.keys({ ...root.dependencies, ...root.devDependencies });
  expect(names.filter((name) => name.startsWith("@deckwright/"))).toEqual([]);
});

test.each(packages)("the root package, which bundles $name, has its version and dependencies", (manifest) => {
  const foreign = Object.entries(manifest.dependencies ?? {}).filter(
    ([name]) => !name.startsWith("@deckwright/"),
  );
  expect(root).toMatchObject({
    version: manifest.version,
    dependencies: Object.fromEntries(foreign),
    optionalDependencies: manifest.optionalDependencies ?? {},
  });
});
