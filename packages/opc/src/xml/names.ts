import { invalidValue } from "../errors.ts";
import { indexOfForbidden } from "./characters.ts";
import { standardNamespace, standardPrefix, XMLNS_NAMESPACE } from "./namespaces.ts";
import { LOCAL_NAME } from "./syntax.ts";

/** The name of an element or attribute. Equal names of one package share one object. */
export class QName {
  /** The name as code spells it: `a:off`, `id` or `{uri}local`. */
  readonly name: string;
  /** The name as the file spells it. */
  readonly tag: string;
  readonly prefix: string;
  readonly local: string;
  readonly uri: string;
  /** For `xmlns` and `xmlns:x`, the prefix being declared. */
  readonly declaredPrefix: string | undefined;

  constructor(prefix: string, local: string, uri: string) {
    this.prefix = intern(prefix);
    this.local = intern(local);
    this.uri = intern(uri);
    this.tag = intern(prefix === "" ? local : `${prefix}:${local}`);
    if (uri === "" || uri === XMLNS_NAMESPACE) {
      this.name = this.tag;
    } else {
      const standard = standardPrefix(uri);
      this.name = intern(standard === undefined ? `{${uri}}${local}` : `${standard}:${local}`);
    }
    this.declaredPrefix = uri !== XMLNS_NAMESPACE ? undefined : prefix === "" ? "" : this.local;
  }
}

/** V8 compares property keys by address, and they do not keep the text that they were cut from alive. */
function intern(text: string): string {
  // With no prototype the object is a dictionary, and no hidden class is made for each name.
  for (const key in { __proto__: null, [text]: true }) return key;
  return text;
}

const NAME = new RegExp(String.raw`^(?:\{([^{}]+)\}|(${LOCAL_NAME}):)?(${LOCAL_NAME})$`);
const namesFromCode = new Map<string, QName>();

/** Resolves a name as code spells it. */
export function qualify(name: string): QName {
  let qname = namesFromCode.get(name);
  if (qname === undefined) {
    qname = resolve(name);
    namesFromCode.set(name, qname);
  }
  return qname;
}

function resolve(name: string): QName {
  const [, uri, prefix, local] = NAME.exec(name) ?? [];
  if (local === undefined || indexOfForbidden(name) !== -1)
    throw invalidValue("name", 'an XML name such as "id", "a:off" or "{uri}local"', name);
  if (uri !== undefined) return new QName(standardPrefix(uri) ?? "ns", local, uri);
  if (prefix === "xmlns" || name === "xmlns") return new QName(prefix ?? "", local, XMLNS_NAMESPACE);
  if (prefix === undefined) return new QName("", local, "");
  const standard = standardNamespace(prefix);
  if (standard === undefined)
    throw invalidValue("name", 'spelled with a prefix of NAMESPACES, or as "{uri}local"', name);
  return new QName(prefix, local, standard);
}
