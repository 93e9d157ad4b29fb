// Each ```ts block of the manual is a whole program. It is compiled and run against the built packages.

import { execFile } from "node:child_process";
import { mkdir, mkdtemp, readdir, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Presentation } from "@deckwright/slides";
import { saved } from "@deckwright/tools/testing";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pagePaths, snippetsOf } from "../../src/manual/pages.ts";
import { sampleFiles, writeFiles } from "../../src/manual/sample-files.ts";
import { PACKAGES, ROOT } from "../../src/workspace.ts";

const project = await mkdtemp(join(tmpdir(), "deckwright-snippets-"));
const samples = await sampleFiles();

const snippets = pagePaths().flatMap((path) =>
  snippetsOf(path).map(({ line, code }) => ({
    place: `${path}:${line}`,
    code,
    folder: join(project, `${path.replace(/\W/g, "-")}-${line}`),
  })),
);

let typeErrors: Map<string, string[]>;
let failures: Record<string, string>;

beforeAll(async () => {
  await writeFile(join(project, "package.json"), '{ "type": "module" }');
  for (const name of PACKAGES) await install(`@deckwright/${name}`, `packages/${name}`);
  await install("deckwright", "packages/slides");
  await install("@types/node", "node_modules/@types/node");
  for (const { folder, code } of snippets) await writeFiles(folder, { ...samples, "snippet.ts": code });

  typeErrors = compile(snippets.map(({ folder }) => folder));
  const [runner, report] = [new URL("run-snippets.js", import.meta.url), join(project, "failures.json")];
  await promisify(execFile)(process.execPath, [fileURLToPath(runner), report, ...typeErrors.keys()], {
    maxBuffer: Infinity,
    timeout: 100_000,
  });
  failures = JSON.parse(await readFile(report, "utf8"));
}, 180_000);

afterAll(() => rm(project, { recursive: true, force: true }));

async function install(name: string, source: string) {
  const path = join(project, "node_modules", name);
  await mkdir(dirname(path), { recursive: true });
  await symlink(join(ROOT, source), path, "junction");
}

/** Writes the JavaScript of the snippet in each folder, and gives its type errors. */
function compile(folders: string[]) {
  const files = folders.map((folder) => join(folder, "snippet.ts"));
  const program = ts.createProgram(files, {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
    typeRoots: [join(project, "node_modules/@types")],
  });
  program.emit();
  return new Map(
    files.map((file) => {
      const source = program.getSourceFile(file);
      const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
      return [
        dirname(file),
        errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
      ];
    }),
  );
}

test.each(snippets.map((snippet) => [snippet.place, snippet] as const))(
  "the program at %s compiles, runs and writes valid decks",
  async (_, { folder }) => {
    expect(typeErrors.get(folder)).toEqual([]);
    expect(failures[folder]).toBeUndefined();
    for (const name of await readdir(folder, { recursive: true })) {
      if (!/\.p(pt|ot|ps)[xm]$/.test(name)) continue;
      const bytes = await readFile(join(folder, name));
      if (!samples[name]?.equals(bytes)) await saved(await Presentation.open(bytes));
    }
  },
);
