import { NAMESPACES, type XmlElement } from "@deckwright/slides";

/**
 * Turns markup into what a reader sees that knows only some namespaces (ECMA-376, Part 3): one branch of
 * each `mc:AlternateContent`, and nothing that is marked as ignorable.
 */
export function resolveCompatibility(
  element: XmlElement,
  known: ReadonlySet<string>,
  inherited: Marks = { ignored: [], unwrapped: [] },
): void {
  const marks = marksAt(element, known, inherited);
  for (const name of Object.keys(element.attributes)) {
    const namespace = namespaceOfName(name);
    if (namespace === NAMESPACES.mc || marks.ignored.includes(namespace))
      element.setAttribute(name, undefined);
  }

  for (const child of element.children()) {
    const { namespaceUri, localName, name } = child;
    if (name === "mc:AlternateContent") {
      const branch = child.children().find((each) => isUnderstood(each, known));
      if (branch !== undefined) resolveCompatibility(branch, known, marksAt(child, known, marks));
      replace(child, branch?.children() ?? []);
    } else if (marksAt(child, known, marks).ignored.includes(namespaceUri)) {
      const isWrapper = [localName, "*"].some((local) =>
        marks.unwrapped.includes(`{${namespaceUri}}${local}`),
      );
      if (isWrapper) resolveCompatibility(child, known, marks);
      replace(child, isWrapper ? child.children() : []);
    } else if (element.name === "a:graphicData" && !known.has(namespaceUri)) {
      // A graphic may be of any kind, though the schema asks for a declaration of it.
      child.remove();
    } else {
      resolveCompatibility(child, known, marks);
    }
  }
}

interface Marks {
  /** The namespaces to skip. */
  readonly ignored: readonly (string | undefined)[];
  /** The skipped elements whose content still counts, as `{uri}local`. */
  readonly unwrapped: readonly string[];
}

function marksAt(element: XmlElement, known: ReadonlySet<string>, { ignored, unwrapped }: Marks): Marks {
  const ignorable = wordsOf(element, "mc:Ignorable").map((prefix) => namespaceAt(element, prefix) ?? prefix);
  const wrappers = wordsOf(element, "mc:ProcessContent").map((name) =>
    name.replace(/^(.*):/, (_, prefix: string) => `{${namespaceAt(element, prefix) ?? ""}}`),
  );
  return {
    ignored: [...ignored, ...ignorable.filter((uri) => !known.has(uri))],
    unwrapped: [...unwrapped, ...wrappers],
  };
}

function isUnderstood(branch: XmlElement, known: ReadonlySet<string>): boolean {
  if (branch.name !== "mc:Choice") return branch.name === "mc:Fallback";
  return wordsOf(branch, "Requires").every((prefix) => known.has(namespaceAt(branch, prefix) ?? ""));
}

function replace(element: XmlElement, content: readonly XmlElement[]): void {
  for (const child of content) element.parent?.insertBefore(child, element);
  element.remove();
}

function wordsOf(element: XmlElement, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}

function namespaceAt(element: XmlElement | undefined, prefix: string): string | undefined {
  return element && (element.getAttribute(`xmlns:${prefix}`) ?? namespaceAt(element.parent, prefix));
}

function namespaceOfName(name: string): string | undefined {
  const [, uri, prefix = ""] = /^\{(.*)\}|^(\w+):/.exec(name) ?? [];
  return uri ?? NAMESPACES[prefix];
}
