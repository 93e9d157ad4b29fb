import { join } from "node:path";
import { enumsSource, readEnumNames } from "./enums.ts";
import { presetsSource } from "./presets.ts";
import { readSchemas, tablesFor } from "./schema.ts";
import { BANNER, json, literal } from "./source.ts";

/**
 * Every generated file, by its path in the repository.
 *
 * @param spec A folder with `xsd/`, `enum-names.json` and `presetShapeDefinitions.xml`.
 */
export function generateFiles(spec: string): Map<string, string> {
  const schema = readSchemas(join(spec, "xsd"));
  const enums = readEnumNames(join(spec, "enum-names.json"));
  const tables = (name: string, prefixes: readonly string[], types = "@deckwright/opc/internal"): string => `
import type { SchemaTables } from "${types}";

// As JSON, the tables cost almost nothing until they are first needed.
export const ${name} = (): SchemaTables => JSON.parse(String.raw\`${json(tablesFor(schema, prefixes), 2)}\`);
`;

  const { PresetColor: colors, TableStylePreset: styles } = enums;
  const aliases = Object.entries(colors?.readAliases ?? {}).map(([alias, member]) => [
    alias,
    colors?.members[member],
  ]);
  const styleNames = Object.entries(styles?.displayNames ?? {}).map(([member, name]) => [
    styles?.members[member],
    name,
  ]);
  const record = (name: string, entries: (string | undefined)[][]): string =>
    `\nexport const ${name}: Readonly<Record<string, string>> = ${literal(Object.fromEntries(entries), 1)};\n`;

  const sources = {
    "opc/src/schema/shared": tables("sharedTables", ["xsd", "s", "r", "ep", "op", "vt"], "./tables.ts"),
    "dml/src/schema/main": tables("mainTables", ["a", "pic", "lc"]),
    "dml/src/schema/chart": tables("chartTables", ["c", "cdr"]),
    "dml/src/schema/diagram": tables("diagramTables", ["dgm"]),
    "dml/src/enums": enumsSource(enums, schema, "a"),
    "dml/src/chart/enums": enumsSource(enums, schema, "c"),
    "dml/src/color/aliases": record("PRESET_COLOR_ALIASES", aliases),
    "dml/src/table/style-names": record("TABLE_STYLE_NAMES", styleNames),
    "dml/src/geometry/presets": presetsSource(join(spec, "presetShapeDefinitions.xml")),
    "pml/src/schema/presentation": tables("presentationTables", ["p"]),
    "pml/src/enums": enumsSource(enums, schema, "p"),
  };
  return new Map(
    Object.entries(sources).map(([path, source]) => [`packages/${path}.generated.ts`, BANNER + source]),
  );
}
