import type { Part, XmlElement } from "@deckwright/opc";
import { AnimatedText } from "../animations/animated-text.ts";
import { pruneParagraphRanges } from "../animations/timing-references.ts";
import { IdPool, SHAPE_IDS } from "../presentation/id-pool.ts";
import type { BaseSlide } from "../slides/base-slide.ts";
import { AutoShape } from "./auto-shape.ts";
import { ChartFallbacks } from "./chart-frames.ts";
import { Chart } from "./chart.ts";
import { Connector } from "./connector.ts";
import { connectionsIn, identitiesIn, identityOf, outermostOf, shapesIn } from "./elements.ts";
import { EquationTwins } from "./equation-frames.ts";
import { OtherShape } from "./graphical-object.ts";
import { GroupShape } from "./group-shape.ts";
import { PictureFrame } from "./picture-frame.ts";
import { ShapeCollection } from "./shape-collection.ts";
import { type AnyShape, Shape } from "./shape.ts";
import { Table } from "./table.ts";
import { Twins } from "./twins.ts";

/** The shapes of one slide: their views, and indexes that are built on first use to keep edits from scanning. */
export class ShapeTree {
  readonly slide: BaseSlide;
  readonly root: XmlElement;
  readonly shapes: ShapeCollection;
  readonly twins: Twins = new Twins();
  readonly chartFallbacks: ChartFallbacks = new ChartFallbacks();
  readonly animatedText: AnimatedText;
  /** Parts whose reconciling may change the slide, and so comes before its own. */
  readonly dependents: Set<Part> = new Set();
  readonly #equationTwins: EquationTwins;
  readonly #repeatedIds = new Set<number>();
  #ids: IdPool | undefined;
  #elements: Map<number, XmlElement> | undefined;
  #connections: Map<number, Set<XmlElement>> | undefined;

  constructor(slide: BaseSlide, root: XmlElement) {
    this.slide = slide;
    this.root = root;
    this.shapes = new ShapeCollection(this, slide.slot.child("p:cSld").child("p:spTree"), undefined);
    this.animatedText = new AnimatedText(root, (id) => this.elementOf(id));
    this.#equationTwins = new EquationTwins(root, slide.part.content.untouched === undefined);
    slide.part.reconciler = () => this.#reconcile();
  }

  viewOf(element: XmlElement, id?: number): AnyShape {
    if (element.view instanceof Shape) return element.view as AnyShape;
    this.#index(element, id);
    if (outermostOf(element) !== element) this.twins.watch(element);
    return new (classOf(element))(element, this);
  }

  childrenOf(group: GroupShape): ShapeCollection {
    return new ShapeCollection(this, group.slot, group);
  }

  takeId(): number {
    this.#ids ??= new IdPool(
      ...SHAPE_IDS,
      identitiesIn(this.root).map((identity) => identity.getAttribute("id")),
    );
    return this.#ids.take();
  }

  /** The first shape with an id. */
  elementOf(id: number): XmlElement | undefined {
    if (this.#elements === undefined || this.#elements.get(id)?.isDiscarded === true) {
      this.#elements = new Map();
      for (const shape of shapesIn(this.root.find("p:cSld", "p:spTree"))) this.#index(shape);
    }
    return this.#elements.get(id);
  }

  /** Drops a removed shape from the index. */
  forget(id: number): void {
    if (!this.#repeatedIds.has(id)) this.#elements?.delete(id);
  }

  /** An id by which a shape can be referred to. One that shares its id with an earlier shape gets a new one. */
  soleIdOf(shape: AnyShape): number {
    const { uniqueId, element } = shape;
    if (uniqueId !== undefined && this.elementOf(uniqueId) === element) return uniqueId;
    const id = this.takeId();
    identityOf(element)?.setAttribute("id", String(id));
    this.#elements?.set(id, element);
    return id;
  }

  /** The `a:stCxn` and `a:endCxn` that name a shape. */
  connectionsTo(id: number | undefined): XmlElement[] {
    if (this.#connections === undefined) {
      this.#connections = new Map();
      for (const connection of connectionsIn(this.root)) this.noteConnection(connection);
    }
    const connections = id === undefined ? undefined : this.#connections.get(id);
    return [...(connections ?? [])].filter(
      (connection) => !connection.isDiscarded && Number(connection.getAttribute("id")) === id,
    );
  }

  noteConnection(connection: XmlElement): void {
    const id = Number(connection.getAttribute("id"));
    this.#connections?.set(id, (this.#connections.get(id) ?? new Set()).add(connection));
  }

  reconcileDependents(): void {
    for (const part of this.dependents) part.reconcile();
  }

  /** Brings fallback shapes and animations in step with the edits. */
  #reconcile(): void {
    this.reconcileDependents();
    if (this.root.isDiscarded) return;
    this.chartFallbacks.sync();
    if (this.slide.part.content.untouched !== undefined) return;
    this.twins.sync();
    for (const shape of this.#equationTwins.add()) this.twins.watch(shape);
    this.animatedText.sync();
    pruneParagraphRanges(this.root, (id) => this.elementOf(id));
  }

  #index(shape: XmlElement, knownId?: number): void {
    if (this.#ids === undefined && this.#elements === undefined) return;
    const id = knownId ?? Number(identityOf(shape)?.getAttribute("id"));
    this.#ids?.reserve(id);
    const known = this.#elements?.get(id);
    if (known === undefined) this.#elements?.set(id, shape);
    else if (known !== shape) this.#repeatedIds.add(id);
    if (shape.name === "p:grpSp") for (const child of shapesIn(shape)) this.#index(child);
  }
}

function classOf(element: XmlElement): new (element: XmlElement, tree: ShapeTree) => AnyShape {
  switch (element.name) {
    case "p:sp":
      return AutoShape;
    case "p:pic":
      return PictureFrame;
    case "p:cxnSp":
      return Connector;
    case "p:grpSp":
      return GroupShape;
    default: {
      const content = element.find("a:graphic", "a:graphicData")?.child()?.name;
      return content === "a:tbl"
        ? Table
        : content === "c:chart" || content === "cx:chart"
          ? Chart
          : OtherShape;
    }
  }
}
