import type { XmlElement } from "@deckwright/opc";
import type { Inspection } from "../inspection.ts";

/** Rules by the name of the element that they look at. All run in one walk over each part. */
export type ElementRules = Readonly<Record<string, (element: XmlElement, inspection: Inspection) => void>>;
