import { QName } from "./names.ts";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "./namespaces.ts";

export type Declaration = readonly [prefix: string, uri: string];

/**
 * The namespace prefixes in force at one place in a document. The parts of a package repeat the same
 * declarations, so scopes remember their nested scopes and resolved names.
 */
export class Scope {
  readonly #parent: Scope | undefined;
  readonly #uris: ReadonlyMap<string, string>;
  readonly #nested = new Map<string, Scope>();
  readonly #elementNames = new Map<string, QName>();
  readonly #attributeNames = new Map<string, QName>();

  constructor(
    declarations: Iterable<Declaration> = [
      ["xml", XML_NAMESPACE],
      ["", ""],
    ],
    parent?: Scope,
  ) {
    this.#uris = new Map(declarations);
    this.#parent = parent;
  }

  nest(declarations: readonly Declaration[]): Scope {
    const key = declarations.flat().join("\0");
    let scope = this.#nested.get(key);
    if (scope === undefined) {
      scope = new Scope(declarations, this);
      this.#nested.set(key, scope);
    }
    return scope;
  }

  uriOf(prefix: string): string | undefined {
    return this.#uris.get(prefix) ?? this.#parent?.uriOf(prefix);
  }

  /** The prefixes that mean `uri` here. */
  prefixesOf(uri: string): string[] {
    const own = [...this.#uris].filter(([, bound]) => bound === uri).map(([prefix]) => prefix);
    const inherited = this.#parent?.prefixesOf(uri) ?? [];
    return [...own, ...inherited.filter((prefix) => !this.#uris.has(prefix))];
  }

  /** Resolves an element's tag; `undefined` if its prefix is not declared. */
  elementName(tag: string): QName | undefined {
    return this.#elementNames.get(tag) ?? this.#resolve(tag, this.uriOf("") ?? "", this.#elementNames);
  }

  attributeName(tag: string): QName | undefined {
    return (
      this.#attributeNames.get(tag) ??
      this.#resolve(tag, tag === "xmlns" ? XMLNS_NAMESPACE : "", this.#attributeNames)
    );
  }

  #resolve(tag: string, defaultUri: string, names: Map<string, QName>): QName | undefined {
    const colon = tag.indexOf(":");
    const prefix = colon === -1 ? "" : tag.slice(0, colon);
    const uri = prefix === "" ? defaultUri : prefix === "xmlns" ? XMLNS_NAMESPACE : this.uriOf(prefix);
    if (uri === undefined) return undefined;
    const qname = new QName(prefix, tag.slice(colon + 1), uri);
    names.set(qname.tag, qname);
    return qname;
  }
}
