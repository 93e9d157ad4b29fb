import type { SimpleTypeTable } from "@deckwright/opc/internal";
import type { XsdNode } from "./xsd-reader.ts";

const signed = (bits: number): SimpleTypeTable => ({
  base: "integer",
  min: -(2 ** (bits - 1)),
  max: 2 ** (bits - 1) - 1,
});
const unsigned = (bits: number): SimpleTypeTable => ({ base: "integer", min: 0, max: 2 ** bits - 1 });

export const BUILT_IN_TYPES: Readonly<Record<string, SimpleTypeTable>> = {
  "xsd:anyURI": { base: "string" },
  "xsd:base64Binary": { base: "string" },
  "xsd:boolean": { base: "boolean" },
  "xsd:byte": signed(8),
  "xsd:dateTime": { base: "dateTime" },
  "xsd:decimal": { base: "double" },
  "xsd:double": { base: "double" },
  "xsd:float": { base: "double" },
  "xsd:hexBinary": { base: "string", pattern: "([0-9A-Fa-f]{2})*" },
  "xsd:int": signed(32),
  "xsd:long": signed(64),
  "xsd:NCName": { base: "string" },
  "xsd:short": signed(16),
  "xsd:string": { base: "string" },
  "xsd:token": { base: "string" },
  "xsd:unsignedByte": unsigned(8),
  "xsd:unsignedInt": unsigned(32),
  "xsd:unsignedLong": unsigned(64),
  "xsd:unsignedShort": unsigned(16),
};

const UP_TO_100_PERCENT = String.raw`(100|[0-9]{1,2})(\.[0-9]{1,3})?%`;

/** Where Office and the ISO schema disagree, and Office's form must be accepted. */
export const CORRECTED_TYPES: Readonly<Record<string, SimpleTypeTable>> = {
  // The schema allows only `75%` for a bullet's size; PowerPoint writes `75000`.
  "a:ST_TextBulletSizePercent": {
    base: "union",
    members: ["a:ST_TextBulletSizeDecimal", "a:ST_TextBulletSizeString"],
  },
  // The schema allows two decimals; in Strict files PowerPoint writes three, as in `15.987%`.
  "s:ST_FixedPercentage": { base: "string", pattern: `-?${UP_TO_100_PERCENT}` },
  "s:ST_PositiveFixedPercentage": { base: "string", pattern: UP_TO_100_PERCENT },
};

/** Folds a chain of restrictions into one table. */
export function flattenSimpleType(node: XsdNode, lookUp: (name: string) => SimpleTypeTable): SimpleTypeTable {
  const union = node.child("union");
  if (union !== undefined) return { base: "union", members: union.references("memberTypes") };
  const item = node.child("list")?.reference("itemType");
  if (item !== undefined) return { base: "list", item };

  const restriction = node.child("restriction");
  const baseName = restriction?.reference("base");
  if (restriction === undefined || baseName === undefined)
    throw new Error(`${node.name} is of no known kind`);
  const base = lookUp(baseName);
  const facet = (kind: string): string | undefined => restriction.child(kind)?.require("value");
  const numeric = (kind: string, offset = 0): number | undefined => {
    const value = facet(kind);
    return value === undefined ? undefined : Number(value) + offset;
  };

  if (base.base === "integer" || base.base === "double") {
    const step = base.base === "integer" ? 1 : Number.MIN_VALUE;
    return {
      base: base.base,
      min: numeric("minInclusive") ?? numeric("minExclusive", step) ?? base.min,
      max: numeric("maxInclusive") ?? numeric("maxExclusive", -step) ?? base.max,
    };
  }
  if (base.base !== "string") return base;
  const values = restriction.children("enumeration").map((value) => value.require("value"));
  if (values.length > 0) return { base: "string", values };
  const octets = baseName === "xsd:hexBinary" ? numeric("length") : undefined;
  return {
    ...base,
    pattern: octets === undefined ? (facet("pattern") ?? base.pattern) : `[0-9A-Fa-f]{${octets * 2}}`,
    minLength: numeric("minLength") ?? base.minLength,
    maxLength: numeric("maxLength") ?? base.maxLength,
  };
}
