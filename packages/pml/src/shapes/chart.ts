import type { Part } from "@deckwright/opc";
import { GraphicalObject } from "./graphical-object.ts";

/** A chart. */
export class Chart extends GraphicalObject {
  readonly kind: "chart" = "chart";

  /** The part that holds the chart; `undefined` only in a damaged file. */
  get part(): Part | undefined {
    const link = this.element.find("a:graphic", "a:graphicData")?.child();
    return this.slide.part.relationships.get(link?.getAttribute("r:id"))?.targetPart;
  }
}
