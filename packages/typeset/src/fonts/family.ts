// What a font's name, and what the file says beside it, tell about its looks.

import { storedFamilies } from "./widths.generated.ts";

export type FontKind = "sans" | "serif" | "monospace";

/** A font as text asks for it. */
export interface FontRequest {
  readonly name: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** Twenty hexadecimal digits. */
  readonly panose?: string;
  /** The pitch in the low bits and the family in the high ones, as Windows has them. */
  readonly pitchFamily?: number;
}

export interface Family extends FontRequest {
  /** The name as {@link keyOf} spells it, in English. */
  readonly key: string;
  readonly kind: FontKind;
  /** From 100 to 900. */
  readonly weight: number;
  /** The family whose table of widths suits it best. */
  readonly model: string;
  /** Whether those are its own widths. */
  readonly isKnown: boolean;
}

/** A family's name, with case, spaces and punctuation left out. */
export function keyOf(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\-_]/g, "");
}

/** East Asian decks name their fonts in their own script. */
const ENGLISH_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    맑은고딕: "malgungothic",
    돋움: "dotum",
    굴림: "gulim",
    바탕: "batang",
    msゴシック: "msgothic",
    mspゴシック: "mspgothic",
    ms明朝: "msmincho",
    msp明朝: "mspmincho",
    メイリオ: "meiryo",
    游ゴシック: "yugothic",
    游ゴシックlight: "yugothiclight",
    游ゴシックmedium: "yugothicmedium",
    游明朝: "yumincho",
    微软雅黑: "microsoftyahei",
    微軟正黑體: "microsoftjhenghei",
    宋体: "simsun",
    黑体: "simhei",
    楷体: "kaiti",
    仿宋: "fangsong",
    等线: "dengxian",
    新細明體: "pmingliu",
  }),
);

/** Families that were drawn to the widths of another. */
const SAME_WIDTHS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    arial: "arimo liberationsans helvetica arialmt",
    calibri: "carlito",
    cambria: "caladea",
    couriernew: "cousine liberationmono courier",
    dotum: "gulim",
    georgia: "gelasio",
    lucidasansunicode: "lucidasans lucidagrande",
    microsoftyahei: "microsoftyaheiui",
    palatinolinotype: "palatino",
    sourcesanspro: "sourcesans3",
    timesnewroman: "tinos liberationserif times",
  }).flatMap(([model, names]) => names.split(" ").map((name) => [name, model])),
);

/** What a name may end in after that of its family, with the weight that it means. The first match counts. */
const WEIGHTS: readonly (readonly [RegExp, number])[] = [
  [/thin|hairline|(extra|ultra)light/, 200],
  [/semilight/, 350],
  [/light/, 300],
  [/medium/, 500],
  [/semibold|demi/, 600],
  [/black|heavy|(extra|ultra)bold|impact/, 900],
  [/bold/, 700],
];

const KINDS: readonly (readonly [RegExp, FontKind])[] = [
  [/mono(?!type)|consol|courier|typewriter|menlo|(?<!uni)code/, "monospace"],
  [/sans|gothic|grotes|hei$/, "sans"],
  [
    /^symbol$|serif|roman|times|georgia|garamond|palatino|antiqua|bookman|century|baskerville|bodoni|cambria|constantia|rockwell|perpetua|goudy|didot|caslon|minion|playfair|merriweather|lora|slab|mincho|ming|simsun|song|batang|kaiti/,
    "serif",
  ],
];

/** For a family that has no table. The first match counts. */
const MODELS: readonly (readonly [RegExp, string])[] = [
  [/^symbol$/, "timesnewroman"],
  [/^(hgp|mspmincho|msuigothic)|p(ゴシック|明朝)/, "mspgothic"],
  [/narrow|cond|compressed|oswald|bebas/, "arialnarrow"],
  [/^(notosans|dejavusanscondensed|inter|poppins)/, "opensans"],
  [/^dejavusans(?!mono)/, "verdana"],
  [/^(microsoftjhenghei|dengxian|yugothicui|leelawadee|nirmala)/, "segoeui"],
  [/^(avenir|futura)/, "avenirnextltpro"],
  [/^franklingothic/, "franklingothicbook"],
  [/^gillsans/, "gillsansmt"],
];
const ORDINARY: Readonly<Record<FontKind, string>> = {
  sans: "arial",
  serif: "cambria",
  monospace: "couriernew",
};

export function familyOf(request: FontRequest): Family {
  const spelled = keyOf(request.name);
  const key = ENGLISH_NAMES.get(spelled) ?? spelled;
  const own = Object.hasOwn(storedFamilies(), key) ? key : SAME_WIDTHS.get(key);
  const kind =
    firstMatch(KINDS, own ?? key) ?? (own === undefined ? statedKind(request) : undefined) ?? "sans";
  const natural = firstMatch(WEIGHTS, key) ?? 400;
  const model = own ?? firstMatch(MODELS, key) ?? (kind === "monospace" ? undefined : relativeOf(key));
  return {
    ...request,
    key,
    kind,
    // The bold of a light family is its regular or a little more.
    weight: request.bold ? Math.max(natural, natural < 400 ? 600 : 700) : natural,
    model: model ?? ORDINARY[kind],
    isKnown: own !== undefined,
  };
}

export function isDingbats({ key }: Family): boolean {
  return /^(wing|web)dings/.test(key);
}

/** The known family with the longest name that starts this one's, as Roboto does for Roboto Medium. */
function relativeOf(key: string): string | undefined {
  const [nearest] = [...Object.keys(storedFamilies()), ...SAME_WIDTHS.keys()]
    .filter((known) => key.startsWith(known))
    .sort((first, second) => second.length - first.length);
  return nearest && (SAME_WIDTHS.get(nearest) ?? nearest);
}

const PANOSE = { text: 2, firstSerif: 2, lastSerif: 10, monospaced: 9 };
const [FIXED_PITCH, ROMAN_FAMILY] = [1, 1];

function statedKind({ panose = "", pitchFamily = 0 }: FontRequest): FontKind | undefined {
  const digit = (index: number): number => parseInt(panose.slice(2 * index, 2 * index + 2), 16);
  if (digit(0) === PANOSE.text && digit(1) >= PANOSE.firstSerif) {
    if (digit(3) === PANOSE.monospaced) return "monospace";
    return digit(1) <= PANOSE.lastSerif ? "serif" : "sans";
  }
  if ((pitchFamily & 3) === FIXED_PITCH) return "monospace";
  return pitchFamily >> 4 === ROMAN_FAMILY ? "serif" : undefined;
}

function firstMatch<Value>(rules: readonly (readonly [RegExp, Value])[], key: string): Value | undefined {
  return rules.find(([pattern]) => pattern.test(key))?.[1];
}
