import { escapeAttribute, escapeText } from "./characters.ts";
import type { QName } from "./names.ts";
import { type Declaration, Scope } from "./scope.ts";
import { toStrictUri } from "./strict.ts";
import type { XmlDocument, XmlElement, XmlNode, XmlText, XmlVerbatim } from "./tree.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

export function writeDocument({ prolog, root, epilog, isStrict }: XmlDocument): string {
  return DECLARATION + prolog + new Writer(isStrict).element(root) + epilog;
}

export function writeElement(element: XmlElement): string {
  return new Writer(false).element(element);
}

/** Writes names as the file had them, and declares whatever a new or moved element needs. */
class Writer {
  readonly #isStrict: boolean;
  #scope = new Scope();
  /** The declarations that the current start tag has turned out to need. */
  #needed = "";

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  element(element: XmlElement): string {
    const { qname, attributeList } = element;
    const outer = this.#scope;
    this.#scope = withOwnDeclarations(element, outer);
    this.#needed = "";

    const tag = this.#spell(qname, false);
    let attributes = "";
    for (const { qname: name, value } of attributeList) {
      if (name.uri === "") attributes += name.assignment + escapeAttribute(value) + '"';
      else if (name.declaredPrefix !== undefined) attributes += `${name.assignment}${this.#uri(value)}"`;
      else attributes += ` ${this.#spell(name, true)}="${escapeAttribute(value)}"`;
    }

    let markup = (tag === qname.tag ? qname.startTagOpen : `<${tag}`) + this.#needed + attributes;
    if (element.first === undefined) {
      markup += "/>";
    } else {
      markup += ">";
      for (let node: XmlNode | undefined = element.first; node !== undefined; node = node.next) {
        if (isElement(node)) markup += this.element(node);
        else if (isText(node)) markup += escapeText(node.value);
        else if (isVerbatim(node)) markup += node.markup;
      }
      markup += tag === qname.tag ? qname.endTag : `</${tag}>`;
    }
    this.#scope = outer;
    return markup;
  }

  #spell(name: QName, isAttribute: boolean): string {
    if (this.#scope.uriOf(name.prefix) === name.uri) return name.tag;
    const prefix = this.#scope.prefixOf(name.uri, isAttribute) ?? this.#declare(name);
    return prefix === "" ? name.local : `${prefix}:${name.local}`;
  }

  #declare({ prefix, uri }: QName): string {
    const free = uri === "" ? "" : freePrefix(prefix, this.#scope);
    this.#scope = new Scope([[free, uri]], this.#scope);
    this.#needed += ` xmlns${free === "" ? "" : `:${free}`}="${this.#uri(uri)}"`;
    return free;
  }

  #uri(uri: string): string {
    return escapeAttribute(this.#isStrict ? toStrictUri(uri) : uri);
  }
}

function withOwnDeclarations({ attributeList }: XmlElement, scope: Scope): Scope {
  let declarations: Declaration[] | undefined;
  for (const { qname, value } of attributeList) {
    const prefix = qname.declaredPrefix;
    if (prefix !== undefined) (declarations ??= []).push([prefix, value]);
  }
  return declarations === undefined ? scope : new Scope(declarations, scope);
}

/** A prefix that hides no other, since `mc:Ignorable` and `Requires` refer to prefixes by name. */
function freePrefix(wanted: string, scope: Scope): string {
  const stem = wanted === "" ? "ns" : wanted;
  let prefix = stem;
  for (let number = 1; scope.uriOf(prefix) !== undefined; number++) prefix = `${stem}${number}`;
  return prefix;
}

// The tree imports this module, so nodes are told apart by their fields.
const isElement = (node: XmlNode): node is XmlElement => "qname" in node;
const isText = (node: XmlNode): node is XmlText => "value" in node;
const isVerbatim = (node: XmlNode): node is XmlVerbatim => "markup" in node;
