// Reading code is most of a short program's time, and most of a page's download. So a package is built as a core and
// some features, of which the sources know nothing. Where other code calls a function of a feature, the build puts in
// a stand-in, which finds the feature in a registry. The entry points differ in how they fill that.

import { dirname, join, normalize } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import { divide, type Door, DYNAMIC_IMPORT, type Features } from "./division.ts";
import { entryPoints } from "./entry-points.ts";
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
  export const registry = { features: {}, load: undefined, importAll: undefined };
  export function feature(name) {
    if (!(name in registry.features)) registry.load?.(\`features/\${name}.js\`);
    if (name in registry.features) return registry.features[name];
    throw new Error(\`The lean entry point leaves out \${name}: first await import() the same name without "/lean"\`);
  }`;

export function withFeatures(config: UserConfig, options: FeatureOptions): UserConfig {
  const { below = [], hasLeanEntry = false } = options;
  const core = new Set([REGISTRY]);
  const test = (id: string): boolean => core.has(normalize(id)) || id.startsWith(STAND_IN);
  const entries = entryPoints({ below, hasLeanEntry, isForNode: config.platform !== "browser" });
  return {
    ...grouped(config, { name: "core", test }),
    plugins: [standIns(options, core), config.plugins, entries],
  };
}

function standIns({ packages, below = [] }: FeatureOptions, core: Set<string>): Rolldown.Plugin {
  const outside = new Set<string>();
  const doors = new Map<string, Door>();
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
      `registry.features[${quote(name)}] ??= { ${own.map(([, , key]) => key).join(", ")} };`,
    ].join("\n");
  }

  return {
    name: "stand-ins",
    buildStart() {
      for (const [folder, wanted] of Object.entries(packages)) {
        const division = divide(join(folder, "src"), wanted, (code, how) => this.parse(code, how));
        for (const path of division.core) core.add(path);
        for (const path of division.outside) outside.add(path);
        for (const [path, door] of division.doors) doors.set(path, door);
      }
      for (const name of new Set(Array.from(doors.values(), ({ feature }) => feature)))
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
        return outside.has(normalize(importer)) && doors.has(path) ? `${STAND_IN}${path}.js` : undefined;
      },
    },
    load(id) {
      if (id === REGISTRY) return REGISTRY_CODE;
      if (id.startsWith(FEATURE)) return featureEntry(id.slice(FEATURE.length));
      return id.startsWith(STAND_IN) ? standIn(id.slice(STAND_IN.length, -".js".length)) : undefined;
    },
    // What is imported later may need any feature.
    transform(code, id) {
      if (!core.has(normalize(id))) return undefined;
      const guarded = code.replace(DYNAMIC_IMPORT, "(await registry.importAll?.(), $&)");
      return guarded === code ? undefined : `import { registry } from ${quote(REGISTRY)};\n${guarded}`;
    },
  };
}
