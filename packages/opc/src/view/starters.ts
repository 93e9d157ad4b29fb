import { createElement, template } from "../xml/build.ts";
import type { XmlElement } from "../xml/tree.ts";

const starters = new Map<string, () => XmlElement>();

/**
 * Says what elements look like when they are first made, so that the content that they require appears with
 * them. An element with a starter also means something while it is empty, and so is never pruned.
 */
export function defineStarters(...markups: readonly string[]): void {
  for (const markup of markups) starters.set(/^\s*<([\w:]+)/.exec(markup)?.[1] ?? "", template(markup));
}

export function hasStarter(name: string): boolean {
  return starters.has(name);
}

export function startElement(name: string): XmlElement {
  return starters.get(name)?.() ?? createElement(name);
}
