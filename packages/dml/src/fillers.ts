import type { XmlElement } from "@deckwright/opc";

/**
 * Elements that are there only because the schema wants a least number of them: the paragraph of a cleared
 * text body, the stops of a cleared gradient. Collections do not list them, and real items replace them.
 */
export const fillers: WeakSet<XmlElement> = new WeakSet();
