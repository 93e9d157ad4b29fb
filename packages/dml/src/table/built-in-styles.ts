import type { XmlElement } from "@deckwright/opc";
import { parseIndented } from "@deckwright/opc/internal";
import { TABLE_STYLE_NAMES } from "./style-names.generated.ts";

type Side = "left" | "right" | "top" | "bottom" | "insideH" | "insideV";
const SIDES: readonly Side[] = ["left", "right", "top", "bottom", "insideH", "insideV"];

/** In the schema's order. */
const PIECES = [
  "wholeTbl",
  "band1H",
  "band1V",
  "band2V",
  "lastCol",
  "firstCol",
  "lastRow",
  "seCell",
  "swCell",
  "firstRow",
  "neCell",
  "nwCell",
] as const;

/** One piece of a style. Colours, fills and borders are markup. */
type Piece = Partial<Record<Side, string>> & {
  readonly bold?: true;
  readonly text?: string;
  readonly fill?: string;
};
type Style = Partial<Record<(typeof PIECES)[number], Piece>> & { readonly background?: string };

const color = (name: string, transform?: string, percent: number = 0): string =>
  `<a:schemeClr val="${name}">${transform === undefined ? "" : `<a:${transform} val="${percent * 1000}"/>`}</a:schemeClr>`;
const solid = (...paint: Parameters<typeof color>): string =>
  `<a:fill><a:solidFill>${color(...paint)}</a:solidFill></a:fill>`;
const line = (points: number, name: string, compound: string = "sng"): string =>
  `<a:ln w="${points * 12700}" cmpd="${compound}"><a:solidFill>${color(name)}</a:solidFill></a:ln>`;
const themed = (kind: "ln" | "fill" | "effect", index: number, ...paint: Parameters<typeof color>): string =>
  `<a:${kind}Ref idx="${index}">${color(...paint)}</a:${kind}Ref>`;

const NO_FILL = "<a:fill><a:noFill/></a:fill>";
const NO_LINE = "<a:ln><a:noFill/></a:ln>";
const BOLD: Piece = { bold: true };

const box = (border: string, inside: string = NO_LINE): Piece => ({
  left: border,
  right: border,
  top: border,
  bottom: border,
  insideH: inside,
  insideV: inside,
});
const bands = (fill: string): Style => ({ band1H: { fill }, band1V: { fill } });
const outerColumns = (piece: Piece): Style => ({ firstCol: piece, lastCol: piece });
const inverse = (fill: string): Piece => ({ bold: true, text: "lt1", fill });

