import type { XmlElement } from "@deckwright/opc";
import { checkString, deleteElement, invalidValue } from "@deckwright/opc/internal";
import type { Paragraph } from "./paragraph.ts";
import {
  createRun,
  isPortion,
  paragraphContent,
  portionText,
  setParagraphText,
  setPortionText,
} from "./runs.ts";

/** A stretch of text that a search found. */
export interface TextMatch {
  readonly text: string;
  readonly paragraph: Paragraph;
  /** Where the match starts in the paragraph's text. */
  readonly index: number;
}

/**
 * The text to put in, or a function that takes what `String.prototype.replace` passes. After a regular
 * expression, `$1`, `$<name>`, `$&` and `$$` work as they do there; after a string, the text is literal.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the language's own signature for replacers
export type Replacement = string | ((match: string, ...rest: any[]) => string);

export function checkPattern(pattern: unknown): void {
  if (pattern instanceof RegExp || (typeof pattern === "string" && pattern !== "")) return;
  throw invalidValue("pattern", "a string that is not empty, or a regular expression", pattern);
}

export function checkReplacement(replacement: unknown): void {
  if (typeof replacement === "string" || typeof replacement === "function") return;
  throw invalidValue("replacement", "a string or a function", replacement);
}

function matchesIn(text: string, pattern: string | RegExp): RegExpExecArray[] {
  if (typeof pattern === "string" && !text.includes(pattern)) return [];
  const everywhere =
    typeof pattern === "string"
      ? new RegExp(pattern.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "g")
      : new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
  return [...text.matchAll(everywhere)].filter(([found]) => found !== "");
}

export function findIn(paragraph: Paragraph, pattern: string | RegExp): TextMatch[] {
  return matchesIn(paragraph.text, pattern).map(({ 0: text, index }) => ({ text, paragraph, index }));
}

/**
 * All replacements are worked out first, so a function that throws leaves the text as it was.
 *
 * @param mirrors For each copy of a paragraph, its original. A copy changes in the same way, and is not counted.
 */
export function replaceIn(
  paragraphs: Iterable<Paragraph>,
  pattern: string | RegExp,
  replacement: Replacement,
  mirrors: ReadonlyMap<Paragraph, Paragraph> = new Map(),
): number {
  const edits = [...paragraphs].flatMap(({ element, text }) =>
    matchesIn(text, pattern).map((match) => ({ element, match, put: textFor(match, pattern, replacement) })),
  );
  const mirrored = [...mirrors].flatMap(([{ element }, original]) =>
    edits.filter((edit) => edit.element === original.element).map((edit) => ({ ...edit, element })),
  );
  // From the end, so that the positions of earlier matches hold.
  for (const { element, match, put } of [...edits, ...mirrored].reverse()) {
    if (put !== match[0]) replaceRange(element, match.index, match.index + match[0].length, put);
  }
  return edits.length;
}

function textFor(match: RegExpExecArray, pattern: string | RegExp, replacement: Replacement): string {
  const { index, input, groups } = match;
  if (typeof replacement === "function") {
    const text = replacement(match[0], ...match.slice(1), index, input, ...(groups ? [groups] : []));
    checkString("The result of replacement", text);
    return text;
  }
  if (typeof pattern === "string") return replacement;
  // Replacing just this match in the whole text leaves the rules for `$` to the language.
  const here = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}y`);
  here.lastIndex = index;
  const replaced = input.replace(here, replacement);
  return replaced.slice(index, replaced.length - (input.length - index - match[0].length));
}

/** Replaces characters of a paragraph. The new text joins the run in which the old one began. */
export function replaceRange(paragraph: XmlElement, start: number, end: number, text: string): void {
  let offset = 0;
  for (const portion of paragraph.children().filter(isPortion)) {
    const old = portionText(portion);
    const [from, to] = [start - offset, end - offset];
    offset += old.length;
    if (to <= 0 || from >= old.length) continue;
    const kept = from >= 0 ? old.slice(0, from) + text + old.slice(to) : old.slice(to);

    if (kept === "") {
      removePortion(portion);
    } else if (portion.name === "a:fld") {
      // A viewer would put the field's own value back.
      setPortionText(paragraph.insertBefore(createRun("", portion.child("a:rPr")), portion), kept);
      deleteElement(portion);
    } else {
      setPortionText(portion, kept);
    }
  }
}

function removePortion(portion: XmlElement): void {
  const paragraph = portion.parent;
  if (paragraph !== undefined && paragraphContent(paragraph).length === 1) setParagraphText(paragraph, "");
  else deleteElement(portion);
}
