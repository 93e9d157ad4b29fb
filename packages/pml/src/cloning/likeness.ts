import { NAMESPACES, type Part, type Relationship, type XmlElement } from "@deckwright/opc";
import { convertValuesToTransitional, haveEqualContent } from "@deckwright/opc/internal";
import { THEME } from "../part-kinds.ts";
import type { Adaptation } from "./adaptation.ts";
import { isStructural } from "./copier.ts";

/** A part's XML less what differs between copies of it: prefixes, ids, and links to the deck around it. */
interface Form {
  readonly text: string;
  /** The relationships that it uses, in order. */
  readonly links: readonly Relationship[];
}

const forms = new WeakMap<XmlElement, Map<string, Form>>();
const SKIPPED = new Set(["p:sldLayoutIdLst", "p:extLst"]);

function formOf(part: Part, adaptation: Adaptation | undefined): Form {
  const { xml } = part;
  const key = `${xml.document?.revision ?? 0} ${adaptation?.key ?? ""}`;
  const known = forms.get(xml)?.get(key);
  if (known !== undefined) return known;

  const root = xml.clone();
  if (xml.document?.isStrict === true) convertValuesToTransitional(root);
  adaptation?.applyToElement(root);
  const links = part.relationships.ofType(THEME.relationship);
  const form = { text: describe(root, part, links), links };
  forms.set(xml, new Map([...(forms.get(xml) ?? [])].slice(-1)).set(key, form));
  return form;
}

function describe(element: XmlElement, part: Part, links: Relationship[]): string {
  if (SKIPPED.has(element.name)) return "";
  const attributes = [];
  for (const { qname, value } of element.attributeList) {
    if (qname.declaredPrefix !== undefined || qname.name === "mc:Ignorable" || qname.name === "conformance")
      continue;
    if (qname.uri !== NAMESPACES.r || value === "") {
      attributes.push(`${qname.name}=${JSON.stringify(value)}`);
      continue;
    }
    const link = part.relationships.get(value);
    if (link !== undefined && !link.isDangling && !isStructural(link)) links.push(link);
    else if (qname.name === "r:id") return "";
  }
  const children = element.children();
  const content =
    children.length === 0
      ? JSON.stringify(element.text)
      : children.map((child) => describe(child, part, links)).join("");
  return `<${element.name} ${attributes.sort().join(" ")}>${content}</>`;
}

/** Whether a master or layout looks as another would once it is adapted: the same XML, theme and images. */
export function isSameDesign(own: Part, foreign: Part, adaptation?: Adaptation): boolean {
  const [first, second] = [formOf(own, undefined), formOf(foreign, adaptation)];
  if (first.text !== second.text || first.links.length !== second.links.length) return false;
  return first.links.every(({ type, target, targetPart }, index) => {
    const other = second.links[index];
    if (targetPart === undefined || other?.targetPart === undefined) return target === other?.target;
    // Other XML, such as a chart on a master, may have been scaled or converted on its way here.
    if (type !== THEME.relationship)
      return targetPart.isXml || haveEqualContent(targetPart, other.targetPart);
    return own.contentType !== THEME.contentType && isSameDesign(targetPart, other.targetPart);
  });
}
