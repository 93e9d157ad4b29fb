// Reading code is most of a short program's time, and most of a page's download. So a package is built as a core and
// some features, of which the sources know nothing. Where the core calls a function of a feature, the build puts in a
// stand-in, which finds the feature in a registry. The entry points share the core, and differ in how they fill that:
//
//   index.js        imports every feature. It serves bundlers, and runtimes that cannot `require` a module.
//   index.lazy.js   has Node `require` each feature on its first use.
//   index.lean.js   has none, until the program imports index.js, or `open` or a method that loads code does.

import { dirname, join, normalize } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import { divide, type Door, type Features } from "./division.ts";
import { grouped } from "./library.ts";

export interface FeatureOptions {
  /** The features of each package in the build, by its folder. */
  readonly packages: Readonly<Record<string, Features>>;
  /** The packages below, which `index.js` imports whole. */
  readonly below?: readonly string[];
  readonly hasLeanEntry?: boolean;
}

const [REGISTRY, FEATURE, STAND_IN] = ["\0registry", "\0feature:", "\0stand-in:"];
const quote = JSON.stringify;

// A missing feature is a mistake in the program, so its error is none that could be passed over as damage.
const REGISTRY_CODE = `
  export const registry = { features: {}, load: undefined, loadAll: undefined };
  export function feature(name) {
    if (!(name in registry.features)) registry.load?.(name);
    if (name in registry.features) return registry.features[name];
    throw new Error(\`The lean entry point leaves out \${name}: first await import() the same name without "/lean"\`);
  }`;

// What a file holds decides which features it needs, so opening one brings them all.
const LEAN_CODE = `registry.loadAll ??= () => import("./index.js");
const { open } = Presentation;
Presentation.open = async function (...all) { await registry.loadAll(); return open.apply(this, all); };
`;

export function withFeatures(config: UserConfig, options: FeatureOptions): UserConfig {
  const core = new Set([REGISTRY]);
  const doors = new Map<string, Door>();
  const test = (id: string): boolean => core.has(normalize(id)) || id.startsWith(STAND_IN);
  return {
    ...grouped(config, { name: "core", test }),
    plugins: [
      standIns(options, core, doors),
      entryPoints(options, doors, config.platform !== "browser"),
      config.plugins,
    ],
  };
}

function featuresOf(doors: ReadonlyMap<string, Door>): string[] {
  return [...new Set(Array.from(doors.values(), ({ feature }) => feature))];
}

function standIns(
  { packages, below = [] }: FeatureOptions,
  core: Set<string>,
  doors: Map<string, Door>,
): Rolldown.Plugin {
  const keyOf = (path: string, name: string): string => `${name}_${[...doors.keys()].indexOf(path)}`;

  function standIn(path: string): string {
    const { feature, functions } = doors.get(path) as Door;
    const lines = Array.from(
      functions,
      (name) =>
        `export function ${name}(...all) { return feature(${quote(feature)}).${keyOf(path, name)}(...all); }`,
    );
    return [`import { feature } from ${quote(REGISTRY)};`, ...lines].join("\n");
  }

  function featureEntry(name: string): string {
    const own = [...doors].flatMap(([path, { feature, functions }]) =>
      feature === name ? Array.from(functions, (each) => [path, each, keyOf(path, each)] as const) : [],
    );
    return [
      `import { registry } from ${quote(REGISTRY)};`,
      ...own.map(([path, each, key]) => `import { ${each} as ${key} } from ${quote(path)};`),
      `registry.features[${quote(name)}] = { ${own.map(([, , key]) => key).join(", ")} };`,
    ].join("\n");
  }

  return {
    name: "stand-ins",
    buildStart() {
      for (const [folder, wanted] of Object.entries(packages)) {
        const division = divide(join(folder, "src"), wanted, (code, how) => this.parse(code, how));
        for (const path of division.core) core.add(path);
        for (const [path, door] of division.doors) doors.set(path, door);
      }
      for (const name of featuresOf(doors))
        this.emitFile({ type: "chunk", id: FEATURE + name, fileName: `features/${name}.js` });
      this.emitFile({ type: "chunk", id: REGISTRY, fileName: "registry.js" });
    },
    resolveId: {
      order: "pre",
      handler(source, importer = "") {
        if (source === REGISTRY || source.startsWith(FEATURE)) return source;
        if (importer.endsWith(".d.ts")) return undefined;
        // The internal entry point has all that the public one has, and imports no feature.
        if (below.includes(source)) return { id: `${source}/internal`, external: true };
        const path = join(dirname(importer), source);
        return core.has(normalize(importer)) && doors.has(path) ? `${STAND_IN}${path}.js` : undefined;
      },
    },
    load(id) {
      if (id === REGISTRY) return REGISTRY_CODE;
      if (id.startsWith(FEATURE)) return featureEntry(id.slice(FEATURE.length));
      return id.startsWith(STAND_IN) ? standIn(id.slice(STAND_IN.length, -".js".length)) : undefined;
    },
    // What is imported later may need any feature, and Node cannot `require` a file that an `import()` is still loading.
    transform(code, id) {
      const isOwn = Object.keys(packages).some((folder) => normalize(id).startsWith(join(folder, "src")));
      const guarded = isOwn
        ? code.replace(/await import\("\..*?"\)/g, "(await registry.loadAll?.(), $&)")
        : code;
      return guarded === code ? undefined : `import { registry } from ${quote(REGISTRY)};\n${guarded}`;
    },
  };
}

function entryPoints(
  { below = [], hasLeanEntry }: FeatureOptions,
  doors: ReadonlyMap<string, Door>,
  isForNode: boolean,
): Rolldown.Plugin {
  return {
    name: "entry-points",
    generateBundle(_, bundle) {
      // One file fewer to find: what `registry.js` imports goes into the entry points themselves.
      const { imports, code } = bundle["registry.js"] as Rolldown.OutputChunk;
      const registry = `import { ${/\S+ as registry/.exec(code)?.[0]} } from "./${imports.at(-1)}";\n`;
      delete bundle["registry.js"];

      const files = featuresOf(doors).map((name) => `./features/${name}.js`);
      const whole = [...below, ...files].map((each) => `import ${quote(each)};\n`).join("");
      const lazy = `${registry}const load = (file) => process.getBuiltinModule("module").createRequire(import.meta.url)(file);
registry.load = (name) => load(\`./features/\${name}.js\`);
registry.loadAll = () => ${quote(files)}.forEach(load);
// Never called: it shows the files to tools that trace what a program needs.
registry.trace = () => [${files.map((file) => `import(${quote(file)})`).join(", ")}];\n`;

      for (const entry of Object.values(bundle)) {
        if (entry.type !== "chunk" || !entry.isEntry || !/^\w+\.js$/.test(entry.fileName)) continue;
        const emit = (kind: string, start: string): unknown =>
          this.emitFile({ type: "asset", fileName: `${entry.name}.${kind}.js`, source: start + entry.code });
        if (isForNode && ["index", "internal", "render"].includes(entry.name)) emit("lazy", lazy);
        if (hasLeanEntry && entry.name === "index") emit("lean", registry + LEAN_CODE);
        if (entry.name !== "internal") entry.code += whole;
      }
    },
  };
}
