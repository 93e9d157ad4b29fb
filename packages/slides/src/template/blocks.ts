import type { DrawingTable } from "@deckwright/dml";
import { paragraphText, setParagraphText } from "@deckwright/dml/internal";
import type { XmlElement } from "@deckwright/opc";
import { deleteElement, parseBoolean } from "@deckwright/opc/internal";
import type { Filling } from "./filling.ts";
import { fillParagraph } from "./inline.ts";
import type { Scope } from "./scope.ts";
import { closerOf, erase, isBlank, type PlacedTag, placedTagsIn } from "./sections.ts";
import { opens, spell } from "./tags.ts";

/** The paragraphs of a text body, or the rows of a table: what a section repeats. */
interface Blocks {
  /** Whether a section that lies within one block repeats that whole block. */
  takesWhole(open: PlacedTag, close: PlacedTag): boolean;
  /** Inserts copies of neighbouring blocks ahead of them. */
  copy(span: readonly XmlElement[]): XmlElement[];
  remove(block: XmlElement): void;
  /** Fills a block that no section repeats. */
  fill(block: XmlElement, scope: Scope): void;
}

function enclosesParagraph(open: PlacedTag, close: PlacedTag): boolean {
  return (
    (
      paragraphText(open.paragraph).slice(0, open.start) + paragraphText(close.paragraph).slice(close.end)
    ).trim() === ""
  );
}

export function fillBody(body: XmlElement, scope: Scope, filling: Filling): void {
  fillBlocks(body.children("a:p"), scope, filling, {
    takesWhole: enclosesParagraph,
    copy: (span) => span.map((paragraph) => body.insertBefore(paragraph.clone(), span[0])),
    // A text body needs a paragraph.
    remove: (paragraph) =>
      body.child("a:p")?.nextElement("a:p") ? deleteElement(paragraph) : setParagraphText(paragraph, ""),
    fill: (paragraph, inner) => fillParagraph(paragraph, inner, filling),
  });
}

/** Returns whether any row is left. */
export function fillTable({ rows, grid }: DrawingTable, scope: Scope, filling: Filling): boolean {
  let hasRows = true;
  fillBlocks([...grid.rows], scope, filling, {
    takesWhole: (open, close) =>
      open.paragraph.parent !== close.paragraph.parent ||
      (isOneCell(open.paragraph.ancestor("a:tr")) && enclosesParagraph(open, close)),
    copy(span) {
      const start = grid.indexOfRow(span[0]);
      return rows.insertCopies(start, { start, count: span.length }).map(({ element }) => element);
    },
    remove(row) {
      if (grid.rows.length === 1) hasRows = false;
      else rows.removeAt(grid.indexOfRow(row));
    },
    fill(row, inner) {
      for (const body of row.descendants("a:txBody")) fillBody(body, inner, filling);
    },
  });
  return hasRows;
}

/** Whether a row shows a single cell, be it a merged one. */
function isOneCell(row: XmlElement | undefined): boolean {
  return (
    row?.children("a:tc").filter((cell) => parseBoolean(cell.getAttribute("hMerge")) !== true).length === 1
  );
}

function fillBlocks(list: readonly XmlElement[], scope: Scope, filling: Filling, blocks: Blocks): void {
  const rest = list.toReversed();
  for (let first = rest.pop(); first !== undefined; first = rest.pop()) {
    const section = sectionFrom(first, rest, blocks);
    if (section === undefined) {
      blocks.fill(first, scope);
      continue;
    }
    const { open, close, more } = section;
    const span = [first, ...rest.splice(rest.length - more).reverse()];
    const scopes = filling.scopesOf(open, scope);
    if (scopes === undefined) continue;

    erase(close);
    erase(open);
    const last = span.at(-1) ?? first;
    if (more > 0 && opensMore(last)) {
      // In `{{/a}}{{^a}}` the block belongs to the next section, and must hold nothing of this one.
      const [next] = placedTagsIn(last);
      if (next && (!opens(next) || paragraphText(next.paragraph).slice(0, next.start).trim() !== "")) {
        filling.complain(`${spell(close)} shares its paragraph or row with the next section`);
      }
      rest.push(...span.splice(-1));
    }
    // A block that held nothing but the section's tag leaves no gap.
    const content = span.filter((block) => !((block === first || block === last) && isBlank(block)));
    for (const inner of scopes) fillBlocks(blocks.copy(content), inner, filling, blocks);
    for (const block of span) blocks.remove(block);
  }
}

function opensMore(block: XmlElement): boolean {
  const tags = placedTagsIn(block);
  return tags.some((tag, index) => opens(tag) && closerOf(tag, tags.slice(index + 1)) === undefined);
}

interface Section {
  readonly open: PlacedTag;
  readonly close: PlacedTag;
  /** How many blocks it spans after its first. */
  readonly more: number;
}

/** The outermost section that starts in a block and repeats it. `rest` holds the following blocks, last first. */
function sectionFrom(block: XmlElement, rest: readonly XmlElement[], blocks: Blocks): Section | undefined {
  const tags = placedTagsIn(block);
  for (const [index, open] of tags.entries()) {
    if (!opens(open)) continue;
    let more = 0;
    const following = function* (): Generator<PlacedTag> {
      yield* tags.slice(index + 1);
      for (const next of rest.toReversed()) {
        more++;
        yield* placedTagsIn(next);
      }
    };
    const close = closerOf(open, following());
    if (close !== undefined && (more > 0 || blocks.takesWhole(open, close))) return { open, close, more };
  }
  return undefined;
}
