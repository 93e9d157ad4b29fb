// Installs Deckwright as users do, into folders outside the checkout, and uses it there. It needs the
// registry and some minutes, so it is no part of `pnpm test`. Name trials to run only those.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { pagePaths, snippetsOf } from "../manual/pages.ts";
import { sampleFiles, writeFiles } from "../manual/sample-files.ts";
import { withFolder } from "../testing/folders.ts";
import { manifestOf, PACKAGES, ROOT } from "../workspace.ts";
import { run } from "./shell.ts";

const LIBRARIES = PACKAGES.filter((name) => manifestOf(`packages/${name}`).exports !== undefined);
const { version } = manifestOf("packages/cli");

const TRIALS: Readonly<Record<string, (scratch: string) => Promise<void>>> = {
  async tarballs(scratch) {
    run(ROOT, `pnpm -r --filter "./packages/*" pack --pack-destination "${scratch}"`);
    // With no install script, nothing can call a compiler.
    const tarballs = (names: readonly string[]): string =>
      [
        "--ignore-scripts",
        ...names.map((name) => `"${join(scratch, `deckwright-${name}-${version}.tgz`)}"`),
      ].join(" ");

    for (const names of [["opc"], ["dml", "opc"]]) {
      const project = await install(join(scratch, names.join("-")), tarballs(names));
      assert.deepEqual(readdirSync(join(project, "node_modules/@deckwright")), names);
      await useLibraries(project, names, (name) => `@deckwright/${name}`);
    }

    const project = await install(join(scratch, "all"), tarballs(PACKAGES));
    await useLibraries(project, LIBRARIES, (name) => `@deckwright/${name}`);
    useCommand(project);
  },

  /** This installs the last commit, without any changes made since. */
  async git(scratch) {
    const project = await install(
      join(scratch, "git"),
      `"git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}"`,
    );
    assert(!existsSync(join(project, "node_modules/@deckwright")));
    const names = LIBRARIES.filter(
      (name) => name === "slides" || `./${name}` in (manifestOf(".").exports ?? {}),
    );
    await useLibraries(project, names, (name) => (name === "slides" ? "deckwright" : `deckwright/${name}`));
    useCommand(project);
  },
};

async function install(project: string, what: string): Promise<string> {
  await writeFiles(project, {
    "package.json": "{}",
    "data.csv": "Quarter\nQ1\nQ2\n",
    "data.json": '{ "quarter": "Q3", "regions": [{ "name": "North" }] }',
    ...(await sampleFiles()),
  });
  run(project, `npm install --no-audit --no-fund ${what}`);
  return project;
}

/** Compiles and runs the programs in the packages' READMEs, and loads each package both ways. */
async function useLibraries(
  project: string,
  names: readonly string[],
  specifierOf: (name: string) => string,
): Promise<void> {
  const readmes = names.map((name) => `packages/${name}/README.md`);
  if (names.includes("slides")) readmes.push("README.md");
  const programs = pagePaths()
    .filter((path) => readmes.includes(path))
    .flatMap(snippetsOf)
    .map(({ code }) =>
      code.replace(/"@?deckwright(?:\/(\w+))?"/g, (_, name?: string) => `"${specifierOf(name ?? "slides")}"`),
    );
  const requires = names.map(
    (name) => `import ${name} = require("${specifierOf(name)}");
      void import("${specifierOf(name)}").then((loaded) => assert.deepEqual({ ...loaded }, { ...${name} }));`,
  );
  const files = {
    ...Object.fromEntries(programs.map((code, index) => [`program-${index}.mts`, code])),
    "require.cts": ['import assert = require("node:assert/strict");', ...requires].join("\n"),
  };
  await writeFiles(project, files);

  // The declarations are checked too, and must bring all the types that they use.
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  const options = "--strict --module nodenext --target es2023 --lib es2023 --typeRoots none";
  run(project, `node "${compiler}" ${options} ${Object.keys(files).join(" ")}`);
  for (const name of Object.keys(files)) {
    run(project, `node ${name.replace(/ts$/, "js")}`);
    await writeFiles(project, await sampleFiles());
  }
}

/** Reaches each file and dependency that the command loads only on use. */
function useCommand(project: string): void {
  const deckwright = (line: string): string => run(project, `npx --no -- deckwright ${line}`);
  assert.equal(deckwright("--version"), `${version}\n`);
  assert.match(deckwright("text deck.pptx"), /Revenue up 12%/);
  deckwright('fill template.pptx data.csv --missing blank --jobs 2 -o "{{quarter}}.pptx"');
  deckwright("fill template.pptx data.json -o Q3.pptx");
  deckwright("merge Q1.pptx Q2.pptx Q3.pptx -o year.pptx");
  assert.match(deckwright("text year.pptx"), /Results for Q1.*Results for Q2.*Results for Q3/s);
  assert.equal(deckwright('validate "y*.pptx"'), "year.pptx: valid\n");
  for (const output of ["year.pdf", "year.png --sheet"]) deckwright(`render year.pptx -o ${output}`);
  assert.equal(readFileSync(join(project, "year.pdf"), "latin1").slice(0, 5), "%PDF-");
  assert.equal(readFileSync(join(project, "year.png"), "latin1").slice(1, 4), "PNG");

  const query = (): string => deckwright('query deck.pptx "//a:t/text()"');
  const hasLibxml = existsSync(join(project, "node_modules/libxmljs2/build"));
  console.log(`  libxmljs2 is ${hasLibxml ? "built" : "not built"}`);
  if (hasLibxml) assert.match(query(), /Revenue up 12%/);
  else assert.throws(query, /npm install libxmljs2/);
}

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(TRIALS)) {
  const trial = TRIALS[name];
  if (trial === undefined)
    throw new Error(`The trials are ${Object.keys(TRIALS).join(" and ")}, not ${name}`);
  console.log(`Installing from ${name}`);
  await withFolder(trial);
  console.log("  passed");
}
