// Reading and writing the text of paragraphs, below the level of views.

import { createElement, type XmlElement } from "@deckwright/opc";
import {
  ALTERNATE_CONTENT,
  branchesOf,
  deleteElement,
  insertChild,
  template,
} from "@deckwright/opc/internal";
import { isFiller } from "../fillers.ts";

export const EQUATION = "a14:m";
export const LINE_BREAK = "\v";
const PARAGRAPH_BREAKS: RegExp = /\r\n|[\r\n]/;
export const ANY_BREAK: RegExp = /\r\n|[\r\n\v]/;

const newRun = template("<a:r><a:t/></a:r>");

export function isPortion({ name }: XmlElement): boolean {
  return name === "a:r" || name === "a:fld" || name === "a:br";
}

/** A paragraph's portions, and what else it shows, such as equations. */
export function paragraphContent(paragraph: XmlElement): XmlElement[] {
  return paragraph.children().filter(({ name }) => name !== "a:pPr" && name !== "a:endParaRPr");
}

/** Like {@link paragraphContent}, with the first branch of any alternate content in the place of that. */
export function shownContent(paragraph: XmlElement): XmlElement[] {
  const content = paragraphContent(paragraph);
  if (content.every(isPortion)) return content;
  return content.flatMap((each) =>
    each.name === ALTERNATE_CONTENT ? branchesOf(each).slice(0, 1).flatMap(shownContent) : each,
  );
}

export function portionText(portion: XmlElement): string {
  return portion.name === "a:br" ? LINE_BREAK : (portion.child("a:t")?.text ?? "");
}

export function paragraphText(paragraph: XmlElement): string {
  let text = "";
  for (let child = paragraph.child(); child !== undefined; child = child.nextElement()) {
    if (isPortion(child)) text += portionText(child);
  }
  return text;
}

/** Properties under another name: `a:rPr` and `a:endParaRPr` hold the same things. */
export function renamed(properties: XmlElement, name: string): XmlElement {
  return name === properties.name
    ? properties.clone()
    : createElement(name, properties.attributes, properties.clone().children());
}

function withFormat(portion: XmlElement, format: XmlElement | undefined): XmlElement {
  if (format !== undefined) portion.insertBefore(renamed(format, "a:rPr"), portion.child());
  return portion;
}

export function createRun(text: string, format?: XmlElement): XmlElement {
  const run = newRun();
  setRunText(run, text);
  return withFormat(run, format);
}

export function createLineBreak(format?: XmlElement): XmlElement {
  return withFormat(createElement("a:br"), format);
}

/** Sets the text of a run or field as it stands, breaks and all. */
export function setRunText(run: XmlElement, text: string): void {
  (run.child("a:t") ?? insertChild(run, createElement("a:t"))).text = text;
}

/** Sets the text of a portion in a paragraph. Each break in it becomes a sibling, as does the text after it. */
export function setPortionText(portion: XmlElement, text: string): void {
  const { parent } = portion;
  const format = portion.child("a:rPr");
  const [first = "", ...rest] = text.split(ANY_BREAK);
  const successor = portion.nextElement();
  const add = (sibling: XmlElement): unknown => parent?.insertBefore(sibling, successor);

  if (portion.name !== "a:br") setRunText(portion, first);
  else if (text === LINE_BREAK) return;
  else if (first !== "") add(createRun(first, format));
  for (const line of rest) {
    add(createLineBreak(format));
    if (line !== "") add(createRun(line, format));
  }
  if (portion.name === "a:br") deleteElement(portion);
}

/** Replaces a paragraph's text, in the formatting of its first run, or of its end if it has none. */
export function setParagraphText(paragraph: XmlElement, text: string): void {
  const old = paragraphContent(paragraph);
  // Google Slides leaves a bare run in an empty paragraph, whose formatting is that of its end.
  const first = old.find(
    (each) => (each.name === "a:r" || each.name === "a:fld") && (each.text !== "" || each.child("a:rPr")),
  );
  let kept: XmlElement | undefined;

  if (text !== "") {
    kept =
      first?.name === "a:r"
        ? first
        : insertChild(paragraph, createRun("", (first ?? paragraph).child(first ? "a:rPr" : "a:endParaRPr")));
    setPortionText(kept, text);
  } else {
    // An emptied paragraph remembers its formatting for the next text, though not a link.
    const format = first?.child("a:rPr");
    const end = format && insertChild(paragraph, renamed(format, "a:endParaRPr"));
    for (const link of end?.children() ?? []) if (link.localName.startsWith("hlink")) link.remove();
  }
  for (const element of old) if (element !== kept) deleteElement(element);
}

export function bodyText(body: XmlElement | undefined): string {
  return body?.children("a:p").map(paragraphText).join("\n") ?? "";
}

/** Whether a text is stored as it is, in one run. */
export function isOneRun(text: string): boolean {
  return text !== "" && !ANY_BREAK.test(text);
}

/** Replaces a text body's text, in the formatting of its first paragraph. */
export function setBodyText(body: XmlElement, text: string): void {
  const old = body.children("a:p");
  const first = old.find((paragraph) => !isFiller(paragraph)) ?? insertChild(body, createElement("a:p"));
  const [firstLine = "", ...lines] = text.split(PARAGRAPH_BREAKS);
  for (const line of lines) setParagraphText(body.append(first.clone()), line);
  setParagraphText(first, firstLine);
  for (const other of old) if (other !== first) deleteElement(other);
}
