import { readFileSync } from "node:fs";
import libxml, { type Element } from "libxmljs2";
import { literal } from "./source.ts";

/** The preset geometries in the compact form that `dml`'s `geometry/definition.ts` describes. */
export function presetsSource(path: string): string {
  const presets = libxml.parseXml(readFileSync(path, "utf8")).find<Element>("/*/*");
  const table = Object.fromEntries(
    presets.map((preset) => [preset.name(), JSON.stringify(definitionOf(preset))]),
  );
  return `
/** Each is the JSON of a \`GeometryDefinition\`, parsed when its preset is first used. */
export const PRESET_GEOMETRIES: Readonly<Record<string, string>> = ${literal(table, 1).replace(/"(\{.*\})",$/gm, (_, json: string) => `'${json.replaceAll('\\"', '"')}',`)};
`;
}

/** The standard swaps the pie's top and right, which would give its text a negative size. */
const CORRECTED_TEXT_RECTANGLES: Readonly<Record<string, string>> = { pie: "il it ir ib" };

function definitionOf(preset: Element): object {
  const childrenOf = (element: Element | undefined): Element[] => element?.find<Element>("*") ?? [];
  const part = (name: string): Element | undefined =>
    childrenOf(preset).find((child) => child.name() === name);
  const value = (element: Element, name: string): string | undefined => element.attr(name)?.value();
  const values = (element: Element, ...names: string[]): string =>
    names.map((name) => value(element, name)).join(" ");
  const guides = (list: string): string[] =>
    childrenOf(part(list)).map((guide) => values(guide, "name", "fmla").replace(/\s+/g, " ").trim());
  const pointsOf = (element: Element): string[] =>
    childrenOf(element).map((point) => values(point, "x", "y"));
  const rectangle = part("rect");

  return {
    adjustments: guides("avLst"),
    guides: guides("gdLst"),
    sites: childrenOf(part("cxnLst")).map((site) => [value(site, "ang"), ...pointsOf(site)].join(" ")),
    textRectangle:
      CORRECTED_TEXT_RECTANGLES[preset.name()] ?? (rectangle && values(rectangle, "l", "t", "r", "b")),
    paths: childrenOf(part("pathLst")).map((path) => ({
      width: value(path, "w") && Number(value(path, "w")),
      height: value(path, "h") && Number(value(path, "h")),
      fill: value(path, "fill"),
      stroke: value(path, "stroke") === "false" ? false : undefined,
      commands: childrenOf(path).map((command) =>
        [
          command.name(),
          ...(command.name() === "arcTo"
            ? [values(command, "wR", "hR", "stAng", "swAng")]
            : pointsOf(command)),
        ].join(" "),
      ),
    })),
  };
}
