import type { PresentationDocument } from "@deckwright/pml";
import { type Scope, textOf } from "./scope.ts";
import { replaceValueTags } from "./tags.ts";

/**
 * Fills the deck's title and subject, and the names of its sections. A tag with no value is no error here:
 * the title may be a copy of a slide's that has changed since.
 */
export function fillLabels({ documentProperties, sections }: PresentationDocument, scope: Scope): void {
  const filled = (text: string): string => replaceValueTags(text, ({ name }) => textOf(scope.lookUp(name)));
  for (const section of sections) section.name = filled(section.name);
  for (const property of ["title", "subject"] as const) {
    const text = documentProperties[property];
    if (text?.includes("{{")) documentProperties[property] = filled(text);
  }
}
