import { escapeAttribute, escapeText } from "./characters.ts";
import type { QName } from "./names.ts";
import { type Declaration, Scope } from "./scope.ts";
import { toStrictUri } from "./strict.ts";
import type { XmlDocument, XmlElement, XmlNode, XmlText, XmlVerbatim } from "./tree.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

export function writeDocument({ prolog, root, epilog, isStrict }: XmlDocument): string {
  return DECLARATION + prolog + new Writer(isStrict).element(root, new Scope()) + epilog;
}

export function writeElement(element: XmlElement): string {
  return new Writer(false).element(element, new Scope());
}

/** Writes names as the file had them, and declares whatever a new or moved element needs. */
class Writer {
  readonly #isStrict: boolean;

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  element(element: XmlElement, outer: Scope): string {
    const { qname, attributeList } = element;
    let scope = withOwnDeclarations(element, outer);
    let declarations = "";

    const spell = (name: QName, isAttribute: boolean): string => {
      const prefix =
        scope.prefixesOf(name.uri).find((bound) => bound !== "" || !isAttribute) ?? declare(name);
      return prefix === "" ? name.local : `${prefix}:${name.local}`;
    };
    const declare = ({ prefix, uri }: QName): string => {
      const free = uri === "" ? "" : freePrefix(prefix, scope);
      scope = scope.nest([[free, uri]]);
      declarations += ` xmlns${free === "" ? "" : `:${free}`}="${escapeAttribute(this.#uri(uri))}"`;
      return free;
    };

    const tag = scope.uriOf(qname.prefix) === qname.uri ? qname.tag : spell(qname, false);
    let attributes = "";
    for (const { qname: name, value } of attributeList) {
      if (name.uri === "") attributes += ` ${name.tag}="${escapeAttribute(value)}"`;
      else if (name.declaredPrefix !== undefined)
        attributes += ` ${name.tag}="${escapeAttribute(this.#uri(value))}"`;
      else
        attributes += ` ${scope.uriOf(name.prefix) === name.uri ? name.tag : spell(name, true)}="${escapeAttribute(value)}"`;
    }

    if (element.first === undefined) return `<${tag}${declarations}${attributes}/>`;
    let content = "";
    for (let node: XmlNode | undefined = element.first; node !== undefined; node = node.next) {
      if (isElement(node)) content += this.element(node, scope);
      else if (isText(node)) content += escapeText(node.value);
      else if (isVerbatim(node)) content += node.markup;
    }
    return `<${tag}${declarations}${attributes}>${content}</${tag}>`;
  }

  #uri(uri: string): string {
    return this.#isStrict ? toStrictUri(uri) : uri;
  }
}

function withOwnDeclarations({ attributeList }: XmlElement, scope: Scope): Scope {
  let declarations: Declaration[] | undefined;
  for (const { qname, value } of attributeList) {
    const prefix = qname.declaredPrefix;
    if (prefix !== undefined) (declarations ??= []).push([prefix, value]);
  }
  return declarations === undefined ? scope : scope.nest(declarations);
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
