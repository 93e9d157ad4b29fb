import { createElement, ElementView, FormatView, type XmlElement } from "@deckwright/opc";
import {
  attribute,
  checkBoolean,
  checkNumber,
  checkOneOf,
  flag,
  invalidValue,
  nested,
  points,
  viewOf,
} from "@deckwright/opc/internal";
import { TableStylePreset } from "../enums.generated.ts";
import { FillFormat } from "../fill/fill-format.ts";
import { hostOf } from "../host.ts";
import { findTableStyle } from "../inheritance/table-styles.ts";
import { checkTextFormat, type TextFormat } from "../text/apply-format.ts";
import { builtInStyle } from "./built-in-styles.ts";
import { Cell } from "./cell.ts";
import { Grid, newRow, union } from "./grid.ts";
import { merge } from "./merging.ts";
import { ColumnCollection, LARGEST_SIZE, RowCollection } from "./rows-and-columns.ts";
import { TABLE_STYLE_NAMES } from "./style-names.generated.ts";
import { TableStyle } from "./table-style.ts";

/** The formatting of a table as a whole (`a:tblPr`). */
export class TableFormat extends FormatView {
  /** Shows through cells that have no fill. */
  @nested(".", FillFormat) declare readonly fillFormat: FillFormat;
}

/** A table, whether it stands alone or is a shape on a slide. A cell is `rows[r][c]` or `columns[c][r]`. */
export interface TableContent {
  readonly rows: RowCollection;
  readonly columns: ColumnCollection;
  readonly tableFormat: TableFormat;
  /** `NONE` if the table has no style, `CUSTOM` if it has one that is not built in. */
  stylePreset: TableStylePreset | undefined;
  /** The style as the document defines it. One of the document's own can be assigned. */
  style: TableStyle | undefined;
  /** Whether the style sets off the first row. */
  firstRow: boolean | undefined;
  firstCol: boolean | undefined;
  lastRow: boolean | undefined;
  lastCol: boolean | undefined;
  /** Whether the style stripes the rows. */
  horizontalBanding: boolean | undefined;
  verticalBanding: boolean | undefined;
  rightToLeft: boolean | undefined;
  /**
   * Merges the rectangle that two cells span, and returns its top-left cell, which takes over their text.
   *
   * @param allowSplitting Whether a merge that lies partly inside the rectangle may be undone.
   */
  mergeCells(first: Cell, second: Cell, allowSplitting?: boolean): Cell;
  /** Gives every cell what `format` states. */
  setTextFormat(format: TextFormat): void;
}

/** A DrawingML table (`a:tbl`). */
export class DrawingTable extends ElementView implements TableContent {
  @nested("a:tblPr", TableFormat) declare readonly tableFormat: TableFormat;
  @attribute("a:tblPr/@firstRow", flag) declare firstRow: boolean | undefined;
  @attribute("a:tblPr/@firstCol", flag) declare firstCol: boolean | undefined;
  @attribute("a:tblPr/@lastRow", flag) declare lastRow: boolean | undefined;
  @attribute("a:tblPr/@lastCol", flag) declare lastCol: boolean | undefined;
  @attribute("a:tblPr/@bandRow", flag) declare horizontalBanding: boolean | undefined;
  @attribute("a:tblPr/@bandCol", flag) declare verticalBanding: boolean | undefined;
  @attribute("a:tblPr/@rtl", flag) declare rightToLeft: boolean | undefined;

  /** @internal */
  readonly grid: Grid = Grid.of(this.element);
  readonly rows: RowCollection = new RowCollection(this);
  readonly columns: ColumnCollection = new ColumnCollection(this);
  /** @internal What cells call their table: the shape around it, if there is one. */
  owner: TableContent = this;
  /** @internal Lets that shape's frame follow the grid. */
  onResize: ((wider: number, taller: number) => void) | undefined;

