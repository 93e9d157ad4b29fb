// Which bundled family stands in for a font that is not installed. Names are spelled as `keyOf` gives them.

/** Fonts whose substitute has the same widths, so that lines break at the same words. */
const SAME_METRICS = new Map([
  ["calibri", "carlito"],
  ["cambria", "caladea"],
  ["arial", "arimo"],
  ["arialmt", "arimo"],
  ["helvetica", "arimo"],
  ["liberationsans", "arimo"],
  ["timesnewroman", "tinos"],
  ["times", "tinos"],
  ["liberationserif", "tinos"],
  ["couriernew", "cousine"],
  ["courier", "cousine"],
  ["liberationmono", "cousine"],
]);

/** For the rest, a family of the same kind and about the same width. The first match counts. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/^calibri/, "carlito"],
  [/mono(?!type)|consol|courier|typewriter|menlo|(?<!uni)code/, "dejavusansmono"],
  [/^(arial(?!black)|helvetica)/, "arimo"],
  [/^times/, "tinos"],
  [/sans|gothic/, "dejavusans"],
  [
    /serif|roman|georgia|garamond|palatino|antiqua|bookman|schoolbook|baskerville|bodoni|cambria|constantia|rockwell|perpetua|goudy|didot|caslon|minion/,
    "dejavuserif",
  ],
];

export function metricSubstituteFor(key: string): string | undefined {
  return SAME_METRICS.get(key);
}

export function lookalikeFor(key: string): string {
  return LOOKALIKES.find(([pattern]) => pattern.test(key))?.[1] ?? "dejavusans";
}

/** Installed families to try first for East Asian text, by the start of its language tag. */
export function eastAsianFamiliesFor(language: string = ""): string[] {
  const families = {
    ja: ["yugothic", "meiryo", "hiraginosans", "notosanscjkjp", "notosansjp"],
    ko: ["malgungothic", "applesdgothicneo", "notosanscjkkr", "notosanskr"],
    traditional: ["microsoftjhenghei", "pingfangtc", "notosanscjktc", "notosanstc"],
    simplified: ["microsoftyahei", "pingfangsc", "notosanscjksc", "notosanssc"],
  };
  if (language.startsWith("ja")) return families.ja;
  if (language.startsWith("ko")) return families.ko;
  return /^zh-(tw|hk|mo|hant)/i.test(language) ? families.traditional : families.simplified;
}
