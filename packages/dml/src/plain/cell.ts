import type { XmlElement } from "@deckwright/opc";
import { editAlike, invalidCall, shareEdit } from "@deckwright/opc/internal";
import { serialOfDate } from "../chart/dates.ts";
import { formatValue } from "../number-format/format.ts";
import type { Cell } from "../table/cell.ts";
import { isColorName, isSelfContained, paintFill, paintLine } from "./paint.ts";
import { ANCHORS, applyMargins, isAlikeText, keyOf, writeText } from "./text.ts";
import type { BordersSpec, CellChanges, LineSpec, TextSpec } from "./vocabulary.ts";
import { notationOf } from "../number-format/locale.ts";

const BORDERS = {
  left: "borderLeft",
  top: "borderTop",
  right: "borderRight",
  bottom: "borderBottom",
} as const;
const SIDES = ["left", "top", "right", "bottom"] as const;
/** As many as a spreadsheet keeps, which hides the noise of binary fractions. */
const DIGITS = 15;

/** Changes a cell that was picked out, and refuses what would not show. */
export function changeOneCell(cell: Cell, spec: CellChanges): void {
  if (cell.isCovered) {
    const [own, { row, column }] = [cell.area, cell.merge];
    throw invalidCall(
      `The cell [${own.row + 1}, ${own.column + 1}] is covered by the merged cell [${row + 1}, ${column + 1}], counted from 1`,
    );
  }
  if (spec.text === undefined && (spec.format ?? spec.locale) !== undefined)
    throw invalidCall(
      "format and locale need a number or a Date in text, since a cell keeps only what it shows",
    );
  changeCell(cell, spec);
}

export function changeCell(cell: Cell, spec: CellChanges): void {
  writeText(cell.textFrame, textOf(spec), spec);
  if (spec.valign !== undefined) cell.textAnchorType = ANCHORS[spec.valign];
  if (spec.margin !== undefined) applyMargins(cell, spec.margin);
  if (spec.fill !== undefined) paintFill(cell.cellFormat.fillFormat, spec.fill);
  if (spec.border === undefined) return;
  for (const side of SIDES) {
    const line = isBySide(spec.border) ? spec.border[side] : spec.border;
    if (line !== undefined) paintLine(cell.cellFormat[BORDERS[side]], line);
  }
}

/** Writes values into new cells of one style, once for all that are alike. */
export class CellWriter {
  /** Equal for writers that do the same; `undefined` if what this one does depends on the cell. */
  readonly #key: string | undefined;
  readonly #style: CellChanges;
  readonly #viewOf: (element: XmlElement) => Cell;

  constructor(style: CellChanges, viewOf: (element: XmlElement) => Cell) {
    const { fill, border } = style;
    const lines = border !== undefined && isBySide(border) ? SIDES.map((side) => border[side]) : [border];
    this.#key = [fill, ...lines].every(isSelfContained) ? keyOf(style, [fill, border]) : undefined;
    this.#style = style;
    this.#viewOf = viewOf;
  }

  /** Gives a writer of whole new rows, which does nothing, and says so, unless the row is like others before it. */
  static ofRows(writers: readonly CellWriter[]): (row: XmlElement, cells: readonly CellChanges[]) => boolean {
    const key = writers.map((writer) => writer.#key).join();
    const columns = writers.map((writer, index) => ({ writer, index, name: `text${index}` }));
    const edit = (row: XmlElement, texts: Readonly<Record<string, string>>): void => {
      const cells = row.children();
      for (const { writer, index, name } of columns) writer.#change(cells[index] as XmlElement, texts[name]);
    };
    return (row, cells) => {
      const texts: Record<string, string> = {};
      for (const { writer, index, name } of columns) {
        const text = writer.#sharedTextOf(cells[index]?.text);
        if (text === undefined) return false;
        texts[name] = text;
      }
      return shareEdit(row, key, texts, edit);
    };
  }

  write(cell: XmlElement, value: CellChanges["text"]): void {
    const text = this.#sharedTextOf(value);
    if (text === undefined) this.#change(cell, value);
    else editAlike(cell, this.#key ?? "", { text }, (element, values) => this.#change(element, values.text));
  }

  /** The text of a value, if writing it does the same as writing any other. */
  #sharedTextOf(value: CellChanges["text"]): string | undefined {
    const { font, format, locale } = this.#style;
    const text = typeof value === "string" ? value : textOf({ text: value, format, locale });
    return this.#key !== undefined && isAlikeText(text, font) ? text : undefined;
  }

  #change(cell: XmlElement, text: CellChanges["text"]): void {
    changeCell(this.#viewOf(cell), { ...this.#style, text });
  }
}

function isBySide(border: LineSpec | BordersSpec): border is BordersSpec {
  return !isColorName(border) && SIDES.some((side) => side in border);
}

function textOf({ text, format, locale }: CellChanges): TextSpec | undefined {
  if (text instanceof Date) return formatValue(serialOfDate(text, false), format ?? "yyyy-mm-dd", locale);
  if (typeof text !== "number") return text;
  if (format !== undefined) return formatValue(text, format, locale);
  const digits = String(Number.isInteger(text) ? text : Number(text.toPrecision(DIGITS)));
  return locale === undefined ? digits : digits.replace(".", notationOf(locale).decimal);
}
