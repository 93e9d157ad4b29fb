import { isPortion, paragraphContent, paragraphText, replaceRange } from "@deckwright/dml/internal";
import type { XmlElement } from "@deckwright/opc";
import { opens, type Tag, tagsIn } from "./tags.ts";

/** A tag with the paragraph that it stands in. */
export interface PlacedTag extends Tag {
  readonly paragraph: XmlElement;
}

/** The paragraphs of a table row or text body, or a paragraph itself. */
export function paragraphsIn(element: XmlElement): XmlElement[] {
  return element.name === "a:p" ? [element] : element.descendants("a:p");
}

export function placedTagsIn(element: XmlElement): PlacedTag[] {
  return paragraphsIn(element).flatMap((paragraph) =>
    tagsIn(paragraphText(paragraph)).map((tag) => ({ ...tag, paragraph })),
  );
}

/** The tag that closes `open`, among those that follow it. */
export function closerOf<Found extends Tag>(open: Tag, following: Iterable<Found>): Found | undefined {
  let depth = 0;
  for (const tag of following) {
    if (tag.name !== open.name || tag.kind === "value") continue;
    depth += opens(tag) ? 1 : -1;
    if (depth < 0) return tag;
  }
  return undefined;
}

export function erase({ paragraph, start, end }: PlacedTag): void {
  replaceRange(paragraph, start, end, "");
}

export function isBlank(element: XmlElement): boolean {
  return paragraphsIn(element).every(
    (paragraph) => paragraphText(paragraph).trim() === "" && paragraphContent(paragraph).every(isPortion),
  );
}