/** The eleven families. `accent` is `undefined` for a family's black-and-white member. */
const FAMILIES: Readonly<Record<string, (accent: string | undefined, second: string | undefined) => Style>> =
  {
    "No Style, No Grid": () => ({ wholeTbl: { text: "tx1", ...box(NO_LINE), fill: NO_FILL } }),
    "No Style, Table Grid": () => ({
      wholeTbl: { text: "tx1", ...box(line(1, "tx1"), line(1, "tx1")), fill: NO_FILL },
    }),
    "Themed Style 1": (accent = "dk1") => {
      const [thin, thick] = [themed("ln", 1, accent), themed("ln", 2, accent)];
      return {
        background: themed("fill", 2, accent) + themed("effect", 1, accent),
        wholeTbl: { text: "dk1", ...box(thin, thin), fill: NO_FILL },
        band1H: { fill: solid(accent, "alpha", 40) },
        band1V: { top: thin, bottom: thin, fill: solid(accent, "alpha", 40) },
        lastCol: { ...BOLD, ...box(thin), left: thick, insideH: thin },
        firstCol: { ...BOLD, ...box(thin), right: thick, insideH: thin },
        lastRow: { ...BOLD, ...box(thin), top: thick, bottom: thick, fill: NO_FILL },
        firstRow: { ...inverse(solid(accent)), ...box(thin), bottom: themed("ln", 2, "lt1") },
      };
    },
    "Themed Style 2": (accent = "dk1") => ({
      background: themed("fill", 3, accent) + themed("effect", 3, accent),
      wholeTbl: { text: "lt1", ...box(themed("ln", 1, accent, "tint", 50)), fill: NO_FILL },
      ...bands(solid("lt1", "alpha", 20)),
      lastCol: { ...BOLD, left: themed("ln", 2, "lt1") },
      firstCol: { ...BOLD, right: themed("ln", 2, "lt1") },
      lastRow: { ...BOLD, top: themed("ln", 2, "lt1"), fill: NO_FILL },
      seCell: { left: NO_LINE, top: NO_LINE },
      swCell: { right: NO_LINE, top: NO_LINE },
      firstRow: { ...BOLD, bottom: themed("ln", 3, "lt1"), fill: NO_FILL },
      neCell: { bottom: NO_LINE },
    }),
    "Light Style 1": (accent = "tx1") => ({
      wholeTbl: {
        text: "tx1",
        ...box(NO_LINE),
        top: line(1, accent),
        bottom: line(1, accent),
        fill: NO_FILL,
      },
      ...bands(solid(accent, "alpha", 20)),
      ...outerColumns(BOLD),
      lastRow: { ...BOLD, top: line(1, accent), fill: NO_FILL },
      firstRow: { ...BOLD, bottom: line(1, accent), fill: NO_FILL },
    }),
    "Light Style 2": (accent = "tx1") => {
      const thin = themed("ln", 1, accent);
      return {
        wholeTbl: { text: "tx1", ...box(thin), fill: NO_FILL },
        band1H: { top: thin, bottom: thin },
        band1V: { left: thin, right: thin },
        band2V: { left: thin, right: thin },
        ...outerColumns(BOLD),
        lastRow: { ...BOLD, top: line(4, accent, "dbl") },
        firstRow: { ...BOLD, text: "bg1", fill: themed("fill", 1, accent) },
      };
    },
    "Light Style 3": (accent = "tx1") => ({
      wholeTbl: { text: "tx1", ...box(line(1, accent), line(1, accent)), fill: NO_FILL },
      ...bands(solid(accent, "alpha", 20)),
      ...outerColumns(BOLD),
      lastRow: { ...BOLD, top: line(4, accent, "dbl"), fill: NO_FILL },
      firstRow: { ...BOLD, bottom: line(2, accent), fill: NO_FILL },
    }),
    "Medium Style 1": (accent = "dk1") => ({
      wholeTbl: { text: "dk1", ...box(line(1, accent)), insideH: line(1, accent), fill: solid("lt1") },
      ...bands(solid(accent, "tint", 20)),
      ...outerColumns(BOLD),
      lastRow: { ...BOLD, top: line(4, accent, "dbl"), fill: solid("lt1") },
      firstRow: inverse(solid(accent)),
    }),
    "Medium Style 2": (accent = "dk1") => ({
      wholeTbl: { text: "dk1", ...box(line(1, "lt1"), line(1, "lt1")), fill: solid(accent, "tint", 20) },
      ...bands(solid(accent, "tint", 40)),
      ...outerColumns(inverse(solid(accent))),
      lastRow: { ...inverse(solid(accent)), top: line(3, "lt1") },
      firstRow: { ...inverse(solid(accent)), bottom: line(3, "lt1") },
    }),
    "Medium Style 3": (accent = "dk1") => ({
      wholeTbl: {
        text: "dk1",
        ...box(NO_LINE),
        top: line(2, "dk1"),
        bottom: line(2, "dk1"),
        fill: solid("lt1"),
      },
      ...bands(solid("dk1", "tint", 20)),
      ...outerColumns(inverse(solid(accent))),
      lastRow: { ...BOLD, top: line(4, "dk1", "dbl"), fill: solid("lt1") },
      seCell: { ...BOLD, text: "dk1" },
      swCell: { ...BOLD, text: "dk1" },
      firstRow: { ...inverse(solid(accent)), bottom: line(2, "dk1") },
    }),
    "Medium Style 4": (accent = "dk1") => ({
      wholeTbl: { text: "dk1", ...box(line(1, accent), line(1, accent)), fill: solid(accent, "tint", 20) },
      ...bands(solid(accent, "tint", 40)),
      ...outerColumns(BOLD),
      lastRow: { ...BOLD, top: line(2, accent), fill: solid(accent, "tint", 20) },
      firstRow: { ...BOLD, fill: solid(accent, "tint", 20) },
    }),
    "Dark Style 1": (accent) => {
      // Black cannot be shaded, so that member is made of tints.
      const darker = (tint: number, shade: number): string =>
        accent === undefined ? solid("dk1", "tint", tint) : solid(accent, "shade", shade);
      return {
        wholeTbl: {
          text: "lt1",
          ...box(NO_LINE),
          fill: accent === undefined ? solid("dk1", "tint", 20) : solid(accent),
        },
        ...bands(darker(40, 60)),
        lastCol: { ...BOLD, left: line(2, "lt1"), fill: darker(60, 60) },
        firstCol: { ...BOLD, right: line(2, "lt1"), fill: darker(60, 60) },
        lastRow: { ...BOLD, top: line(2, "lt1"), fill: darker(60, 40) },
        seCell: { left: NO_LINE },
        swCell: { right: NO_LINE },
        firstRow: { ...BOLD, bottom: line(2, "lt1"), fill: solid("dk1") },
        neCell: { left: NO_LINE },
        nwCell: { right: NO_LINE },
      };
    },
    "Dark Style 2": (accent = "dk1", second = "dk1") => ({
      wholeTbl: { text: "dk1", ...box(NO_LINE), fill: solid(accent, "tint", 20) },
      ...bands(solid(accent, "tint", 40)),
      ...outerColumns(BOLD),
      lastRow: { ...BOLD, top: line(4, "dk1", "dbl"), fill: solid(accent, "tint", 20) },
      firstRow: inverse(solid(second)),
    }),
  };

