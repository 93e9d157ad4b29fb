import type { XmlElement } from "@deckwright/opc";
import { deleteElement } from "@deckwright/opc/internal";

const LINKS = ["a:hlinkClick", "a:hlinkHover", "a:hlinkMouseOver"];

/** The links that start a custom show, which they name by a number that means another show in another deck. */
export function showLinksIn(root: XmlElement): XmlElement[] {
  return LINKS.flatMap((name) => root.descendants(name)).filter((link) =>
    link.getAttribute("action")?.startsWith("ppaction://customshow"),
  );
}

export function removeShowLinks(root: XmlElement): void {
  showLinksIn(root).forEach(deleteElement);
}
