import { DeckwrightError, type XmlElement } from "@deckwright/opc";
import type { AnyShape } from "@deckwright/pml";
import { diagramDataOf } from "@deckwright/pml/internal";
import { contentOf } from "./chart-table.ts";

/** The text bodies that a chart or SmartArt keeps in parts of its own. */
interface GraphicText {
  /** A chart's titles and labels, or the nodes of SmartArt. */
  readonly bodies: readonly XmlElement[];
  /** The same text once more, in the drawing of SmartArt. Viewers show that, so it has to change as well. */
  readonly mirrors: readonly XmlElement[];
}

const NO_TEXT: GraphicText = { bodies: [], mirrors: [] };

export function graphicTextOf(shape: AnyShape): GraphicText {
  if (shape.kind === "chart")
    return { bodies: contentOf(shape)?.element.descendants("c:rich") ?? [], mirrors: [] };
  if (shape.kind !== "other") return NO_TEXT;
  try {
    return {
      bodies: diagramDataOf(shape.element, shape.slide.part)?.xml.descendants("dgm:t") ?? [],
      mirrors: shape.smartArtDrawing?.xml.descendants("dsp:txBody") ?? [],
    };
  } catch (error) {
    // Like a damaged chart, damaged SmartArt must not stop a job on the whole deck.
    if (error instanceof DeckwrightError && error.code !== "LIMIT_EXCEEDED") return NO_TEXT;
    throw error;
  }
}
