import type {
  ChartDataInput,
  ChartType,
  PPImage,
  Rectangle,
  ShapeType,
  SmartArtLayout,
} from "@deckwright/dml";
import { checkImage, checkSpec, createTableElement } from "@deckwright/dml/internal";
import { Collection, type XmlElement } from "@deckwright/opc";
import {
  checkIndex,
  checkString,
  ChildViews,
  editAlike,
  type Positions,
  insertChildBefore,
  invalidValue,
  type Slot,
} from "@deckwright/opc/internal";
import { cloneShape } from "../cloning/shapes.ts";
import { insertSmartArt, type SmartArtShape } from "../smart-art/creation.ts";
import type { SmartArtNodeInput } from "../smart-art/input.ts";
import { addShape } from "../plain/add-shape.ts";
import { SHAPE_SPEC } from "../plain/rules.generated.ts";
import type {
  ChartSpec,
  ConnectorSpec,
  GroupSpec,
  PictureSpec,
  PresetShapeSpec,
  ShapeSpec,
  SmartArtSpec,
  TableSpec,
  TextShapeSpec,
} from "../plain/vocabulary.ts";
import {
  alignShapes,
  type ArrangingFrame,
  distributeShapes,
  type ShapeAlignment,
  type ShapeDistribution,
} from "./arranging.ts";
import { embeddingOf, type OleObjectOptions } from "../embedded/ole-object.ts";
import type { MediaKind } from "../media/formats.ts";
import { type MediaOptions, type MediaSource, targetFor } from "../media/input.ts";
import { Media } from "../media/media.ts";
import type { AutoShape } from "./auto-shape.ts";
import { createChartFrame } from "./chart-frames.ts";
import type { Chart } from "./chart.ts";
import type { Connector } from "./connector.ts";
import { identify, outermostOf, shapesOf } from "./elements.ts";
import type { OtherShape } from "./graphical-object.ts";
import type { GroupShape } from "./group-shape.ts";
import { shapesKnownAs } from "./lookup.ts";
import {
  createAutoShape,
  createConnector,
  createGraphicFrame,
  createGroup,
  createPicture,
  createTextBox,
} from "./markup.ts";
import type { MediaFrame, PictureFrame } from "./picture-frame.ts";
import { LARGEST_FRAME } from "./placement.ts";
import { removeShape } from "./removal.ts";
import type { ShapeTree } from "./shape-tree.ts";
import { type AnyShape, Shape } from "./shape.ts";
import type { Table } from "./table.ts";

/** The shapes of a slide or group, from back to front. Positions and sizes are in points. */
export class ShapeCollection extends Collection<AnyShape> {
  /** The group whose children these are. */
  readonly parentGroup: GroupShape | undefined;
  /** @internal */
  readonly tree: ShapeTree;
  readonly #container: Slot;
  readonly #shapes = new ChildViews((child) => shapesOf(child).map((element) => this.tree.viewOf(element)));

  /** @internal */
  constructor(tree: ShapeTree, container: Slot, parentGroup: GroupShape | undefined) {
    super();
    this.tree = tree;
    this.#container = container;
    this.parentGroup = parentGroup;
  }

  /** All shapes, each group followed by its children. */
  descendants(): AnyShape[] {
    return this.items().flatMap((shape) =>
      shape.kind === "group" ? [shape, ...shape.shapes.descendants()] : shape,
    );
  }

  /** The first shape of a name, in groups too. */
  findByName(name: string): AnyShape | undefined {
    checkString("name", name);
    return shapesKnownAs(this, name)[0];
  }

  /** The first shape with a `uniqueId`, in groups too. */
  findById(uniqueId: number): AnyShape | undefined {
    return typeof uniqueId === "number" ? shapesKnownAs(this, uniqueId)[0] : undefined;
  }

