import { SaxesParser } from "saxes";
import { DeckwrightError, messageOf } from "../errors.ts";
import { limitExceeded, type Limits } from "../limits.ts";
import { decodeXml } from "./encoding.ts";
import { type Declaration, Scope } from "./scope.ts";
import { isStrictUri, toTransitionalUri } from "./strict.ts";
import { type Attribute, NO_ATTRIBUTES, XmlDocument, XmlElement, XmlText, XmlVerbatim } from "./tree.ts";

/** Parses the parts of one package, which share their names and a budget of nodes. */
export class XmlParser {
  readonly #limits: Limits;
  readonly #scope: Scope;
  #nodesLeft: number;

  constructor(limits: Limits, scope: Scope = new Scope()) {
    this.#limits = limits;
    this.#scope = scope;
    this.#nodesLeft = limits.maxXmlNodes;
  }

  /** @param name What to call the document in errors. */
  parse(source: Uint8Array | string, name: string): XmlDocument {
    // Counting first refuses a flood of nodes before it fills the heap.
    if (
      typeof source !== "string" &&
      source.length > this.#nodesLeft &&
      hasMoreNodes(source, this.#nodesLeft)
    ) {
      throw this.#tooManyNodes(name);
    }
    try {
      return this.#build(typeof source === "string" ? source : decodeXml(source), name);
    } catch (error) {
      if (error instanceof DeckwrightError) throw error;
      throw new DeckwrightError("MALFORMED_XML", `${name} is not well-formed XML: ${messageOf(error)}`, {
        cause: error,
      });
    }
  }

  #build(text: string, name: string): XmlDocument {
    const parser = new SaxesParser();
    const outerScopes: Scope[] = [];
    let scope = this.#scope;
    let current: XmlElement | undefined;
    let document: XmlDocument | undefined;
    let pending: { name: string; value: string }[] = [];
    let declarations: Declaration[] = [];
    let prolog = "";
    let isStrict = false;
    let nodes = 0;

    const undeclared = (tag: string): never => {
      throw parser.makeError(`the prefix of ${tag} is not declared`);
    };
    const addText = (value: string): void => {
      nodes++;
      current?.link(new XmlText(value), undefined);
    };
    const addVerbatim = (markup: string): void => {
      nodes++;
      if (current !== undefined) current.link(new XmlVerbatim(markup), undefined);
      else if (document !== undefined) document.epilog += markup;
      else prolog += markup;
    };

    parser.on("attribute", (attribute) => {
      if (attribute.name === "xmlns" || attribute.name.startsWith("xmlns:")) {
        isStrict ||= isStrictUri(attribute.value);
        const value = toTransitionalUri(attribute.value);
        declarations.push([attribute.name.slice("xmlns:".length), value]);
        pending.push({ name: attribute.name, value });
      } else {
        pending.push(attribute);
      }
    });
    parser.on("opentag", (tag) => {
      if (outerScopes.push(scope) > this.#limits.maxXmlDepth) {
        throw limitExceeded(`${name} nests its elements deeper`, this.#limits, "maxXmlDepth");
      }
      nodes += 1 + pending.length;
      if (nodes > this.#nodesLeft) throw this.#tooManyNodes(name);
      if (declarations.length > 0) {
        scope = scope.nest(declarations);
        declarations = [];
      }
      let attributes: readonly Attribute[] = NO_ATTRIBUTES;
      if (pending.length > 0) {
        attributes = pending.map(({ name: tag, value }) => ({
          qname: scope.attributeName(tag) ?? undeclared(tag),
          value,
        }));
        pending = [];
      }
      const element = new XmlElement(scope.elementName(tag.name) ?? undeclared(tag.name), attributes);
      if (current === undefined) document = new XmlDocument(element);
      else current.link(element, undefined);
      current = element;
    });
    parser.on("closetag", () => {
      scope = outerScopes.pop() ?? scope;
      current = current?.parent;
    });
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("comment", (comment) => addVerbatim(`<!--${comment}-->`));
    parser.on("processinginstruction", ({ target, body }) => addVerbatim(`<?${target} ${body}?>`));
    parser.on("doctype", () => {
      throw new DeckwrightError("MALFORMED_XML", `${name} has a DTD, which Office files must not have`);
    });
    parser.write(text.trimStart()).close();

    if (document === undefined) throw new Error("it has no root element");
    this.#nodesLeft -= nodes;
    return Object.assign(document, { prolog, isStrict });
  }

  #tooManyNodes(name: string): DeckwrightError {
    return limitExceeded(`With ${name}, the file has more XML nodes`, this.#limits, "maxXmlNodes");
  }
}

const [LESS_THAN, GREATER_THAN, SLASH, EQUALS] = Buffer.from("<>/=");

/** Estimates nodes from the marks that begin tags, attribute values and texts. */
function hasMoreNodes(bytes: Uint8Array, budget: number): boolean {
  let nodes = 0;
  let isInTag = false;
  for (let index = 0; index < bytes.length && nodes <= budget; index++) {
    const byte = bytes[index];
    if (byte === LESS_THAN) {
      isInTag = true;
      if (bytes[index + 1] !== SLASH) nodes++;
    } else if (isInTag && byte === GREATER_THAN) {
      isInTag = false;
      if (bytes[index + 1] !== LESS_THAN) nodes++;
    } else if (isInTag && byte === EQUALS) {
      nodes++;
    }
  }
  return nodes > budget;
}
