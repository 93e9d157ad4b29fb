import { GroupShapeLock, type Rectangle, ShapeFrame } from "@deckwright/dml";
import { formatRectangle, readChildSpace, writeRectangle } from "@deckwright/dml/internal";
import { DeckwrightError } from "@deckwright/opc";
import { insertChild, nested } from "@deckwright/opc/internal";
import { outermostOf } from "./elements.ts";
import { boundsOf, frameOutside, type GroupSpace, isStorable, unionOf } from "./placement.ts";
import type { ShapeCollection } from "./shape-collection.ts";
import { type AnyShape, Shape } from "./shape.ts";

/** In points: more than storing a coordinate can change it by. */
const ROUNDING = 0.001;
const NO_BOUNDS: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

/** Shapes that move, turn and scale as one (`p:grpSp`). Its bounds follow its children. */
export class GroupShape extends Shape {
  readonly kind: "group" = "group";
  @nested("p:nvGrpSpPr/p:cNvGrpSpPr/a:grpSpLocks", GroupShapeLock)
  declare readonly groupShapeLock: GroupShapeLock;
  #shapes: ShapeCollection | undefined;
  /** A file may state bounds that are wider than the children. */
  #isFitted = false;

  get shapes(): ShapeCollection {
    return (this.#shapes ??= this.tree.childrenOf(this));
  }

  /** The rectangle, in the children's coordinates, that the group's frame shows. */
  get childBounds(): Rectangle {
    return readChildSpace(this.transform.element) ?? this.frame?.rectangle ?? NO_BOUNDS;
  }

  override get connectionSiteCount(): number {
    return 0;
  }

  /** Puts the children in the group's place, each where it shows now, and returns them. The group is removed. */
  ungroup(): AnyShape[] {
    this.checkLive();
    const { element, space } = this;
    if (outermostOf(element) !== element) {
      throw new DeckwrightError(
        "UNSUPPORTED",
        `"${this.name}" cannot be ungrouped: the file holds it in several versions for different viewers`,
      );
    }
    const children = this.shapes.toArray();
    const frames = children.map(({ frame }) => frame && frameOutside(space, frame));
    for (const frame of frames) if (frame !== undefined) formatRectangle(frame);

    const fill = this.properties.element?.children().find(({ localName }) => localName.endsWith("Fill"));
    for (const [index, child] of children.entries()) {
      const own = child.properties.element;
      if (fill !== undefined && own?.child("a:grpFill") !== undefined) insertChild(own, fill.clone());
      element.parent?.insertBefore(outermostOf(child.element), element);
      if (frames[index] !== undefined) child.setFrame(frames[index]);
    }
    this.remove();
    return children;
  }

  /** @internal */
  get space(): GroupSpace {
    return { frame: this.frame ?? new ShapeFrame(0, 0, 0, 0), children: this.childBounds };
  }

  /** @internal */
  override setFrame(frame: ShapeFrame | undefined): void {
    const { childBounds } = this;
    super.setFrame(frame);
    // With nothing to move or scale, the children to come keep the coordinates of the group's siblings.
    if (frame !== undefined) this.#setChildBounds(this.shapes.length === 0 ? frame : childBounds);
  }

  /** @internal Connectors that lie wholly inside have moved with the group. */
  override afterReshape(): void {
    const inside = new Set(this.shapes.descendants());
    const connectors = [...inside].flatMap((shape) =>
      shape.kind === "connector" ? shape : shape.connectors,
    );
    for (const connector of new Set(connectors)) {
      const members = [connector, connector.startShapeConnectedTo, connector.endShapeConnectedTo];
      if (members.some((shape) => shape !== undefined && !inside.has(shape))) connector.reroute();
    }
  }

  /** @internal Moves the bounds around the children, which stay where they show. Given a new child, or one that made no edge, they only grow. */
  fitChildren(added?: Shape): void {
    const children = this.shapes.items();
    const grows = added !== undefined && children.some((child) => child !== added && !isEmptyGroup(child));
    const boxes = (added === undefined ? children : [added]).flatMap((child) => {
      const { frame } = child;
      return frame === undefined || isEmptyGroup(child) ? [] : boundsOf(frame);
    });
    if (boxes.length > 0) {
      const bounds = unionOf(grows ? [...boxes, this.childBounds] : boxes);
      const frame = frameOutside(this.space, new ShapeFrame(bounds.x, bounds.y, bounds.width, bounds.height));
      if (!isStorable(bounds) || !isStorable(frame)) return;
      super.setFrame(frame);
      this.#setChildBounds(bounds);
      this.#isFitted ||= !grows;
    }
    this.parentGroup?.fitChildren();
  }

  /** @internal Whether a child's frame touches no edge of the bounds, so that moving it cannot shrink them. */
  holdsWithin(frame: ShapeFrame): boolean {
    const [box, bounds] = [boundsOf(frame), this.childBounds];
    const gaps = [
      box.x - bounds.x,
      box.y - bounds.y,
      bounds.x + bounds.width - box.x - box.width,
      bounds.y + bounds.height - box.y - box.height,
    ];
    return this.#isFitted && gaps.every((gap) => gap > ROUNDING);
  }

  #setChildBounds(bounds: Rectangle): void {
    writeRectangle(this.transform, formatRectangle(bounds), "a:chOff", "a:chExt");
  }
}

function isEmptyGroup(shape: Shape): boolean {
  return shape instanceof GroupShape && shape.shapes.items().every(isEmptyGroup);
}
