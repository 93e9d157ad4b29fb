// From the rows of a table's spec to the cells of its grid.

import type { CellChanges } from "@deckwright/dml";
import { CELL_CHANGES, overlaid } from "@deckwright/dml/internal";
import { DeckwrightError } from "@deckwright/opc";
import { invalidCall } from "@deckwright/opc/internal";
import type { CellSpec, ColumnSpec, SpanningCellSpec, TableSpec } from "./vocabulary.ts";

const MOST_CELLS = 1_000_000;
const COVERED: SpanningCellSpec = {};

export function cellChangesOf(cell: CellSpec | undefined): SpanningCellSpec {
  return typeof cell !== "object" || cell instanceof Date ? { text: cell } : (cell ?? {});
}

/** Rows of equal length, in which a cell that another covers has a place too. */
export function gridOfCells(rows: TableSpec["rows"]): SpanningCellSpec[][] {
  const cells = rows.map((row) => row.map(cellChangesOf));
  const isEven = cells.every((row) => row.length === cells[0]?.length && row.length > 0 && !row.some(spans));
  if (!isEven) return spreadOut(cells);
  checkSize(cells[0]?.length ?? 0, cells.length);
  return cells;
}

function spans({ colSpan = 1, rowSpan = 1 }: SpanningCellSpec): boolean {
  return colSpan * rowSpan > 1;
}

function checkSize(columns: number, rows: number): void {
  if (columns * rows > MOST_CELLS)
    throw new DeckwrightError("LIMIT_EXCEEDED", `A new table may have at most ${MOST_CELLS} cells`);
}

function spreadOut(rows: readonly (readonly SpanningCellSpec[])[]): SpanningCellSpec[][] {
  const grid = rows.map((): (SpanningCellSpec | undefined)[] => []);
  let width = 1;
  for (const [top, row] of rows.entries()) {
    let left = 0;
    for (const [index, cell] of row.entries()) {
      const { colSpan = 1, rowSpan = 1 } = cell;
      while (grid[top]?.[left] !== undefined) left++;
      width = Math.max(width, left + colSpan);
      checkSize(width, rows.length);
      for (let down = 0; down < rowSpan; down++) {
        const line = grid[top + down];
        if (line === undefined) throw invalidCall(`rows[${top}][${index}].rowSpan reaches past the last row`);
        for (let across = 0; across < colSpan; across++) {
          if (line[left + across] !== undefined)
            throw invalidCall(`rows[${top}][${index}].colSpan runs into a cell that spans down from above`);
          line[left + across] = down + across === 0 ? cell : COVERED;
        }
      }
    }
  }
  return grid.map((line) => Array.from({ length: width }, (_, left) => line[left] ?? COVERED));
}

/** The spec of each column. One that mostly holds numbers aligns right, unless the table says otherwise. */
export function columnsOf(spec: TableSpec, grid: readonly (readonly CellChanges[])[]): ColumnSpec[] {
  const { columns = [], header = true } = spec;
  const count = grid[0]?.length ?? 0;
  if (columns.length > count)
    throw invalidCall(`columns has ${columns.length} entries, but the rows have ${count} columns`);
  return Array.from({ length: count }, (_, left) => {
    const column = columns[left];
    const stated = typeof column === "number" ? { width: column } : (column ?? {});
    let lead = 0;
    for (let top = Number(header); top < grid.length; top++) {
      const { text = "" } = grid[top]?.[left] ?? {};
      if (text !== "") lead += typeof text === "number" ? 1 : -1;
    }
    return lead > 0 && spec.align === undefined ? overlaid<ColumnSpec>({ align: "right" }, stated) : stated;
  });
}

/** What all the cells of a table have in common. */
export function cellStyleOf(spec: TableSpec): CellChanges {
  return Object.fromEntries(Object.entries(spec).filter(([key]) => Object.hasOwn(CELL_CHANGES.keys, key)));
}
