// The entry points of a package that has features. They share its core:
//
//   index.js        imports every feature. It serves bundlers, and any runtime but Node.
//   index.lazy.js   has Node `require` each feature on its first use.
//   index.lean.js   has none, until the program imports index.js, or `open` or a method that loads code does.

import { posix } from "node:path";
import type { Rolldown } from "tsdown";

interface EntryOptions {
  readonly below: readonly string[];
  readonly hasLeanEntry: boolean;
  readonly isForNode: boolean;
}

type Chunk = Rolldown.OutputChunk;

const quote = JSON.stringify;
const twinOf = (file: string): string => file.replace(/\.js$/, ".cjs");

// What a file holds decides which features it needs, so opening one brings them all.
const LEAN_CODE = `registry.importAll ??= () => import("./index.js");
const { open } = Presentation;
Presentation.open = async function (...all) { await registry.importAll(); return open.apply(this, all); };
`;

/**
 * A chunk as a CommonJS function that is handed its imports. Node can `require` a module as it is, but under tsx
 * or Jest that would get a second core.
 */
function asFunction({ code, fileName }: Chunk): string {
  const resolved = (source: string): string =>
    quote(source.startsWith(".") ? posix.join(posix.dirname(fileName), source) : source);
  const body = code
    .replace(
      /^import (?:(\{.*\}) from )?"(.*)";$/gm,
      (_, names: string | undefined, source: string) =>
        `const ${names?.replaceAll(" as ", ": ") ?? "{}"} = load(${resolved(source)});`,
    )
    .replace(
      /^export (\{.*\});$/m,
      (_, names: string) => `return ${names.replace(/([\w$]+) as ([\w$]+)/g, "$2: $1")};`,
    );
  if (/^(import|export)\b/m.test(body))
    throw new Error(`${fileName} imports or exports in a way that is not foreseen`);
  return `"use strict"; module.exports = (load) => { ${body}\n};\n`;
}

/** Plain calls of `require`, which bundlers and the tracers of serverless hosts can follow. */
function makersCode(chunks: readonly Chunk[]): string {
  const lines = chunks.map(
    ({ fileName }) => `${quote(fileName)}: () => require(${quote(`./${twinOf(fileName)}`)}),\n`,
  );
  return `module.exports = {\n${lines.join("")}};\n`;
}

/** @param given What the features import, beside each other. */
function lazyCode(given: readonly string[]): string {
  const specifierOf = (name: string): string => quote(name.endsWith(".js") ? `./${name}` : name);
  return `import makers from "./features.cjs";
${given.map((name, index) => `import * as given${index} from ${specifierOf(name)};`).join("\n")}
const loaded = { ${given.map((name, index) => `${quote(name)}: given${index}`).join(", ")} };
registry.load ??= (name) => (loaded[name] ??= makers[name]()(registry.load) ?? {});
`;
}

export function entryPoints({ below, hasLeanEntry, isForNode }: EntryOptions): Rolldown.Plugin {
  return {
    name: "entry-points",
    generateBundle(_, bundle) {
      const emit = (fileName: string, source: string): unknown =>
        this.emitFile({ type: "asset", fileName, source });
      // One file fewer to find: what `registry.js` imports goes into the entry points themselves.
      const { imports, code } = bundle["registry.js"] as Chunk;
      const registry = `import { ${/\S+ as registry/.exec(code)?.[0]} } from "./${imports.at(-1)}";\n`;
      delete bundle["registry.js"];

      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const features = chunks.filter(({ fileName }) => fileName.startsWith("features/"));
      const whole = [...below, ...features.map(({ fileName }) => `./${fileName}`)];
      const [lazy, given] = [new Set(features), new Set<string>()];
      for (const chunk of lazy)
        for (const name of chunk.imports)
          if (name in bundle && !/^(core|rolldown-runtime)-/.test(name)) lazy.add(bundle[name] as Chunk);
          else given.add(name);
      if (isForNode) {
        for (const chunk of lazy) emit(twinOf(chunk.fileName), asFunction(chunk));
        emit("features.cjs", makersCode([...lazy]));
      }

      for (const entry of chunks.filter(({ isEntry, fileName }) => isEntry && /^\w+\.js$/.test(fileName))) {
        if (isForNode && ["index", "internal", "render"].includes(entry.name))
          emit(`${entry.name}.lazy.js`, registry + lazyCode([...given]) + entry.code);
        if (hasLeanEntry && entry.name === "index") emit("index.lean.js", registry + LEAN_CODE + entry.code);
        if (!["internal", "font-files"].includes(entry.name))
          entry.code += whole.map((each) => `import ${quote(each)};\n`).join("");
      }
    },
  };
}
