import { expect, test } from "vitest";
import { type Manifest, manifestOf, PACKAGES } from "../../src/workspace.ts";

const root = manifestOf(".");
const packages = PACKAGES.map((name) => manifestOf(`packages/${name}`));

const foreignDependencies = ({ dependencies = {} }: Manifest) =>
  Object.fromEntries(Object.entries(dependencies).filter(([name]) => !name.startsWith("@deckwright/")));

test("the command, which bundles the renderer, has its dependencies", () => {
  expect(manifestOf("packages/cli").dependencies).toMatchObject(
    foreignDependencies(manifestOf("packages/render")),
  );
});

test("npm can install the root package, which names no package of the workspace", () => {
  const names = Object.keys({ ...root.dependencies, ...root.devDependencies });
  expect(names.filter((name) => name.startsWith("@deckwright/"))).toEqual([]);
});

test.each(packages)("the root package, which bundles $name, has its version and dependencies", (manifest) => {
  expect(root).toMatchObject({
    version: manifest.version,
    dependencies: foreignDependencies(manifest),
    optionalDependencies: manifest.optionalDependencies ?? {},
  });
});
