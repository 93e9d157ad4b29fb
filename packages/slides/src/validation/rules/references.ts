import { NAMESPACES, type Part, type XmlElement } from "@deckwright/opc";
import {
  deleteElement,
  lookUpNamespace,
  mentionedPrefixes,
  type Reference,
  removeReference,
  toInteger,
} from "@deckwright/opc/internal";
import type { Inspection } from "../inspection.ts";

/** The last word of the relationship type that an element's references must have. */
const EXPECTED_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "a:blip": "image",
    "asvg:svgBlip": "image",
    "c:chart": "chart",
    "p:sld": "slide",
    "p:sldId": "slide",
    "p:sldLayoutId": "slideLayout",
    "p:sldMasterId": "slideMaster",
    "p:notesMasterId": "notesMaster",
    "p:handoutMasterId": "handoutMaster",
  }),
);

/** Checks what the schema cannot: that attributes name real relationships and prefixes, and hold numbers as Office wants them. */
export function checkAttributes(element: XmlElement, part: Part, inspection: Inspection): void {
  for (const { qname, value } of element.attributeList) {
    if (qname.uri === NAMESPACES.r) {
      if (value !== "") checkReference({ element, attribute: qname.name, id: value }, part, inspection);
    } else if (qname.name === "mc:Ignorable" || qname.name === "Requires") {
      checkPrefixes(element, qname.name, inspection);
    } else if (value.endsWith("%") && element.document?.isStrict === false) {
      const integer = toInteger(element, qname.name, value);
      if (integer === undefined) continue;
      const problem = `${qname.name} of ${element.name} is "${value}", which PowerPoint reads only in Strict files; it wants ${integer}`;
      inspection.report("invalid-value", element, problem, () => element.setAttribute(qname.name, integer));
    }
  }
}

function checkReference(reference: Reference, part: Part, inspection: Inspection): void {
  const { element, id } = reference;
  const type = part.relationships.get(id)?.type.replace(/.*\//, "");
  const expected = EXPECTED_TYPES.get(element.name) ?? type;
  if (type !== undefined && type === expected) return;
  const problem =
    type === undefined
      ? "which the part does not have"
      : `which leads to a ${type} and not a ${expected ?? ""}`;
  inspection.report(
    "broken-reference",
    element,
    `${element.name} names the relationship ${id}, ${problem}`,
    () => dropReference(reference),
  );
}

/** Takes out a reference to something that is lost. A frame whose content is lost shows nothing, and goes too. */
export function dropReference(reference: Reference): void {
  const { parent } = reference.element;
  const frame = parent?.name === "a:graphicData" ? parent.ancestor("p:graphicFrame") : undefined;
  if (frame === undefined) removeReference(reference);
  else if (!frame.isDiscarded) deleteElement(frame);
}

function checkPrefixes(element: XmlElement, attribute: string, inspection: Inspection): void {
  for (const prefix of mentionedPrefixes(element)) {
    if (
      lookUpNamespace(element, prefix) !== undefined ||
      !element.getAttribute(attribute)?.split(/\s+/).includes(prefix)
    )
      continue;
    const declare = (): void => element.setAttribute(`xmlns:${prefix}`, NAMESPACES[prefix]);
    const unlist = (): void => {
      const rest = mentionedPrefixes(element).filter((other) => other !== prefix);
      element.setAttribute(attribute, rest.length === 0 ? undefined : rest.join(" "));
    };
    const fix = Object.hasOwn(NAMESPACES, prefix)
      ? declare
      : attribute === "mc:Ignorable"
        ? unlist
        : undefined;
    inspection.report(
      "undeclared-prefix",
      element,
      `${attribute} names the prefix ${prefix}, which is not declared`,
      fix,
    );
  }
}