function pieceMarkup(name: string, piece: Piece): string {
  const font =
    piece.text === undefined
      ? ""
      : `<a:fontRef idx="minor"><a:prstClr val="black"/></a:fontRef>${color(piece.text)}`;
  const text =
    piece.bold === undefined && font === ""
      ? ""
      : `<a:tcTxStyle${piece.bold ? ' b="on"' : ""}>${font}</a:tcTxStyle>`;
  const borders = SIDES.map((side) =>
    piece[side] === undefined ? "" : `<a:${side}>${piece[side]}</a:${side}>`,
  ).join("");
  return `<a:${name}>${text}<a:tcStyle><a:tcBdr>${borders}</a:tcBdr>${piece.fill ?? ""}</a:tcStyle></a:${name}>`;
}

const built = new Map<string, XmlElement>();

/** The `a:tblStyle` of one of the 74 built-in styles. It is shared: clone it before inserting it. */
export function builtInStyle(id: string): XmlElement | undefined {
  const name = Object.hasOwn(TABLE_STYLE_NAMES, id) ? TABLE_STYLE_NAMES[id] : undefined;
  if (name === undefined || built.has(id)) return built.get(id);
  const [family = "", variant = ""] = name.split(" - ");
  const [accent, second] = (variant.match(/\d/g) ?? []).map((number) => `accent${number}`);
  const style = FAMILIES[family]?.(accent, second) ?? {};
  const pieces = PIECES.map((piece) => (style[piece] === undefined ? "" : pieceMarkup(piece, style[piece])));
  const background = style.background === undefined ? "" : `<a:tblBg>${style.background}</a:tblBg>`;
  built.set(
    id,
    parseIndented(
      `<a:tblStyle styleId="${id}" styleName="${name}">${background}${pieces.join("")}</a:tblStyle>`,
    ),
  );
  return built.get(id);
}
