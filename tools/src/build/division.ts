// Divides a package's modules into a core and features, by what they import from each other.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { Rolldown } from "tsdown";

/** By the name of each feature, the paths from `src` of its modules. */
export type Features = Readonly<Record<string, RegExp>>;

/** The functions of a feature's module that the core calls. */
export interface Door {
  readonly feature: string;
  readonly functions: ReadonlySet<string>;
}

export interface Division {
  readonly core: ReadonlySet<string>;
  /** The modules that reach features only through doors: the core, and what is loaded apart from it. */
  readonly outside: ReadonlySet<string>;
  readonly doors: ReadonlyMap<string, Door>;
}

export const DYNAMIC_IMPORT: RegExp = /await import\("(\..*?)"\)/g;

type Parse = Rolldown.PluginContext["parse"];

interface Name {
  readonly name: string;
}

interface Declaration {
  readonly type: string;
  readonly id: Name;
  readonly init?: { readonly type: string };
  readonly declarations?: readonly Declaration[];
}

/** The little that is read of ESTree's statements, and of the specifiers in them. */
interface Statement {
  readonly type: string;
  readonly importKind?: string;
  readonly exportKind?: string;
  readonly declaration?: Declaration;
  readonly source?: { readonly value: string };
  readonly specifiers?: readonly (Statement & { readonly imported?: Name; readonly local: Name })[];
}

interface Module {
  /** What it exports, and whether that is a function. */
  readonly exports: Map<string, boolean>;
  /** The modules of its package that it takes values from, and their names unless it takes all. */
  readonly imports: [path: string, names: string[] | undefined][];
  /** Those that it imports with `import()`. */
  readonly later: readonly string[];
  /** Whether loading it does more than declare things. */
  hasEffects: boolean;
}

function readModule(path: string, parse: Parse): Module {
  const code = readFileSync(path, "utf8");
  const later = Array.from(code.matchAll(DYNAMIC_IMPORT), ([, target = ""]) => join(dirname(path), target));
  const module: Module = { exports: new Map(), imports: [], later, hasEffects: false };
  const statements = parse(code, { lang: "ts" }).body as Statement[];
  for (const { type, declaration, source, specifiers } of statements.filter(isValue)) {
    if (type.endsWith("Statement")) module.hasEffects = true;
    for (const each of declaration?.declarations ?? (declaration ? [declaration] : []))
      module.exports.set(each.id.name, (each.init ?? each).type.includes("Function"));
    if (!source?.value.startsWith(".")) continue;
    const names = specifiers?.filter(isValue).map(({ imported, local }) => (imported ?? local).name);
    module.imports.push([join(dirname(path), source.value), names]);
    if (type !== "ImportDeclaration") module.exports.set("*", false);
  }
  return module;
}

function isValue({ importKind, exportKind }: Statement): boolean {
  return (importKind ?? exportKind) !== "type";
}

/** Some modules, and all that they lead to. */
function closure(start: Iterable<string>, next: (path: string) => readonly string[]): Set<string> {
  const paths = new Set(start);
  for (const path of paths) for (const target of next(path)) paths.add(target);
  return paths;
}

/**
 * Nothing can stand in for a class, a constant or an effect. So a module of a feature joins the core if it has an
 * effect, or if more than functions are taken from it outside.
 */
export function divide(sources: string, features: Features, parse: Parse): Division {
  const modules = new Map<string, Module>();
  const moduleAt = (path: string): Module =>
    modules.get(path) ?? (modules.set(path, readModule(path, parse)).get(path) as Module);
  const importsOf = (path: string): string[] => moduleAt(path).imports.map(([target]) => target);

  function doorFor([path, names]: Module["imports"][number]): Door | undefined {
    const name = relative(sources, path).replaceAll(sep, "/");
    const feature = Object.keys(features).find((each) => features[each]?.test(name));
    const { exports } = moduleAt(path);
    const taken = names ?? [...exports.keys()];
    return feature && taken.every((each) => exports.get(each))
      ? { feature, functions: new Set(taken) }
      : undefined;
  }
  const needsOf = (path: string): string[] =>
    moduleAt(path).imports.flatMap((each) => (doorFor(each) ? [] : [each[0]]));

  const entries = ["index.ts", "internal.ts"].map((name) => join(sources, name));
  const all = closure(entries, (path) => [...importsOf(path), ...moduleAt(path).later]);
  const apart = [...[...all].flatMap((path) => moduleAt(path).later), ...otherEntriesIn(sources)];
  let roots = [...entries, ...[...closure(entries, importsOf)].filter((path) => moduleAt(path).hasEffects)];
  for (;;) {
    const core = closure(roots, needsOf);
    const outside = closure([...core, ...apart], needsOf);
    const doors = new Map<string, Door>();
    for (const each of [...outside].flatMap((path) => moduleAt(path).imports)) {
      const [path, door] = [each[0], doorFor(each)];
      if (door === undefined || outside.has(path)) continue;
      doors.set(path, {
        ...door,
        functions: new Set([...(doors.get(path)?.functions ?? []), ...door.functions]),
      });
    }
    // Node has its own copy of the features, so they may share nothing but the core with other code.
    const inside = closure(doors.keys(), (path) => (core.has(path) ? [] : importsOf(path)));
    const shared = [...inside].filter((path) => outside.has(path) && !core.has(path));
    if (shared.length === 0) return { core, outside, doors };
    roots = [...roots, ...shared];
  }
}

/** The entry points that a package's manifest names, beside the usual ones. */
function otherEntriesIn(sources: string): string[] {
  const { exports } = JSON.parse(readFileSync(join(sources, "../package.json"), "utf8")) as {
    exports: object;
  };
  return Object.keys(exports)
    .map((name) => join(sources, `${name}.ts`))
    .filter(existsSync);
}
