import { createElement, type XmlElement } from "@deckwright/opc";
import { invalidCall, Slot } from "@deckwright/opc/internal";
import { paragraphText } from "../text/runs.ts";
import { type Grid, positionsIn, type Region, union } from "./grid.ts";

/** Merges an area and returns its top-left cell, which like PowerPoint's takes over the text of the others. */
export function merge(grid: Grid, area: Region, allowSplitting: boolean): XmlElement {
  const merges = grid.mergesIn(area);
  const cut = merges.find((region) => {
    const both = union(area, region);
    return both.rows > area.rows || both.columns > area.columns;
  });
  if (cut !== undefined && !allowSplitting) {
    throw invalidCall(
      `The cells overlap part of the merged cell at row ${cut.row}, column ${cut.column}; pass allowSplitting to split that one`,
    );
  }
  for (const region of merges) grid.markSeparate(region);
  grid.markMerged(area);

  const origin = grid.ensureCell(area.row, area.column);
  for (const [row, column] of positionsIn(area)) moveText(grid.ensureCell(row, column), origin);
  return origin;
}

function moveText(from: XmlElement, to: XmlElement): void {
  const hasText = (body: XmlElement): boolean =>
    body.children("a:p").some((paragraph) => paragraphText(paragraph) !== "");
  const source = from.child("a:txBody");
  if (from === to || source === undefined || !hasText(source)) return;
  const target = new Slot(to).child("a:txBody").ensure();
  const blank = hasText(target) ? [] : target.children("a:p");
  for (const paragraph of source.children("a:p")) target.append(paragraph);
  for (const paragraph of blank) paragraph.discard();
  source.append(createElement("a:p"));
}
