import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { deflateSync } from "node:zlib";
import type { Rolldown, UserConfig } from "tsdown";

interface Manifest {
  readonly name: string;
  readonly license: string;
  readonly author?: string | { readonly name: string };
}

const LICENCES = "THIRD-PARTY-LICENSES.md";

/** The licences of bundled packages ask that their text goes with their code. */
export const licences: Rolldown.Plugin = {
  name: "licences",
  generateBundle() {
    const folders = Array.from(
      this.getModuleIds(),
      (id) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"))?.[0] ?? [],
    ).flat();
    const notices = [...new Set(folders)].map((folder) => {
      const {
        name,
        license,
        author = "its authors",
      } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(basename(each)));
      const text = file
        ? readFileSync(join(folder, file), "utf8").trim()
        : `By ${typeof author === "string" ? author : author.name}.`;
      return `# ${name} (${license})\n\n${text}\n`;
    });
    // A workspace package may have bundled others itself.
    const inherited = new Set(Array.from(this.getModuleIds(), (id) => join(dirname(id), LICENCES)));
    for (const file of inherited) if (existsSync(file)) notices.push(readFileSync(file, "utf8"));
    this.emitFile({ type: "asset", fileName: LICENCES, source: notices.sort().join("\n") });
  },
};

/** One character beyond ASCII makes Node decode a whole file the slow way, and hold it at twice the size. */
const ascii: Rolldown.Plugin = {
  name: "ascii",
  generateBundle(_, bundle) {
    const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(bundle))
      if (file.type === "chunk" && file.fileName.endsWith(".js"))
        file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
  },
};

const ZIP_LIBRARY = /node_modules[\\/](yauzl|yazl)[\\/][\w-]+\.js$/;
const BROWSER_PLATFORM = join(import.meta.dirname, "../../../packages/opc/src/platform/browser");
const ZIP_SHIMS = join(BROWSER_PLATFORM, "zip-shims.ts");

/**
 * yauzl and yazl are CommonJS, whose `require("fs")` fails in a bundle that is an ES module. So they are bundled
 * here, and get Node's modules in a way that works in either kind.
 */
const nodeModules: Rolldown.Plugin = {
  name: "node-modules",
  // On Node, a library of fontkit's would read its table from a file beside it, which a bundle does not have.
  resolveId: (source, importer = "") =>
    source === "#binary-trie" ? join(dirname(importer), "binaryTrie.browser.js") : undefined,
  transform: {
    filter: { id: ZIP_LIBRARY },
    handler: (code) =>
      code.replace(/require\((["'])(fs|zlib|stream|util|events)\1\)/g, 'process.getBuiltinModule("$2")'),
  },
};

/** Puts each package's browser platform in the place of Node's, and gives the ZIP libraries what they expect. */
const browserModules: Rolldown.Plugin = {
  name: "browser-modules",
  resolveId(source, importer = "") {
    if (source.endsWith("/platform/index.ts"))
      return join(dirname(importer), dirname(source), "browser/index.ts");
    const isShimmed = /^(fs|zlib|stream|util|events|buffer|buffer-crc32|\.\/crc32|\.\/fd-slicer)$/.test(
      source,
    );
    return isShimmed && ZIP_LIBRARY.test(importer) ? ZIP_SHIMS : undefined;
  },
  load: {
    filter: { id: /render[\\/]src[\\/]platform[\\/]browser[\\/]resvg-binary\.ts$/ },
    handler(id) {
      const binary = readFileSync(createRequire(id).resolve("@resvg/resvg-wasm/index_bg.wasm"));
      return `export const RESVG_BINARY = "${deflateSync(binary, { level: 9 }).toString("base64")}";`;
    },
  },
  transform: {
    filter: { id: ZIP_LIBRARY },
    handler: (code) => `const { Buffer } = require("buffer"), { setImmediate } = require("util");\n${code}`,
  },
};

/** How every library package is built: one bundle and one declaration file per entry point. */
export function library(...entry: string[]): UserConfig {
  return {
    entry,
    tsconfig: "../../tsconfig.base.json",
    dts: { oxc: true },
    outputOptions: {
      // Editors read the comments from the declarations; in the code they would only slow every start.
      comments: { legal: true, annotation: true, jsdoc: false },
    },
    // The API speaks of `Buffer` and streams, and not every project lists Node's types.
    banner: { dts: '/// <reference types="node" />' },
    fixedExtension: false,
    plugins: [ascii],
  };
}

/** Puts some modules into one file, since Node resolves each import of each file anew. */
export function grouped(config: UserConfig, group: Rolldown.CodeSplittingGroup): UserConfig {
  const output = config.outputOptions as Rolldown.OutputOptions;
  const { groups = [] } = typeof output.codeSplitting === "object" ? output.codeSplitting : {};
  return { ...config, outputOptions: { ...output, codeSplitting: { groups: [group, ...groups] } } };
}

/** A library that has a platform module, built once for Node and once, into `dist/browser`, for all else. */
export function forEachPlatform(config: UserConfig, nodeEntries?: Record<string, string>): UserConfig[] {
  return [
    {
      ...config,
      ...(nodeEntries && { entry: { ...(config.entry as Record<string, string>), ...nodeEntries } }),
      plugins: [config.plugins, nodeModules, licences],
    },
    {
      ...config,
      platform: "browser",
      outDir: "dist/browser",
      dts: false,
      plugins: [config.plugins, browserModules, licences],
    },
  ];
}

/** The command, and the two scripts that it starts by their names. */
export function commandEntries(folder: string): Record<string, string> {
  return {
    main: `${folder}/src/main.ts`,
    worker: `${folder}/src/batch/worker.ts`,
    libxml: `${folder}/src/libxml/process.ts`,
  };
}
