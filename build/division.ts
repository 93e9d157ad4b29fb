// Divides a package's modules into a core and features, by what they import from each other.

import { readFileSync } from "node:fs";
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
  readonly doors: ReadonlyMap<string, Door>;
}

type Parse = Rolldown.PluginContext["parse"];

interface Declaration {
  readonly type: string;
  readonly id: { readonly name: string };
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
  readonly specifiers?: readonly (Statement & Record<"imported" | "local", { readonly name: string }>)[];
}

interface Module {
  /** What it exports, and whether that is a function. */
  readonly exports: Map<string, boolean>;
  /** The modules of its package that it takes values from, and their names unless it takes all. */
  readonly imports: [path: string, names: string[] | undefined][];
  /** Whether loading it does more than declare things. */
  hasEffects: boolean;
}

function readModule(path: string, parse: Parse): Module {
  const module: Module = { exports: new Map(), imports: [], hasEffects: false };
  const statements = parse(readFileSync(path, "utf8"), { lang: "ts" }).body as Statement[];
  for (const { type, declaration, source, specifiers } of statements.filter(isValue)) {
    if (type === "ExpressionStatement") module.hasEffects = true;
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

/**
 * Nothing can stand in for a class, a constant or an effect. So a module of a feature joins the core if it has an
 * effect, or if the core takes more than functions from it.
 */
export function divide(sources: string, features: Features, parse: Parse): Division {
  const entries = ["index.ts", "internal.ts"].map((name) => join(sources, name));
  const modules = new Map<string, Module>();
  const paths = new Set(entries);
  for (const path of paths) {
    const module = readModule(path, parse);
    modules.set(path, module);
    for (const [target] of module.imports) paths.add(target);
  }

  const core = new Set([...paths].filter((path) => entries.includes(path) || modules.get(path)?.hasEffects));
  const doors = new Map<string, Door>();
  for (const path of core)
    for (const [target, names] of modules.get(path)?.imports ?? []) {
      const name = relative(sources, target).replaceAll(sep, "/");
      const feature = Object.keys(features).find((each) => features[each]?.test(name));
      const exports = modules.get(target)?.exports ?? new Map<string, boolean>();
      const taken = names ?? [...exports.keys()];
      if (feature === undefined || !taken.every((each) => exports.get(each))) core.add(target);
      else
        doors.set(target, {
          feature,
          functions: new Set([...(doors.get(target)?.functions ?? []), ...taken]),
        });
    }
  for (const path of core) doors.delete(path);
  return { core, doors };
}
