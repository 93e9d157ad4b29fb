import { drawingLinkIn, paragraphText } from "@deckwright/dml/internal";
import type { Part, Relationship, XmlElement } from "@deckwright/opc";

/** One point of a SmartArt outline. */
export interface SmartArtItem {
  readonly text: string;
  /** 0 for the top level. */
  readonly depth: number;
}

export function diagramDataOf(frame: XmlElement, slide: Part): Part | undefined {
  return slide.relationships.get(frame.find("a:graphic", "a:graphicData", "dgm:relIds")?.getAttribute("r:dm"))
    ?.targetPart;
}

export function diagramDrawingOf(frame: XmlElement, slide: Part): Relationship | undefined {
  return slide.relationships.get(drawingLinkIn(diagramDataOf(frame, slide))?.getAttribute("relId"));
}

export function smartArtItems(frame: XmlElement, slide: Part): SmartArtItem[] {
  const model = diagramDataOf(frame, slide)?.xml;
  const points = new Map(
    model
      ?.child("dgm:ptLst")
      ?.children()
      .map((point) => [point.getAttribute("modelId"), point]),
  );
  const children = new Map<string | undefined, XmlElement[]>();
  for (const link of model?.child("dgm:cxnLst")?.children() ?? []) {
    const parent = link.getAttribute("srcId");
    if ((link.getAttribute("type") ?? "parOf") === "parOf")
      children.set(parent, [...(children.get(parent) ?? []), link]);
  }

  const items: SmartArtItem[] = [];
  const root = [...points].find(([, point]) => point.getAttribute("type") === "doc")?.[0];
  const pending = [{ id: root, depth: -1 }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { id, depth } = next;
    const point = points.get(id);
    // Taking each point once ends any cycle.
    if (!points.delete(id)) continue;
    const text = point?.child("dgm:t")?.children("a:p").map(paragraphText).join("\n") ?? "";
    if (text.trim() !== "") items.push({ text, depth: Math.max(depth, 0) });
    const links = (children.get(id) ?? []).sort(
      (first, second) => Number(second.getAttribute("srcOrd")) - Number(first.getAttribute("srcOrd")),
    );
    for (const link of links) pending.push({ id: link.getAttribute("destId"), depth: depth + 1 });
  }
  return items;
}
