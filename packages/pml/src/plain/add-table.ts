import type { Cell, CellChanges } from "@deckwright/dml";
import { cellOf, CellWriter, changeCell, legible, overlaid, sum } from "@deckwright/dml/internal";
import type { XmlElement } from "@deckwright/opc";
import { atOnce, invalidCall } from "@deckwright/opc/internal";
import { TableGrid } from "@deckwright/typeset/internal";
import { Typesetter } from "../measuring/typesetter.ts";
import { LARGEST_FRAME } from "../shapes/placement.ts";
import type { ShapeCollection } from "../shapes/shape-collection.ts";
import type { Table } from "../shapes/table.ts";
import { columnWidths } from "./column-widths.ts";
import { freeBoxFor } from "./free-room.ts";
import { HOLDERS, placeholderFor } from "./places.ts";
import { cellStyleOf, columnsOf, gridOfCells } from "./table-cells.ts";
import { styleTable, tableStyleNamed } from "./table-style.ts";
import type { ColumnSpec, SpanningCellSpec, TableSpec } from "./vocabulary.ts";

export function addTable(shapes: ShapeCollection, spec: TableSpec): Table {
  if (spec.height !== undefined && spec.rowHeight !== undefined)
    throw invalidCall("height and rowHeight both say how tall the table is; give one of them");
  const grid = gridOfCells(spec.rows);
  const columns = columnsOf(spec, grid);
  const style = tableStyleNamed(shapes.tree.slide.presentation, spec.style);
  const holder = placeholderFor(shapes, spec);
  const stated = statedWidths(columns, spec.width);
  const width = stated.includes(undefined) ? spec.width : 0;
  const box = freeBoxFor(shapes.tree.slide, { x: spec.x, y: spec.y, width, height: 0 }, holder);
  const rowHeight = spec.rowHeight ?? (spec.height === undefined ? undefined : spec.height / grid.length);
  const [widths, heights] = [stated.map((each) => each ?? 0), grid.map(() => rowHeight ?? 0)];
  const insert = (index: number): Table => shapes.insertTable(index, box.x, box.y, widths, heights);
  const table =
    holder?.placeholder?.fill(HOLDERS.table, "table", (_, index) => insert(index)) ?? insert(shapes.length);
  styleTable(table, spec, style);
  fillCells(table, spec, grid, columns);
  if (rowHeight !== undefined && !stated.includes(undefined)) return table;

  const typesetter = new Typesetter(table.slide, {});
  const areas = atOnce(typesetter.areasOf(table));
  const fills = spec.width !== undefined || spec.x === undefined;
  if (stated.includes(undefined))
    for (const [index, size] of columnWidths(areas, stated, box.width, fills, typesetter.fonts).entries())
      table.columns.itemAt(index).width = size;
  if (rowHeight === undefined)
    for (const [index, height] of atOnce(TableGrid.of(table, areas, typesetter.fonts)).rowHeights.entries())
      table.rows.itemAt(index).minimalHeight = Math.min(height, LARGEST_FRAME);
  return table;
}

/** Widths that are all given, beside one for the table, are shares of that. */
function statedWidths(columns: readonly ColumnSpec[], total: number | undefined): (number | undefined)[] {
  const widths = columns.map(({ width }) => width);
  const given = sum(widths.map((width) => width ?? NaN));
  const fixed = sum(widths.map((width) => width ?? 0));
  if (total !== undefined && widths.includes(undefined) && fixed > 0 && fixed >= total)
    throw invalidCall(
      `width is ${total}, but the columns that have a width take ${fixed} and leave none for the rest`,
    );
  return total !== undefined && given > 0 ? widths.map((width = 0) => (width * total) / given) : widths;
}

/** By column. */
interface RowStyle {
  readonly styles: readonly CellChanges[];
  readonly writers: readonly CellWriter[];
  readonly writeAlike: ReturnType<typeof CellWriter.ofRows>;
}

function fillCells(
  table: Table,
  spec: TableSpec,
  grid: readonly (readonly SpanningCellSpec[])[],
  columns: readonly ColumnSpec[],
): void {
  const { content } = table;
  const viewOf = (element: XmlElement): Cell => cellOf(element, content);
  const cellAt = (top: number, left: number): Cell => viewOf(content.grid.ensureCell(top, left));
  const shown = (style: CellChanges, isHeader: boolean): CellChanges =>
    isHeader ? legible(style, table.element) : style;
  const rowStyle = (under: CellChanges, own: readonly ColumnSpec[], isHeader: boolean): RowStyle => {
    const styles = own.map((style) =>
      statesOnly(style, "width") ? under : overlaid<CellChanges>(under, style),
    );
    const usual = new CellWriter(shown(under, isHeader), viewOf);
    const writers = styles.map((style) =>
      style === under ? usual : new CellWriter(shown(style, isHeader), viewOf),
    );
    return { styles, writers, writeAlike: CellWriter.ofRows(writers) };
  };
  const common = cellStyleOf(spec);
  const body = rowStyle(common, columns, false);
  const header = rowStyle(
    { ...common, format: undefined },
    columns.map(({ align }) => (align ? { align } : {})),
    true,
  );
  content.grid.rows.forEach((element, top) => {
    const isHeader = top === 0 && spec.header !== false;
    const { styles, writers, writeAlike } = isHeader ? header : body;
    const row = grid[top] ?? [];
    if (row.every((cell) => statesOnly(cell, "text")) && writeAlike(element, row)) return;
    for (const [left, cell] of row.entries()) {
      const { colSpan = 1, rowSpan = 1, text } = cell;
      if (colSpan * rowSpan > 1)
        table.mergeCells(cellAt(top, left), cellAt(top + rowSpan - 1, left + colSpan - 1));
      if (statesOnly(cell, "text")) writers[left]?.write(content.grid.ensureCell(top, left), text);
      else
        changeCell(cellAt(top, left), shown(overlaid<CellChanges>(styles[left] ?? common, cell), isHeader));
    }
  });
}

function statesOnly(spec: object, only: string): boolean {
  for (const key in spec) if (key !== only) return false;
  return true;
}
