import { GraphicalObjectLock } from "@deckwright/dml";
import type { Part } from "@deckwright/opc";
import { nested } from "@deckwright/opc/internal";
import { Shape } from "./shape.ts";
import { diagramDrawingOf, type SmartArtItem, smartArtItems } from "./smart-art.ts";

/** A frame around content of another kind (`p:graphicFrame`). */
export abstract class GraphicalObject extends Shape {
  @nested("p:nvGraphicFramePr/p:cNvGraphicFramePr/a:graphicFrameLocks", GraphicalObjectLock)
  declare readonly graphicalObjectLock: GraphicalObjectLock;
}

/** SmartArt, an embedded object, ink and the like. It can be listed, moved, copied and removed. */
export class OtherShape extends GraphicalObject {
  readonly kind: "other" = "other";

  get contentKind(): "smartArt" | "oleObject" | "ink" | "unknown" {
    if (this.element.name === "p:contentPart") return "ink";
    const uri = this.element.find("a:graphic", "a:graphicData")?.getAttribute("uri") ?? "";
    return uri.endsWith("/diagram") ? "smartArt" : uri.endsWith("/ole") ? "oleObject" : "unknown";
  }

  /** The texts of SmartArt as an outline; empty for other content. */
  getSmartArtText(): SmartArtItem[] {
    return smartArtItems(this.element, this.slide.part);
  }

  /** The part in which PowerPoint keeps SmartArt as drawn shapes (`dsp:drawing`). */
  get smartArtDrawing(): Part | undefined {
    return diagramDrawingOf(this.element, this.slide.part)?.targetPart;
  }
}
