// What Office asks beyond the standard's schemas: narrower ranges, and the values of its commonest extensions.

import type { XmlElement } from "@deckwright/opc";
import { simpleType } from "@deckwright/opc/internal";
import type { Inspection } from "../inspection.ts";
import type { ElementRules } from "./element-rules.ts";

const LARGEST_EXTENT = 2 ** 31 - 1;

function checkExtent(extent: XmlElement, inspection: Inspection): void {
  for (const side of ["cx", "cy"]) {
    const value = Number(extent.getAttribute(side));
    if (value > LARGEST_EXTENT)
      inspection.report(
        "invalid-value",
        extent,
        `${side} of ${extent.name} must be at most ${LARGEST_EXTENT}, but is ${value}`,
      );
  }
}

/** These extensions only help PowerPoint with its bookkeeping, so a bad one can go. */
function bookkeeping(attribute: string, typeName: string, isRequired: boolean): ElementRules[string] {
  return (element, inspection) => {
    const [value, type] = [element.getAttribute(attribute), simpleType(typeName)];
    if (value === undefined ? !isRequired : type.accepts(value)) return;
    const problem = `${attribute} of ${element.name} must be ${type.description}, but is ${value === undefined ? "missing" : `"${value}"`}`;
    inspection.report("invalid-value", element, problem, () =>
      (element.parent?.localName === "ext" ? element.parent : element).discard(),
    );
  };
}

const serialNumber = bookkeeping("val", "xsd:unsignedInt", true);

export const OFFICE_VALUE_RULES: ElementRules = {
  "a:ext": checkExtent,
  "a:chExt": checkExtent,
  "p14:creationId": serialNumber,
  "p14:modId": serialNumber,
  "a16:rowId": serialNumber,
  "a16:colId": serialNumber,
  "a16:creationId": bookkeeping("id", "s:ST_Guid", false),
  "a14:useLocalDpi": bookkeeping("val", "xsd:boolean", false),
};
