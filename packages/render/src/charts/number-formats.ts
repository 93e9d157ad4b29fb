import { createRequire } from "node:module";
import type { ChartCategory } from "@deckwright/slides";
import type * as Numfmt from "numfmt";
import { serialOf } from "./timeline.ts";

let numfmt: typeof Numfmt | undefined;

/** A number as a spreadsheet shows it. A code that makes no sense counts as `General`. */
export function formatNumber(value: number, code: string | undefined): string {
  // Most decks have no chart, so this is loaded on first use.
  const { format } = (numfmt ??= createRequire(import.meta.url)("numfmt") as typeof Numfmt);
  try {
    return format(code || "General", value, { nbsp: false }).trim();
  } catch {
    return format("General", value);
  }
}

/** The label of a category; of one on several levels, the innermost. */
export function formatCategory(category: ChartCategory | undefined, code: string | undefined): string {
  if (category instanceof Date)
    return formatNumber(serialOf(category), code === undefined || code === "General" ? "m/d/yyyy" : code);
  if (typeof category === "number") return formatNumber(category, code);
  return typeof category === "string" ? category : (category?.at(-1) ?? "");
}
