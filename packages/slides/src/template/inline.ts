import {
  isPortion,
  paragraphContent,
  paragraphText,
  portionText,
  replaceRange,
} from "@deckwright/dml/internal";
import type { XmlElement } from "@deckwright/opc";
import { deleteElement } from "@deckwright/opc/internal";
import type { Filling } from "./filling.ts";
import { fillLinks } from "./links.ts";
import type { Scope } from "./scope.ts";
import { closerOf } from "./sections.ts";
import { opens, spell, tagsIn } from "./tags.ts";

/** Fills the tags of one paragraph, and the sections that begin and end within its text. */
export function fillParagraph(paragraph: XmlElement, scope: Scope, filling: Filling): void {
  const text = paragraphText(paragraph);
  const tags = tagsIn(text);
  const open = tags.find(opens);
  const close = open && closerOf(open, tags.slice(tags.indexOf(open) + 1));
  if (open === undefined || close === undefined) {
    const values = tags.map((tag) => (tag.kind === "value" ? filling.textOf(tag, scope) : undefined));
    for (const tag of tags)
      if (tag.kind !== "value")
        filling.complain(`${spell(tag)} ${opens(tag) ? "is never closed" : "closes no section"}`);
    // The tags were all found before any value went in, so no value is ever read as one.
    for (const [index, { start, end }] of [...tags.entries()].reverse()) {
      if (values[index] !== undefined) replaceRange(paragraph, start, end, values[index]);
    }
    fillLinks(paragraph, scope, filling);
    return;
  }

  const piece = (start: number, end: number, within: Scope | undefined): XmlElement[] => {
    const copy = paragraph.clone();
    // A section that stays keeps its tags, and what touches those lies outside it.
    const margin = within === undefined ? 1 : 0;
    keepEquationsWithin(copy, start + margin, end - margin);
    replaceRange(copy, end, text.length, "");
    replaceRange(copy, 0, start, "");
    if (within !== undefined) fillParagraph(copy, within, filling);
    return paragraphContent(copy);
  };
  const portions = [
    ...piece(0, open.start, scope),
    ...(filling.scopesOf(open, scope)?.flatMap((inner) => piece(open.end, close.start, inner)) ??
      piece(open.start, close.end, undefined)),
    ...piece(close.end, text.length, scope),
  ];
  const old = paragraphContent(paragraph);
  for (const portion of portions) paragraph.insertBefore(portion, old[0]);
  old.forEach(deleteElement);
}

/** An equation has no place in a paragraph's text. It belongs to the stretch that it lies in or touches. */
function keepEquationsWithin(paragraph: XmlElement, start: number, end: number): void {
  let offset = 0;
  for (const element of paragraphContent(paragraph)) {
    if (isPortion(element)) offset += portionText(element).length;
    else if (offset < start || offset > end) element.remove();
  }
}
