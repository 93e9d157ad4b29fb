import { readFileSync } from "node:fs";
import { NAMESPACES } from "@deckwright/opc";
import libxml, { type Element } from "libxmljs2";

const XSD = "http://www.w3.org/2001/XMLSchema";
const PREFIXES = new Map([
  [XSD, "xsd"],
  ...Object.entries(NAMESPACES).map(([prefix, uri]) => [uri, prefix] as const),
]);

/** An element of a schema document, with every name that it mentions put under its standard prefix. */
export class XsdNode {
  readonly #element: Element;
  readonly #root: Element;

  constructor(element: Element, root: Element = element) {
    this.#element = element;
    this.#root = root;
  }

  static read(path: string): XsdNode {
    const root = libxml.parseXml(readFileSync(path, "utf8")).root();
    if (root === null) throw new Error(`${path} is empty`);
    return new XsdNode(root);
  }

  get kind(): string {
    return this.#element.name();
  }

  /** The name that this node defines, in the schema's own namespace. */
  get name(): string {
    return `${prefixOf(this.#root.attr("targetNamespace")?.value())}:${this.require("name")}`;
  }

  get(attribute: string): string | undefined {
    return this.#element.attr(attribute)?.value();
  }

  require(attribute: string): string {
    const value = this.get(attribute);
    if (value === undefined) throw new Error(`${this.#element.path()} has no ${attribute}`);
    return value;
  }

  children(...kinds: readonly string[]): XsdNode[] {
    const all = this.#element.find<Element>("*").map((child) => new XsdNode(child, this.#root));
    return kinds.length === 0 ? all : all.filter(({ kind }) => kinds.includes(kind));
  }

  child(...kinds: readonly string[]): XsdNode | undefined {
    return this.children(...kinds)[0];
  }

  /** The names in an attribute such as `type` or `memberTypes`. */
  references(attribute: string): string[] {
    return (this.get(attribute)?.match(/\S+/g) ?? []).map((reference) => {
      const [local, prefix = null] = reference.split(":").reverse();
      const namespace = this.#root.namespaces().find((candidate) => candidate.prefix() === prefix);
      return `${prefixOf(namespace?.href())}:${local ?? ""}`;
    });
  }

  reference(attribute: string): string | undefined {
    return this.references(attribute)[0];
  }
}

function prefixOf(uri: string | undefined): string {
  const prefix = PREFIXES.get(uri ?? "");
  if (prefix === undefined) throw new Error(`No standard prefix for the namespace ${String(uri)}`);
  return prefix;
}
