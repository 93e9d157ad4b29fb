// Workbooks through read-excel-file, which shares no code with the library under test.

import { posix } from "node:path";
import readWorkbook from "read-excel-file/node";
import { unzip } from "./archives.ts";
import { select } from "./xpath.ts";

/** The bytes of the workbook that a chart part of a saved deck embeds; `undefined` if it embeds none. */
export function workbookOf(deck: Uint8Array, chartPart: string): Buffer | undefined {
  const { dir, base } = posix.parse(chartPart.slice(1));
  const embedded = "//rel:Relationship[contains(@Type, '/package') and not(@TargetMode)]/@Target";
  const [target] = select(deck, `${dir}/_rels/${base}.rels`, embedded);
  const bytes = target === undefined ? undefined : unzip(deck)[posix.join(dir, target)];
  return bytes && Buffer.from(bytes);
}

/** The rows of each sheet by its name. */
export async function sheetsOf(workbook: Buffer): Promise<Record<string, unknown[][]>> {
  const sheets = await readWorkbook(workbook, { trim: false });
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]));
}

function cellsAt(sheets: Record<string, unknown[][]>, formula: string): unknown[] {
  const [, quoted, plain, range = ""] = /^(?:'(.*)'|(.*))!(.*)$/.exec(formula) ?? [];
  const rows = sheets[quoted?.replaceAll("''", "'") ?? plain ?? ""];
  if (rows === undefined) throw new Error(`The workbook has no sheet for ${formula}`);
  const corners = [...range.matchAll(/([A-Z]+)\$(\d+)/g)].map(([, letters = "", digits]) => ({
    row: Number(digits) - 1,
    column: Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1,
  }));
  const [first = { row: 0, column: 0 }, last = first] = corners;
  const cells = [];
  for (let row = first.row; row <= last.row; row++)
    for (let column = first.column; column <= last.column; column++) cells.push(rows[row]?.[column] ?? null);
  return cells;
}

/**
 * For each series of a saved chart, the workbook's cells that one of its sources names.
 *
 * @example
 * await cellsBehind(bytes, chart.part.name, "c:val"); // [[3, 5]]
 */
export async function cellsBehind(deck: Uint8Array, chartPart: string, source: string): Promise<unknown[][]> {
  const workbook = workbookOf(deck, chartPart);
  if (workbook === undefined) throw new Error(`${chartPart} embeds no workbook`);
  const sheets = await sheetsOf(workbook);
  const [orders = [], formulas = []] = ["c:order/@val", `${source}/*/c:f`].map((path) =>
    select(deck, chartPart.slice(1), `//c:ser[${source}]/${path}`),
  );
  return formulas
    .map((formula, index) => ({ formula, order: Number(orders[index]) }))
    .sort((first, second) => first.order - second.order)
    .map(({ formula }) => cellsAt(sheets, formula));
}
