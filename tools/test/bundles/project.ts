// A user's project, in which Deckwright is installed as it would be published, and the bundlers that it may use.

import { execFile } from "node:child_process";
import { copyFile, mkdir, realpath, symlink, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { manifestOf, PACKAGES, ROOT } from "../../src/workspace.ts";

export const node = (folder: string, ...words: string[]) =>
  promisify(execFile)(process.execPath, words, { cwd: folder, env: { ...process.env, NODE_PATH: "" } });

export async function install(folder: string, name: string, source: string) {
  const path = join(folder, "node_modules", name);
  await mkdir(dirname(path), { recursive: true });
  await symlink(await realpath(join(ROOT, source)), path, "junction");
}

export async function createProject(folder: string) {
  await node(ROOT, "node_modules/tsdown/dist/run.mjs", "--no-report");
  await install(folder, "deckwright", ".");
  for (const name of PACKAGES) await install(folder, `@deckwright/${name}`, `packages/${name}`);
  await writeFile(join(folder, "package.json"), '{ "type": "module" }');
  await copyFile(new URL("jobs.js", import.meta.url), join(folder, "jobs.js"));
}

/** What a bundle of the renderer leaves outside, on Node. */
export const OUTSIDE = Object.keys(manifestOf("packages/render").dependencies).filter((name) =>
  /font|resvg-js/.test(name),
);

export interface Libraries {
  readonly slides: string;
  readonly render?: string;
}

/** The start of a program, which then has `jobs`. */
export const importing = ({ slides, render }: Libraries) => `
  import { jobsOf } from "./jobs.js";
  import * as slides from "${slides}";
  ${render ? `import * as render from "${render}";` : "const render = undefined;"}
  const jobs = jobsOf(slides, render);`;

/** A program as one file. */
export async function bundled(project: string, contents: string, options: esbuild.BuildOptions) {
  const { outputFiles } = await esbuild.build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    write: false,
    logLevel: "silent",
    // The links lead into the checkout, whose `paths` would lead on to the sources.
    tsconfigRaw: {},
    ...options,
  });
  return outputFiles[0].text;
}

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./page.js"></script>';

/** Builds a site whose page has `run(job, ...values)`, which works in the page itself or in a worker. */
export async function buildSite(
  project: string,
  outDir: string,
  libraries: Libraries,
  bundler: string,
  place: string,
) {
  const working = `${importing(libraries)} const run = (job, ...values) => jobs[job](...values);`;
  const scripts = {
    page: { "page.js": `${working} globalThis.run = run;` },
    worker: {
      "worker.js": `${working}
        onmessage = ({ data }) => run(...data).then((value) => postMessage({ value }), (error) => postMessage({ error }));`,
      "page.js": `
        const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
        globalThis.run = (...call) => new Promise((resolve, reject) => {
          worker.onmessage = ({ data }) => ("error" in data ? reject(data.error) : resolve(data.value));
          worker.onerror = ({ message }) => reject(new Error(message));
          worker.postMessage(call);
        });`,
    },
  }[place];

  await mkdir(outDir, { recursive: true });
  if (bundler === "esbuild") {
    await writeFile(join(outDir, "index.html"), PAGE);
    for (const [name, code] of Object.entries(scripts))
      await writeFile(join(outDir, name), await bundled(project, code, { format: "esm", minify: true }));
  } else {
    for (const [name, code] of Object.entries({ ...scripts, "index.html": PAGE }))
      await writeFile(join(project, name), code);
    await vite.build({
      configFile: false,
      root: project,
      base: "./",
      logLevel: "error",
      build: { outDir, reportCompressedSize: false },
    });
  }
}