  /**
   * Adds a shape from plain data.
   *
   * @example
   * slide.shapes.add({ type: "roundRect", x: 60, y: 80, width: 200, text: "+12%", fill: "accent2" });
   * slide.shapes.add({ type: "table", rows: [["Region", "Sales"], ["North", 1200]] });
   */
  add(spec: TextShapeSpec | PresetShapeSpec): AutoShape;
  add(spec: PictureSpec): PictureFrame;
  add(spec: TableSpec): Table;
  add(spec: ChartSpec): Chart;
  add(spec: SmartArtSpec): SmartArtShape;
  add(spec: ConnectorSpec): Connector;
  add(spec: GroupSpec): GroupShape;
  add(spec: ShapeSpec): AnyShape;
  add(spec: ShapeSpec): AnyShape {
    checkSpec("spec", spec, SHAPE_SPEC, this.tree.slide.host.slides);
    return addShape(this, spec);
  }

  /** @param createFromTemplate Whether the shape takes the theme's look, with centred text. Otherwise it is invisible until formatted. */
  addAutoShape(
    shapeType: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    createFromTemplate: boolean = true,
  ): AutoShape {
    return this.insertAutoShape(this.length, shapeType, x, y, width, height, createFromTemplate);
  }

  insertAutoShape(
    index: number,
    shapeType: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    createFromTemplate: boolean = true,
  ): AutoShape {
    return this.place(
      index,
      createAutoShape(shapeType, { x, y, width, height }, createFromTemplate),
      "Shape",
    ) as AutoShape;
  }

  /** Adds text with no fill or outline, wrapped and aligned to the top left. */
  addTextBox(x: number, y: number, width: number, height: number, text: string = ""): AutoShape {
    checkString("text", text);
    const box = this.place(this.length, createTextBox({ x, y, width, height }), "TextBox") as AutoShape;
    box.textFrame.text = text;
    return box;
  }

  addConnector(
    shapeType: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    createFromTemplate: boolean = true,
  ): Connector {
    return this.insertConnector(this.length, shapeType, x, y, width, height, createFromTemplate);
  }

  insertConnector(
    index: number,
    shapeType: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    createFromTemplate: boolean = true,
  ): Connector {
    return this.place(
      index,
      createConnector(shapeType, { x, y, width, height }, createFromTemplate),
      "Connector",
    ) as Connector;
  }

  /** @param image From `presentation.images.addImage()`. */
  addPictureFrame(
    shapeType: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    image: PPImage,
  ): PictureFrame {
    return this.insertPictureFrame(this.length, shapeType, x, y, width, height, image);
  }

  insertPictureFrame(
    index: number,
    shapeType: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    image: PPImage,
  ): PictureFrame {
    checkImage("image", image, this.tree.slide.part);
    const picture = this.place(
      index,
      createPicture(shapeType, { x, y, width, height }),
      "Picture",
    ) as PictureFrame;
    picture.pictureFormat.picture.image = image;
    return picture;
  }

  /** Adds a table with a header row and striped rows, in the theme's first accent colour. */
  addTable(x: number, y: number, columnWidths: readonly number[], rowHeights: readonly number[]): Table {
    return this.insertTable(this.length, x, y, columnWidths, rowHeights);
  }

  insertTable(
    index: number,
    x: number,
    y: number,
    columnWidths: readonly number[],
    rowHeights: readonly number[],
  ): Table {
    const content = createTableElement(columnWidths, rowHeights);
    const sum = (sizes: readonly number[]): number =>
      Math.min(
        sizes.reduce((total, size) => total + size),
        LARGEST_FRAME,
      );
    const frame = createGraphicFrame("table", content, {
      x,
      y,
      width: sum(columnWidths),
      height: sum(rowHeights),
    });
    const table = this.place(index, frame, "Table") as Table;
    table.slide.presentation.tableStyles.giveFirstStyle(table);
    return table;
  }

  /**
   * Adds a chart in the theme's colours, with a workbook that holds its data.
   *
   * @example
   * slide.shapes.addChart(ChartType.PIE, 50, 80, 400, 300, {
   *   categories: ["Yes", "No"],
   *   series: [{ name: "Votes", values: [62, 38] }],
   * });
   */
  addChart(
    type: ChartType,
    x: number,
    y: number,
    width: number,
    height: number,
    data: ChartDataInput,
  ): Chart {
    return this.insertChart(this.length, type, x, y, width, height, data);
  }

