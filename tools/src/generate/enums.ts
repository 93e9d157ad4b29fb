import { readFileSync } from "node:fs";
import type { Particle, SchemaTables } from "@deckwright/opc/internal";
import { literal } from "./source.ts";

export interface EnumNames {
  readonly xsd: string;
  readonly kind?: "element" | "guid";
  readonly members: Readonly<Record<string, string>>;
  readonly noToken?: readonly string[];
  readonly readAliases?: Readonly<Record<string, string>>;
  readonly displayNames?: Readonly<Record<string, string>>;
}

/** Enums that the documented API does not name. */
const OWN_ENUMS: Readonly<Record<string, EnumNames>> = {
  PlaceholderType: {
    xsd: "ST_PlaceholderType",
    members: {
      TITLE: "title",
      BODY: "body",
      CENTERED_TITLE: "ctrTitle",
      SUBTITLE: "subTitle",
      DATE_AND_TIME: "dt",
      SLIDE_NUMBER: "sldNum",
      FOOTER: "ftr",
      HEADER: "hdr",
      OBJECT: "obj",
      CHART: "chart",
      TABLE: "tbl",
      CLIP_ART: "clipArt",
      DIAGRAM: "dgm",
      MEDIA: "media",
      SLIDE_IMAGE: "sldImg",
      PICTURE: "pic",
    },
  },
  PathFillMode: {
    xsd: "ST_PathFillMode",
    members: {
      NONE: "none",
      NORMAL: "norm",
      LIGHTEN: "lighten",
      LIGHTEN_LESS: "lightenLess",
      DARKEN: "darken",
      DARKEN_LESS: "darkenLess",
    },
  },
  TabAlignment: {
    xsd: "ST_TextTabAlignType",
    members: { LEFT: "l", CENTER: "ctr", RIGHT: "r", DECIMAL: "dec" },
  },
};

export function readEnumNames(path: string): Record<string, EnumNames> {
  return { ...(JSON.parse(readFileSync(path, "utf8")) as Record<string, EnumNames>), ...OWN_ENUMS };
}

/** The enums whose tokens a namespace defines, each checked against its schema type. */
export function enumsSource(
  enums: Readonly<Record<string, EnumNames>>,
  schema: SchemaTables,
  prefix: string,
): string {
  return Object.entries(enums)
    .flatMap(([name, names]) => {
      const tokens = tokensOf(names, schema, prefix);
      if (tokens === undefined) return [];
      const unknown = Object.values(names.members).filter((token) => !tokens.includes(token));
      if (unknown.length > 0)
        throw new Error(`${name} has tokens that ${names.xsd} lacks: ${unknown.join(", ")}`);
      return [enumSource(name, names)];
    })
    .join("");
}

function tokensOf(
  { xsd, kind, members }: EnumNames,
  schema: SchemaTables,
  prefix: string,
): readonly string[] | undefined {
  if (kind === "guid") return prefix === "a" ? Object.values(members) : undefined;
  const group = schema.groups[`${prefix}:${xsd}`];
  if (group !== undefined) return elementsOf(group).map((name) => name.slice(prefix.length + 1));
  const type = schema.simpleTypes[`${prefix}:${xsd}`];
  return type?.base === "string" ? type.values : undefined;
}

function elementsOf(particle: Particle): string[] {
  if ("element" in particle) return [particle.element];
  return "choice" in particle ? particle.choice.flatMap(elementsOf) : [];
}

function enumSource(name: string, { xsd, members, noToken = [] }: EnumNames): string {
  const tokenless = noToken.map((member) => [
    member,
    /^(NOT_DEFINED|DEFAULT)$/.test(member) ? undefined : member.toLowerCase(),
  ]);
  return `
/** The values of \`${xsd}\`. */
export const ${name} = ${literal({ ...Object.fromEntries(tokenless), ...members }, 1)} as const;
export type ${name} = (typeof ${name})[keyof typeof ${name}];
`;
}