  /** The view of an `a:tbl` in any Office file. */
  static of(table: XmlElement): DrawingTable {
    if ((table as XmlElement | undefined)?.name !== "a:tbl")
      throw invalidValue("table", "an a:tbl element", table);
    return viewOf(table, DrawingTable);
  }

  get stylePreset(): TableStylePreset {
    const style = this.slot.child("a:tblPr").chosen(["a:tableStyleId", "a:tableStyle"]);
    if (style === undefined) return TableStylePreset.NONE;
    const id = style.text.trim().toUpperCase();
    return Object.hasOwn(TABLE_STYLE_NAMES, id) ? (id as TableStylePreset) : TableStylePreset.CUSTOM;
  }

  set stylePreset(value: TableStylePreset | undefined) {
    const properties = this.slot.child("a:tblPr");
    if (value === undefined || value === TableStylePreset.NONE) {
      properties.child("a:tableStyleId").remove();
      properties.child("a:tableStyle").remove();
    } else if (value !== TableStylePreset.CUSTOM || this.stylePreset !== value) {
      if (!Object.hasOwn(TABLE_STYLE_NAMES, value))
        checkOneOf("stylePreset", value, Object.keys(TABLE_STYLE_NAMES));
      properties.insert(createElement("a:tableStyleId", {}, value));
      // Not every viewer knows the built-in styles by their id alone.
      const list = hostOf(this.element).tableStyles?.(true);
      const definition = findTableStyle(list, value) === undefined ? builtInStyle(value) : undefined;
      if (definition !== undefined) list?.append(definition.clone());
    }
  }

  get style(): TableStyle | undefined {
    const id = this.element.find("a:tblPr", "a:tableStyleId")?.text.trim();
    const style =
      id === undefined ? undefined : findTableStyle(hostOf(this.element).tableStyles?.(false), id);
    return style && viewOf(style, TableStyle);
  }

  set style(value: TableStyle | undefined) {
    const list = hostOf(this.element).tableStyles?.(false);
    if (value === undefined) this.stylePreset = undefined;
    else if (value instanceof TableStyle && list !== undefined && value.element.parent === list)
      this.slot.child("a:tblPr").insert(createElement("a:tableStyleId", {}, value.id));
    else throw invalidValue("style", "one of this presentation's tableStyles", value);
  }

  mergeCells(first: Cell, second: Cell, allowSplitting: boolean = false): Cell {
    for (const cell of [first, second]) {
      if (!(cell instanceof Cell) || cell.table !== this.owner)
        throw invalidValue("Each cell to merge", "a cell of this table", cell);
    }
    checkBoolean("allowSplitting", allowSplitting);
    const area = union(first.area, second.area);
    merge(this.grid, area, allowSplitting);
    return this.rows.itemAt(area.row).itemAt(area.column);
  }

  setTextFormat(format: TextFormat): void {
    checkTextFormat(format);
    for (const row of this.rows) row.setTextFormat(format);
  }
}

/** An `a:tbl` of empty cells. Sizes are in points. */
export function createTableElement(
  columnWidths: readonly number[],
  rowHeights: readonly number[],
): XmlElement {
  const stored = (name: string, sizes: readonly number[]): string[] => {
    if (!Array.isArray(sizes) || sizes.length === 0)
      throw invalidValue(name, "an array of at least one size", sizes);
    return Array.from(sizes, (size: unknown) => {
      checkNumber(`Each of ${name}`, size, 0, LARGEST_SIZE);
      return points.format(size, name, undefined);
    });
  };
  const columns = stored("columnWidths", columnWidths).map((w) => createElement("a:gridCol", { w }));
  const rows = stored("rowHeights", rowHeights).map((h) => newRow(columns.length, h));
  return createElement("a:tbl", {}, [
    createElement("a:tblPr", { firstRow: 1, bandRow: 1 }),
    createElement("a:tblGrid", {}, columns),
    ...rows,
  ]);
}
