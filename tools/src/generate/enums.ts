import { readFileSync } from "node:fs";
import type { Particle, SchemaTables } from "@deckwright/opc/internal";
import { MOTION_ENUMS } from "./motion-enums.ts";
import { literal } from "./source.ts";

export interface EnumNames {
  readonly xsd: string;
  /** Further types whose tokens the enum takes in. */
  readonly alsoFrom?: readonly string[];
  /** The member that stands for the absence of any token. */
  readonly absent?: string;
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
  AxisPositionType: { xsd: "ST_AxPos", members: { BOTTOM: "b", LEFT: "l", RIGHT: "r", TOP: "t" } },
  BubbleSizeRepresentationType: { xsd: "ST_SizeRepresents", members: { AREA: "area", WIDTH: "w" } },
  CrossesType: {
    xsd: "ST_Crosses",
    members: { AXIS_CROSSES_AT_ZERO: "autoZero", MAXIMUM: "max", MINIMUM: "min" },
  },
  DisplayBlanksAsType: { xsd: "ST_DispBlanksAs", members: { GAP: "gap", SPAN: "span", ZERO: "zero" } },
  DisplayUnitType: {
    xsd: "ST_BuiltInUnit",
    members: {
      HUNDREDS: "hundreds",
      THOUSANDS: "thousands",
      TEN_THOUSANDS: "tenThousands",
      HUNDRED_THOUSANDS: "hundredThousands",
      MILLIONS: "millions",
      TEN_MILLIONS: "tenMillions",
      HUNDRED_MILLIONS: "hundredMillions",
      BILLIONS: "billions",
      TRILLIONS: "trillions",
    },
  },
  LayoutTargetType: { xsd: "ST_LayoutTarget", members: { INNER: "inner", OUTER: "outer" } },
  LegendDataLabelPosition: {
    xsd: "ST_DLblPos",
    members: {
      BEST_FIT: "bestFit",
      BOTTOM: "b",
      CENTER: "ctr",
      INSIDE_BASE: "inBase",
      INSIDE_END: "inEnd",
      LEFT: "l",
      OUTSIDE_END: "outEnd",
      RIGHT: "r",
      TOP: "t",
    },
  },
  LegendPositionType: {
    xsd: "ST_LegendPos",
    members: { BOTTOM: "b", LEFT: "l", RIGHT: "r", TOP: "t", TOP_RIGHT: "tr" },
  },
  MarkerStyleType: {
    xsd: "ST_MarkerStyle",
    members: {
      AUTO: "auto",
      CIRCLE: "circle",
      DASH: "dash",
      DIAMOND: "diamond",
      DOT: "dot",
      NONE: "none",
      PICTURE: "picture",
      PLUS: "plus",
      SQUARE: "square",
      STAR: "star",
      TRIANGLE: "triangle",
      X: "x",
    },
  },
  TickLabelPositionType: {
    xsd: "ST_TickLblPos",
    members: { HIGH: "high", LOW: "low", NEXT_TO: "nextTo", NONE: "none" },
  },
  TickMarkType: {
    xsd: "ST_TickMark",
    members: { CROSS: "cross", INSIDE: "in", NONE: "none", OUTSIDE: "out" },
  },
  TimeUnitType: { xsd: "ST_TimeUnit", members: { DAYS: "days", MONTHS: "months", YEARS: "years" } },
};

export function readEnumNames(path: string): Record<string, EnumNames> {
  return {
    ...(JSON.parse(readFileSync(path, "utf8")) as Record<string, EnumNames>),
    ...OWN_ENUMS,
    ...MOTION_ENUMS,
  };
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
  { xsd, alsoFrom = [], kind, members }: EnumNames,
  schema: SchemaTables,
  prefix: string,
): readonly string[] | undefined {
  if (kind === "guid") return prefix === "a" ? Object.values(members) : undefined;
  const [own, ...others] = [xsd, ...alsoFrom].map((name) => tokensOfType(`${prefix}:${name}`, schema));
  return own?.concat(others.flatMap((tokens) => tokens ?? []));
}

/** The values of a simple type, or the local names of the elements that a group or complex type offers. */
function tokensOfType(name: string, schema: SchemaTables): readonly string[] | undefined {
  const content = schema.groups[name] ?? schema.complexTypes[name]?.content;
  if (content !== undefined) return elementsOf(content).map((element) => element.replace(/^\w+:/, ""));
  const type = schema.simpleTypes[name];
  if (type?.base === "union") return type.members.flatMap((member) => tokensOfType(member, schema) ?? []);
  return type?.base === "string" ? type.values : undefined;
}

function elementsOf(particle: Particle): string[] {
  if ("element" in particle) return [particle.element];
  if ("sequence" in particle) return particle.sequence.flatMap(elementsOf);
  return "choice" in particle ? particle.choice.flatMap(elementsOf) : [];
}

function enumSource(name: string, { xsd, alsoFrom = [], absent, members, noToken = [] }: EnumNames): string {
  const tokenless = noToken.map((member) => [
    member,
    /^(NOT_DEFINED|DEFAULT)$/.test(member) ? undefined : member.toLowerCase(),
  ]);
  if (absent !== undefined) tokenless.unshift([absent, undefined]);
  return `
/** The values of ${[xsd, ...alsoFrom].map((type) => `\`${type}\``).join(", ")}. */
export const ${name} = ${literal({ ...Object.fromEntries(tokenless), ...members }, 1)} as const;
export type ${name} = (typeof ${name})[keyof typeof ${name}];
`;
}
