import {
  arrange,
  createDrawing,
  type Diagram,
  DIAGRAM_DRAWING,
  drawShapes,
  familyOf,
  isSubstitute,
  labelsIn,
  LAYOUT_ID,
  MOST_NODES,
  outlineOf,
  type Extent,
  StoredShape,
  writePresentationPoints,
} from "@deckwright/dml/internal";
import { createElement, type Part, type Warning, type XmlElement } from "@deckwright/opc";
import { derivedFrom, EMU_PER_POINT, parseNumber } from "@deckwright/opc/internal";
import { fitLabels } from "@deckwright/typeset/internal";
import { staleDiagramTargets } from "../animations/diagram-targets.ts";
import { removeAnimation } from "../animations/timing-references.ts";
import { fitScale, scaleElement } from "../presentation/scaling.ts";
import type { OtherShape } from "../shapes/graphical-object.ts";

const sizeOf = ({ width = 0, height = 0 }: Partial<Extent>): Extent => ({
  width: Math.abs(width),
  height: Math.abs(height),
});

/** What a drawing of ours cannot show of a diagram, to follow its name. */
function departureOf(model: XmlElement): string | undefined {
  const outline = outlineOf(model);
  const { family, isExact } = familyOf(outline[0]?.point);
  if (outline.length > MOST_NODES + 1)
    return `is drawn as a plain ${family} of its first ${MOST_NODES} nodes`;
  return isExact
    ? undefined
    : `has a layout that only PowerPoint can follow, and is drawn as a plain ${family}`;
}

/** The shapes of SmartArt for which the file stores none; `undefined` if it has no data either. It changes nothing. */
export function layOutDiagram(
  diagram: Diagram,
  size: Extent,
  warn: (departure: string) => void,
): StoredShape[] | undefined {
  const { data } = diagram;
  const [root] = outlineOf(data?.xml, MOST_NODES);
  if (data === undefined || root === undefined) return undefined;
  const [drawing, departure] = [derivedFrom(data, createElement("dsp:drawing")), departureOf(data.xml)];
  if (departure !== undefined && root.children.length > 0) warn(departure);
  fitLabels(drawShapes(drawing, diagram, arrange(familyOf(root.point).family, root, sizeOf(size))));
  return drawing.descendants("dsp:sp").map((shape) => new StoredShape(shape));
}

/** Keeps the stored drawing of SmartArt in step with its data and its size. Most viewers show nothing else. */
export class SmartArtDrawing {
  readonly #shape: OtherShape;
  readonly #diagram: Diagram;
  readonly #data: Part;
  #drawnRevision: number;
  #drawnSize: Extent | undefined;
  #isRearranged = false;
  #warnings: Warning[] = [];

  constructor(shape: OtherShape, diagram: Diagram, data: Part) {
    this.#shape = shape;
    this.#diagram = diagram;
    this.#data = data;
    this.#drawnRevision = this.#revision;
    data.reconciler = () => this.#reconcile();
    shape.tree.dependents.add(data);
    this.#hookDrawings();
  }

  /** Call it after nodes have come, gone or moved. */
  rearrange(): void {
    this.#isRearranged = true;
    this.#warnOfLayout();
  }

  /** Call it after the fonts that its text refers to have changed. */
  refit(): void {
    this.#drawnRevision = -1;
  }

  resizeFrom(size: Partial<Extent>): void {
    this.#drawnSize ??= sizeOf(size);
  }

  get #revision(): number {
    return this.#data.content.loadedDocument?.revision ?? 0;
  }

  /** All of the slide's, since finding its own means parsing the data, which may never be needed. */
  #hookDrawings(): void {
    const { slide, tree } = this.#shape;
    for (const { targetPart } of slide.part.relationships.ofType(DIAGRAM_DRAWING))
      if (targetPart !== undefined) targetPart.reconciler = () => tree.reconcileDependents();
  }

  #reconcile(): void {
    if (this.#shape.element.isDiscarded) return;
    const isEdited = this.#revision !== this.#drawnRevision;
    if (!isEdited && !this.#isRearranged && this.#drawnSize === undefined) return;
    const size = sizeOf(this.#shape);
    const from = this.#drawnSize ?? size;
    const isResized = from.width !== size.width || from.height !== size.height;
    if (isEdited || isResized || this.#isRearranged) this.#update(from, size, isEdited);
    [this.#drawnRevision, this.#drawnSize, this.#isRearranged] = [this.#revision, undefined, false];
  }

  #update(from: Extent, size: Extent, isEdited: boolean): void {
    const [model, drawing] = [this.#data.xml, this.#diagram.drawing?.xml];
    // Without a drawing there is nothing to go stale.
    if (!this.#isRearranged && drawing?.find("dsp:spTree", "dsp:sp") === undefined) return;
    const [root] = outlineOf(model, MOST_NODES);
    if (root === undefined) return;
    const { family, isExact } = familyOf(root.point);
    const { part, element } = this.#shape.slide;

    // PowerPoint's own shapes are kept for as long as they stand for the nodes.
    if (drawing !== undefined && !isExact && !this.#isRearranged && !isSubstitute(drawing, model)) {
      scaleDrawing(drawing, from, size);
      const fits = isEdited ? labelsIn(drawing, model)?.map((labels) => fitLabels(labels)) : [];
      if (fits?.includes(false) === true) this.#warnOfOverflow();
      if (fits !== undefined) return;
    }
    this.#warnOfLayout();
    const top = arrange(family, root, size);
    const presented = isExact ? writePresentationPoints(model, top, LAYOUT_ID + family) : undefined;
    const labels = drawShapes(drawing ?? createDrawing(part, model), this.#diagram, top, presented);
    if (drawing === undefined) this.#hookDrawings();
    if (!fitLabels(labels)) this.#warnOfOverflow();
    const { uniqueId, element: frame } = this.#shape;
    staleDiagramTargets(element, (id) => (id === uniqueId ? frame : undefined)).forEach(removeAnimation);
  }

  /** What was said of an earlier drawing no longer holds. */
  #warnOfLayout(): void {
    for (const warning of this.#warnings.splice(0)) this.#data.package.dismiss(warning);
    const departure = departureOf(this.#data.xml);
    if (departure !== undefined) this.#warn("SUBSTITUTED_LAYOUT", departure);
  }

  #warnOfOverflow(): void {
    this.#warn("OVERFLOW", "has text that does not fit its shape; shorten it or enlarge the SmartArt");
  }

  #warn(code: Warning["code"], fault: string): void {
    const [part, message] = [this.#shape.slide.part.name, `The SmartArt "${this.#shape.name}" ${fault}`];
    this.#data.package.warn(code, part, message);
    this.#warnings.push({ code, part, message });
  }
}

/** Scales evenly, so that circles stay round, and centres. */
function scaleDrawing(drawing: XmlElement, from: Extent, to: Extent): void {
  const scale = fitScale(from, to);
  if (scale.factor !== 1) scaleElement(drawing, scale);
  for (const corner of drawing.descendants("a:off"))
    for (const axis of ["x", "y"] as const) {
      const stored = parseNumber(corner.getAttribute(axis)) ?? 0;
      corner.setAttribute(axis, String(Math.round(stored + scale[axis] * EMU_PER_POINT)));
    }
}
