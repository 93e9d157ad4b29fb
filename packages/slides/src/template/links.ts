import { checkUrl } from "@deckwright/dml/internal";
import { DeckwrightError, type Part, RelationshipType, type XmlElement } from "@deckwright/opc";
import { deleteElement, toXmlCharacters } from "@deckwright/opc/internal";
import type { Filling } from "./filling.ts";
import type { Scope } from "./scope.ts";
import { replaceValueTags, type Tag, tagsIn } from "./tags.ts";

const ESCAPED_TAG = /(?:%7b){2}(.*?)(?:%7d){2}/gi;

/** The tags in the addresses and tooltips of the links in an element of a part. */
export function linkTagsIn(root: XmlElement | undefined, part: Part): Tag[] {
  return (root?.descendants("a:hlinkClick") ?? []).flatMap((link) =>
    [addressOf(link, part), link.getAttribute("tooltip") ?? ""].flatMap(tagsIn),
  );
}

/** Fills the addresses and tooltips of the links in an element. A link whose address comes out empty goes. */
export function fillLinks(root: XmlElement, scope: Scope, filling: Filling): void {
  for (const link of root.descendants("a:hlinkClick")) {
    const tooltip = replaceValueTags(link.getAttribute("tooltip") ?? "", (tag) => filling.textOf(tag, scope));
    if (!filling.isDry && link.getAttribute("tooltip") !== undefined) link.setAttribute("tooltip", tooltip);
    fillAddress(link, scope, filling);
  }
}

function fillAddress(link: XmlElement, scope: Scope, filling: Filling): void {
  const { part } = filling;
  const template = addressOf(link, part);
  const address = replaceValueTags(template, (tag) => {
    const text = filling.textOf(tag, scope);
    // A value inside an address must not add a parameter or a path to it. "@" stays, for `mailto:`.
    return text === undefined || tag.start === 0
      ? text
      : encodeURIComponent(toXmlCharacters(text)).replaceAll("%40", "@");
  });
  if (address === template) return;
  const isNone = address.trim() === "";
  if (filling.isDry) {
    if (!isNone && tagsIn(address).length === 0 && !isUrl(address))
      filling.complain(`The link ${template} becomes "${address}", which is no well-formed address`);
    return;
  }
  filling.releaseLater(link.getAttribute("r:id"));
  if (isNone) deleteElement(link);
  else link.setAttribute("r:id", part.relationships.add(RelationshipType.HYPERLINK, address).id);
}

/** A link's address as it was typed: PowerPoint stores the braces of a tag as `%7b` and `%7d`. */
function addressOf(link: XmlElement, { relationships }: Part): string {
  const relationship = relationships.get(link.getAttribute("r:id"));
  if (relationship?.type !== RelationshipType.HYPERLINK) return "";
  return relationship.target.replace(ESCAPED_TAG, (_, name: string) => `{{${unescaped(name)}}}`);
}

function unescaped(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function isUrl(address: string): boolean {
  try {
    checkUrl("url", address);
    return true;
  } catch (error) {
    if (error instanceof DeckwrightError) return false;
    throw error;
  }
}