  insertChart(
    index: number,
    type: ChartType,
    x: number,
    y: number,
    width: number,
    height: number,
    data: ChartDataInput,
  ): Chart {
    this.successorAt(index);
    this.#container.anchor.touch();
    const frame = createChartFrame(this.tree.slide.part, { x, y, width, height }, type, data);
    const chart = this.place(index, frame, "Chart") as Chart;
    chart.watchForFallback();
    return chart;
  }

  /**
   * Adds SmartArt in the theme's colours, with text as large as fits.
   *
   * @example
   * slide.shapes.addSmartArt(60, 120, 840, 300, "process", ["Plan", { text: "Build", children: ["Test"] }, "Ship"]);
   */
  addSmartArt(
    x: number,
    y: number,
    width: number,
    height: number,
    layout: SmartArtLayout,
    nodes: readonly SmartArtNodeInput[] = [],
  ): SmartArtShape {
    return insertSmartArt(this, this.length, { x, y, width, height }, layout, nodes);
  }

  /**
   * Embeds an Office document or any other file.
   *
   * @example
   * slide.shapes.addOleObjectFrame(50, 80, 96, 72, await readFile("budget.xlsx"), { fileName: "budget.xlsx" });
   */
  addOleObjectFrame(
    x: number,
    y: number,
    width: number,
    height: number,
    bytes: Uint8Array,
    options: OleObjectOptions,
  ): OtherShape {
    const element = createGraphicFrame("ole", undefined, { x, y, width, height });
    const embedding = embeddingOf(this.tree.slide, bytes, options);
    const frame = this.place(this.length, element, "Object") as OtherShape;
    frame.oleObject?.embed(embedding);
    return frame;
  }

  /**
   * Adds a video, which a click plays. Bytes of more than 16 MiB are not copied, and saving throws if they were changed.
   *
   * @example
   * slide.shapes.addVideoFrame(160, 90, 640, 360, await readFile("tour.mp4"), { autoplay: true });
   */
  addVideoFrame(
    x: number,
    y: number,
    width: number,
    height: number,
    clip: MediaSource,
    options: MediaOptions = {},
  ): MediaFrame {
    return this.#addMedia("video", { x, y, width, height }, clip, options);
  }

  /** Adds a sound, as {@link ShapeCollection.addVideoFrame} adds a video. */
  addAudioFrame(
    x: number,
    y: number,
    width: number,
    height: number,
    clip: MediaSource,
    options: MediaOptions = {},
  ): MediaFrame {
    return this.#addMedia("audio", { x, y, width, height }, clip, options);
  }

  /** Adds a group: an empty one, or one that takes in these shapes of this collection. */
  addGroupShape(shapes: Iterable<AnyShape> = []): GroupShape {
    const members = this.#own(shapes).sort((first, second) => this.indexOf(first) - this.indexOf(second));
    const placeholder = members.find((shape) => shape.placeholder !== undefined || shape.kind === "table");
    if (placeholder !== undefined)
      throw invalidValue("Each shape to group", "neither a placeholder nor a table", placeholder.name);
    const front = members.at(-1);
    const group = this.place(
      front === undefined ? this.length : this.indexOf(front) + 1,
      createGroup(),
      "Group",
    ) as GroupShape;
    for (const member of members) {
      group.element.append(outermostOf(member.element));
      group.fitChildren(member);
    }
    return group;
  }

  /** Adds a copy of a shape of any slide or presentation, where the original shows unless `x` and `y` are given. */
  addClone(shape: AnyShape, x?: number, y?: number, width?: number, height?: number): AnyShape {
    return this.insertClone(this.length, shape, x, y, width, height);
  }

