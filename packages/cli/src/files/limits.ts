import type { Limits } from "@deckwright/slides";

/** The limits that the user has changed, as in `DECKWRIGHT_LIMITS=maxXmlNodes=2e7,maxEntries=Infinity`. */
export function statedLimits(): Partial<Limits> {
  const settings = process.env.DECKWRIGHT_LIMITS?.match(/[^\s,]+/g) ?? [];
  // The library checks the names and the numbers.
  return Object.fromEntries(
    settings.map((setting) => setting.split("=")).map(([name = "", value]) => [name, Number(value)]),
  );
}
