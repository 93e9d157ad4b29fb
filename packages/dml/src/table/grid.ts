import { createElement, type XmlElement } from "@deckwright/opc";
import {
  blank,
  ChildViews,
  insertChild,
  isSet,
  parseNumber,
  type Positions,
  template,
} from "@deckwright/opc/internal";

/** A rectangle of cells. */
export interface Region {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

const CELL = "<a:tc><a:txBody><a:bodyPr/><a:lstStyle/><a:p/></a:txBody><a:tcPr/></a:tc>";
export const newCell: () => XmlElement = template(CELL);

/** Wider rows are too rare to keep a template for each width. */
const WIDEST_SHARED_ROW = 32;
const rowTemplates: ReturnType<typeof template>[] = [];

/** An `a:tr` of empty cells. */
export function newRow(cells: number, h: string): XmlElement {
  return cells > WIDEST_SHARED_ROW
    ? createElement(
        "a:tr",
        { h },
        Array.from({ length: cells }, () => newCell()),
      )
    : (rowTemplates[cells] ??= template(`<a:tr h="${blank("h")}">${CELL.repeat(cells)}</a:tr>`))({ h });
}

const grids = new WeakMap<XmlElement, Grid>();

export const spanOf = (cell: XmlElement | undefined, attribute: string): number =>
  Math.max(1, Math.trunc(parseNumber(cell?.getAttribute(attribute)) ?? 1));

/** The cells of an `a:tbl` by position, and its merges. Short rows and oversize spans are read as far as they go. */
export class Grid {
  readonly table: XmlElement;
  readonly #rows = new ChildViews((child) => (child.name === "a:tr" ? child : undefined));
  readonly #columns = new ChildViews((child) => (child.name === "a:gridCol" ? child : undefined));
  /** How many cells short rows have been given. */
  paddedCells = 0;

  private constructor(table: XmlElement) {
    this.table = table;
  }

  static of(table: XmlElement): Grid {
    let grid = grids.get(table);
    if (grid === undefined) grids.set(table, (grid = new Grid(table)));
    return grid;
  }

  get rows(): readonly XmlElement[] {
    return this.#rows.of(this.table);
  }

  /** The same rows, for work on a few of them. */
  get rowPositions(): Positions<XmlElement> {
    return this.#rows.positionsIn(this.table);
  }

  get columns(): readonly XmlElement[] {
    return this.#columns.of(this.table.child("a:tblGrid"));
  }

  cellAt(row: number, column: number): XmlElement | undefined {
    const cell = this.#rowAt(row)?.childList[column];
    return cell?.name === "a:tc" ? cell : undefined;
  }

  /** The cell at a position, padding a short row to reach it. */
  ensureCell(row: number, column: number): XmlElement {
    const line = this.#rowAt(row) ?? insertChild(this.table, createElement("a:tr", { h: 0 }));
    let cell = this.cellAt(row, column);
    if (cell !== undefined) return cell;
    for (let count = line.children("a:tc").length; cell === undefined || count <= column; count++) {
      cell = insertChild(line, newCell());
      this.paddedCells++;
    }
    return cell;
  }

  indexOfRow(row: XmlElement | undefined): number {
    return row === undefined ? -1 : this.rowPositions.indexOf(row);
  }

  positionOf(cell: XmlElement): [row: number, column: number] {
    return [this.indexOfRow(cell.parent), cell.parent?.childList.indexOf(cell) ?? -1];
  }

  regionOf(cell: XmlElement): Region {
    return this.regionAt(...this.positionOf(cell));
  }

  /** The merge that covers a position, or else the one cell there. */
  regionAt(row: number, column: number): Region {
    let [top, left] = [row, column];
    for (;;) {
      const cell = this.cellAt(top, left);
      if (left > 0 && isSet(cell, "hMerge")) left--;
      else if (top > 0 && isSet(cell, "vMerge")) top--;
      else break;
    }
    const origin = this.cellAt(top, left);
    const rows = Math.max(1, Math.min(spanOf(origin, "rowSpan"), this.rowPositions.length - top));
    const columns = Math.max(1, Math.min(spanOf(origin, "gridSpan"), this.columns.length - left));
    return row < top + rows && column < left + columns
      ? { row: top, column: left, rows, columns }
      : { row, column, rows: 1, columns: 1 };
  }

  /** The merges that overlap an area. */
  mergesIn(area: Region): Region[] {
    const merges = new Map<string, Region>();
    for (const [row, column] of positionsIn(area)) {
      const region = this.regionAt(row, column);
      if (region.rows * region.columns > 1) merges.set(`${region.row} ${region.column}`, region);
    }
    return [...merges.values()];
  }

  /** Marks a region as merged, the way PowerPoint does: its top row and left column repeat the spans. */
  markMerged(region: Region): void {
    for (const [row, column] of positionsIn(region)) {
      const cell = this.ensureCell(row, column);
      const [isTop, isLeft] = [row === region.row, column === region.column];
      cell.setAttribute("rowSpan", isTop && region.rows > 1 ? String(region.rows) : undefined);
      cell.setAttribute("gridSpan", isLeft && region.columns > 1 ? String(region.columns) : undefined);
      cell.setAttribute("hMerge", isLeft ? undefined : "1");
      cell.setAttribute("vMerge", isTop ? undefined : "1");
    }
  }

  markSeparate(region: Region): void {
    for (const [row, column] of positionsIn(region)) this.markMerged({ row, column, rows: 1, columns: 1 });
  }

  #rowAt(row: number): XmlElement | undefined {
    return row < 0 ? undefined : this.rowPositions.at(row);
  }
}

export function* positionsIn({
  row,
  column,
  rows,
  columns,
}: Region): Generator<[row: number, column: number]> {
  for (let down = 0; down < rows; down++)
    for (let across = 0; across < columns; across++) yield [row + down, column + across];
}

export function overlaps(first: Region, second: Region): boolean {
  const meet = (start: number, length: number, otherStart: number, otherLength: number): boolean =>
    start < otherStart + otherLength && otherStart < start + length;
  return (
    meet(first.row, first.rows, second.row, second.rows) &&
    meet(first.column, first.columns, second.column, second.columns)
  );
}

/** The smallest region that holds both. */
export function union(first: Region, second: Region): Region {
  const [row, column] = [Math.min(first.row, second.row), Math.min(first.column, second.column)];
  return {
    row,
    column,
    rows: Math.max(first.row + first.rows, second.row + second.rows) - row,
    columns: Math.max(first.column + first.columns, second.column + second.columns) - column,
  };
}
