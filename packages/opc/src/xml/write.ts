import { utf8Bytes, utf8Text } from "../bytes.ts";
import type { QName } from "./names.ts";
import { Output } from "./output.ts";
import { blank, Fold, type Pattern, splitAtBlanks } from "./pattern.ts";
import { type Declaration, Scope } from "./scope.ts";
import { toStrictUri } from "./strict.ts";
import type { XmlDocument, XmlElement, XmlNode, XmlText, XmlVerbatim } from "./tree.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

export function writeDocument({ prolog, root, epilog, isStrict }: XmlDocument): Uint8Array {
  const output = new Output();
  output.markup(DECLARATION + prolog);
  new Writer(output, isStrict).element(root);
  output.markup(epilog);
  return output.bytes;
}

export function writeElement(element: XmlElement): string {
  const output = new Output();
  new Writer(output, false).element(element);
  return utf8Text(output.bytes);
}

/** A pattern's content as the writer has written it. */
interface Print {
  /** One name for each prefix that it uses. */
  readonly names: readonly QName[];
  /** Markup, and the blank that follows it. */
  readonly pieces: readonly { markup: string; name: string | undefined; isInAttribute: boolean }[];
}

const prints = new WeakMap<Pattern, Print>();

/** Writes names as the file had them, and declares whatever a new or moved element needs. */
class Writer {
  readonly #output: Output;
  readonly #isStrict: boolean;
  #scope = new Scope();

  constructor(output: Output, isStrict: boolean) {
    this.#output = output;
    this.#isStrict = isStrict;
  }

  element(element: XmlElement): void {
    const output = this.#output;
    const outer = this.#scope;
    const tag = this.#openStartTag(element);
    const { head } = element;
    output.closeStartTag(head === undefined);
    if (head !== undefined) {
      if (!(head instanceof Fold && this.#fold(element, head))) this.#children(element);
      output.endTag(tag);
    }
    this.#scope = outer;
  }

  #children(element: XmlElement): void {
    for (let node = element.first; node !== undefined; node = node.next) {
      if (isElement(node)) this.element(node);
      else if (isText(node)) this.#output.text(node.value);
      else if (isVerbatim(node)) this.#output.markup(node.markup);
    }
  }

  /** Writes folded children from the markup that they share, unless their names are spelled otherwise here. */
  #fold(element: XmlElement, { pattern, values }: Fold): boolean {
    let print = prints.get(pattern);
    if (print === undefined) prints.set(pattern, (print = Writer.#print(element, pattern)));
    for (const name of print.names) if (!this.#scope.means(name)) return false;
    for (const { markup, name, isInAttribute } of print.pieces) {
      this.#output.markup(markup);
      if (name === undefined) break;
      const value = values?.[name] ?? blank(name);
      if (isInAttribute) this.#output.value(value);
      else this.#output.text(value);
    }
    return true;
  }

  static #print(element: XmlElement, pattern: Pattern): Print {
    const all = pattern
      .descendants()
      .flatMap((each) => [
        each.qname,
        ...each.attributesWith(undefined).flatMap(({ qname }) => (qname.uri === "" ? [] : qname)),
      ]);
    // A namespace declaration is among these names, and in no scope, so a pattern that has one is written as a tree.
    const names = [...new Map(all.map((name) => [`${name.prefix} ${name.uri}`, name])).values()];
    const writer = new Writer(new Output(), false);
    writer.#scope = new Scope(
      names.map(({ prefix, uri }) => [prefix, uri]),
      writer.#scope,
    );
    const model = element.clone();
    model.head = pattern.foldWith(undefined);
    writer.#children(model);
    const markup = utf8Text(writer.#output.bytes);
    // V8 gives a piece of a string two bytes a character if the whole has them, and so all that it is joined to.
    const parts = pattern.hasBlanks
      ? splitAtBlanks(markup).map((part) => utf8Text(utf8Bytes(part)))
      : [markup];
    const pieces = parts.flatMap((part, index) =>
      index % 2 === 0 ? { markup: part, name: parts[index + 1], isInAttribute: part.endsWith('"') } : [],
    );
    return { names, pieces };
  }

  /** Writes an element's name and attributes, and returns the name as it was spelled. */
  #openStartTag(element: XmlElement): string {
    const { qname, attributeList } = element;
    const output = this.#output;
    if (attributeList.length > 0) this.#scope = withOwnDeclarations(element, this.#scope);
    const known = this.#spell(qname, false);
    const tag = known ?? joined(freePrefix(qname, this.#scope), qname);
    output.openStartTag(tag);
    if (known === undefined) this.#declare(qname);

    for (const { qname: name, value } of attributeList) {
      if (name.uri === "") output.attribute(name.tag, value);
      else if (name.declaredPrefix !== undefined) output.attribute(name.tag, this.#uri(value));
      else output.attribute(this.#spell(name, true) ?? this.#declare(name), value);
    }
    return tag;
  }

  /** A name under a prefix that is in scope, if there is one. */
  #spell(name: QName, isAttribute: boolean): string | undefined {
    if (this.#scope.means(name)) return name.tag;
    const prefix = this.#scope.prefixOf(name.uri, isAttribute);
    return prefix === undefined ? undefined : joined(prefix, name);
  }

  /** Declares a prefix for a name, and returns the name under it. */
  #declare(name: QName): string {
    const prefix = freePrefix(name, this.#scope);
    this.#scope = new Scope([[prefix, name.uri]], this.#scope);
    this.#output.attribute(prefix === "" ? "xmlns" : `xmlns:${prefix}`, this.#uri(name.uri));
    return joined(prefix, name);
  }

  #uri(uri: string): string {
    return this.#isStrict ? toStrictUri(uri) : uri;
  }
}

function joined(prefix: string, { local }: QName): string {
  return prefix === "" ? local : `${prefix}:${local}`;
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
function freePrefix({ prefix: wanted, uri }: QName, scope: Scope): string {
  if (uri === "") return "";
  const stem = wanted === "" ? "ns" : wanted;
  let prefix = stem;
  for (let number = 1; scope.uriOf(prefix) !== undefined; number++) prefix = `${stem}${number}`;
  return prefix;
}

// The tree imports this module, so nodes are told apart by their fields.
const isElement = (node: XmlNode): node is XmlElement => "qname" in node;
const isText = (node: XmlNode): node is XmlText => "value" in node;
const isVerbatim = (node: XmlNode): node is XmlVerbatim => "markup" in node;
