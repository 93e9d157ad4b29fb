// What the stored drawing of SmartArt takes from the diagram that it was drawn from.

import type { Part, XmlElement } from "@deckwright/opc";
import { parseNumber, partOf } from "@deckwright/opc/internal";

/**
 * The colour that a diagram's colour scheme gives the text of a drawn shape. PowerPoint 2010 leaves it out of
 * the drawing, whose own colour may then be white on white.
 */
export function diagramTextColor(shape: XmlElement): XmlElement | undefined {
  if (shape.name !== "dsp:sp") return undefined;
  const { model, colors } = diagramOf(partOf(shape)) ?? {};
  const id = shape.getAttribute("modelId");
  const settings = model
    ?.child("dgm:ptLst")
    ?.children()
    .find((point) => point.getAttribute("modelId") === id)
    ?.child("dgm:prSet");
  // A shape that was given a style of its own no longer follows the scheme.
  if (settings === undefined || settings.child("dgm:style") !== undefined) return undefined;
  const choices = colors
    ?.children("dgm:styleLbl")
    .find((label) => label.getAttribute("name") === settings.getAttribute("presStyleLbl"))
    ?.child("dgm:txFillClrLst")
    ?.children();
  return choices?.[(parseNumber(settings.getAttribute("presStyleIdx")) ?? 0) % choices.length];
}

/** The element of a diagram's data that names its drawing, by a relationship of the slide. */
export function drawingLinkIn(data: Part | undefined): XmlElement | undefined {
  return data?.xml.child("dgm:extLst")?.descendants("dsp:dataModelExt")[0];
}

/** Only the part that shows a diagram ties its data, its colours and its drawing together. */
function diagramOf(drawing: Part | undefined): { model?: XmlElement; colors?: XmlElement } | undefined {
  for (const { id, sourcePart } of drawing?.package.relationshipsTo(drawing) ?? []) {
    for (const ids of sourcePart?.xml.descendants("dgm:relIds") ?? []) {
      const targetOf = (name: string): Part | undefined =>
        sourcePart?.relationships.get(ids.getAttribute(name))?.targetPart;
      const data = targetOf("r:dm");
      if (drawingLinkIn(data)?.getAttribute("relId") === id)
        return { model: data?.xml, colors: targetOf("r:cs")?.xml };
    }
  }
  return undefined;
}
