import type { UserConfig } from "tsdown";

/** How every library package is built: one bundle and one declaration file per entry point. */
export function library(...entry: string[]): UserConfig {
  return {
    entry,
    tsconfig: "../../tsconfig.base.json",
    dts: { oxc: true },
    // Editors read the comments from the declarations; in the code they would only slow every start.
    outputOptions: (options) => ({ ...options, comments: { legal: true, annotation: true, jsdoc: false } }),
    // The API speaks of `Buffer` and streams, and not every project lists Node's types.
    banner: { dts: '/// <reference types="node" />' },
    fixedExtension: false,
  };
}

/** The command, and the two scripts that it starts by their names. */
export function commandEntries(folder: string): Record<string, string> {
  return {
    main: `${folder}/src/main.ts`,
    worker: `${folder}/src/batch/worker.ts`,
    libxml: `${folder}/src/libxml/process.ts`,
  };
}
