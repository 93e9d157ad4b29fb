import { checkString } from "../arguments.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { toXmlCharacters } from "./characters.ts";
import { qualify } from "./names.ts";
import { NAMESPACES } from "./namespaces.ts";
import { XmlParser } from "./parse.ts";
import type { Pattern, Values } from "./pattern.ts";
import { Scope } from "./scope.ts";
import { patternOf, shareEditsOf } from "./sharing.ts";
import { type Attribute, NO_ATTRIBUTES, XmlElement } from "./tree.ts";

/**
 * Makes an element. Values and text are always data, never markup.
 *
 * @example
 * createElement("a:latin", { typeface: "Arial" });
 * createElement("a:r", {}, [createElement("a:t", {}, "Hello")]);
 */
export function createElement(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>> = {},
  content: string | readonly XmlElement[] = [],
): XmlElement {
  const stated: Attribute[] = [];
  for (const key of Object.keys(attributes)) {
    const value = attributes[key];
    if (value !== undefined) stated.push({ qname: qualify(key), value: toXmlCharacters(String(value)) });
  }
  const element = new XmlElement(qualify(name), stated.length === 0 ? NO_ATTRIBUTES : stated.slice());
  if (typeof content === "string") element.text = content;
  else for (const child of content) adopt(element, child);
  return element;
}

/** Nothing watches a new element, so a child that is free needs no more than linking. */
function adopt(element: XmlElement, child: XmlElement): void {
  if (child instanceof XmlElement && child.owner === undefined) element.link(child, undefined);
  else element.append(child);
}

const STANDARD_SCOPE = new Scope(Object.entries(NAMESPACES), new Scope());

/** Parses one element from markup, in which the prefixes of `NAMESPACES` need no declaration. */
export function parseElement(markup: string): XmlElement {
  checkString("markup", markup);
  const { root } = new XmlParser(DEFAULT_LIMITS, STANDARD_SCOPE).parse(markup, "The markup");
  root.owner = undefined;
  return root;
}

/** Parses markup written in the source, dropping its indentation. */
export function parseIndented(markup: string): XmlElement {
  return parseElement(markup.replace(/>\s*\n\s*</g, "><"));
}

/**
 * Returns a maker of elements that share `markup`, which is parsed once, on first use.
 *
 * @example
 * const newOffset = template(`<a:off x="${blank("x")}" y="0"/>`);
 * newOffset({ x: "12700" });
 */
export function template(markup: string): (values?: Values) => XmlElement {
  let pattern: Pattern | undefined;
  return (values) => {
    pattern ??= shareEditsOf(patternOf(parseIndented(markup), true) ?? unfit(markup));
    return new XmlElement(pattern.qname, pattern.attributesWith(values), pattern.foldWith(values));
  };
}

function unfit(markup: string): never {
  throw new Error(`A template can hold only elements and text: ${markup}`);
}

/** Declares standard prefixes on a new root, so that its descendants need not each declare them. */
export function withNamespaces(root: XmlElement, ...prefixes: readonly string[]): XmlElement {
  for (const prefix of prefixes) root.setAttribute(`xmlns:${prefix}`, NAMESPACES[prefix]);
  return root;
}