  insertClone(
    index: number,
    shape: AnyShape,
    x?: number,
    y?: number,
    width?: number,
    height?: number,
  ): AnyShape {
    this.successorAt(index);
    if (!(shape instanceof Shape)) throw invalidValue("shape", "a shape", shape);
    return cloneShape(shape, this, index, { x, y, width, height });
  }

  /** Moves shapes so that the first of them is at `index`, and the others lie in front of it. */
  reorder(index: number, shapes: AnyShape | Iterable<AnyShape>): void {
    const moved = new Set(this.#own(shapes));
    checkIndex("index", index, this.length - Math.max(moved.size - 1, 0));
    const successor = this.successorWithout(moved, index);
    for (const { element } of moved)
      insertChildBefore(
        this.#container.ensure(),
        outermostOf(element),
        successor && outermostOf(successor.element),
      );
  }

  /** Lines shapes up by an edge or their middles: among themselves, or if there is only one, on the slide. */
  align(shapes: AnyShape | Iterable<AnyShape>, edge: ShapeAlignment, within?: ArrangingFrame): void {
    alignShapes(this.#own(shapes), edge, within);
  }

  /** Makes the gaps between shapes equal. */
  distribute(shapes: Iterable<AnyShape>, direction: ShapeDistribution, within?: ArrangingFrame): void {
    distributeShapes(this.#own(shapes), direction, within);
  }

  /** Removes a shape, with its animations and connections and the parts that only it used. */
  remove(shape: AnyShape): void {
    for (const own of this.#own([shape])) removeShape(own);
    this.parentGroup?.fitChildren();
  }

  removeAt(index: number): void {
    this.remove(this.itemAt(index));
  }

  clear(): void {
    for (const shape of this.toArray().reverse()) if (!this.isGone(shape)) removeShape(shape);
    this.parentGroup?.fitChildren();
  }

  /** @internal */
  items(): readonly AnyShape[] {
    return this.#shapes.of(this.#container.element);
  }

  /** @internal */
  override positions(): Positions<AnyShape> {
    return this.#shapes.positionsIn(this.#container.element);
  }

  /** @internal */
  override isGone({ element }: AnyShape): boolean {
    return element.isDiscarded;
  }

  /** @internal Inserts a new shape under a free id and a name made of `stem`. */
  place(index: number, element: XmlElement, stem: string): AnyShape {
    this.successorAt(index);
    const id = this.tree.takeId();
    const shape = shapesOf(element)[0] ?? element;
    editAlike(shape, "identity", { id: String(id), name: `${stem} ${id - 1}` }, identify);
    return this.adopt(index, element, id);
  }

  /** @internal Inserts a shape, or the alternate content around one, as it is. The `id` of a new one spares reading it. */
  adopt(index: number, element: XmlElement, id?: number): AnyShape {
    const successor = this.at(index);
    insertChildBefore(this.#container.ensure(), element, successor && outermostOf(successor.element));
    const shape = this.tree.viewOf(shapesOf(element)[0] ?? element, id);
    this.parentGroup?.fitChildren(shape);
    return shape;
  }

  #addMedia(kind: MediaKind, bounds: Rectangle, clip: MediaSource, options: MediaOptions): MediaFrame {
    const element = createPicture("rect", bounds);
    this.#container.anchor.touch();
    const target = targetFor(this.tree.slide, kind, clip, options);
    const frame = this.place(this.length, element, kind === "video" ? "Video" : "Audio") as MediaFrame;
    Media.create(frame, kind, target, options);
    return frame;
  }

  #own(shapes: AnyShape | Iterable<AnyShape>): AnyShape[] {
    const list = [
      ...new Set<unknown>(Symbol.iterator in Object(shapes) ? (shapes as Iterable<AnyShape>) : [shapes]),
    ];
    return list.map((shape) => {
      if (shape instanceof Shape) shape.checkLive();
      if (!(shape instanceof Shape) || shape.siblings !== this)
        throw invalidValue("shape", "a shape of this collection", shape);
      return shape.self;
    });
  }
}
