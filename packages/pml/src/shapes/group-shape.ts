import { GroupShapeLock, type Rectangle, ShapeFrame } from "@deckwright/dml";
import { formatRectangle, readChildSpace, writeRectangle } from "@deckwright/dml/internal";
import { nested } from "@deckwright/opc/internal";
import { boundsOf, frameOutside, type GroupSpace, unionOf } from "./placement.ts";
import type { ShapeCollection } from "./shape-collection.ts";
import { Shape } from "./shape.ts";

const NO_BOUNDS: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

/** Shapes that move, turn and scale as one (`p:grpSp`). Its bounds follow its children. */
export class GroupShape extends Shape {
  readonly kind: "group" = "group";
  @nested("p:nvGrpSpPr/p:cNvGrpSpPr/a:grpSpLocks", GroupShapeLock)
  declare readonly groupShapeLock: GroupShapeLock;
  #shapes: ShapeCollection | undefined;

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

  /** @internal */
  get space(): GroupSpace {
    return { frame: this.frame ?? new ShapeFrame(0, 0, 0, 0), children: this.childBounds };
  }

  /** @internal */
  override setFrame(frame: ShapeFrame | undefined): void {
    const { childBounds } = this;
    super.setFrame(frame);
    if (frame !== undefined) this.#setChildBounds(childBounds);
  }

  /** @internal */
  override afterReshape(): void {
    for (const child of this.shapes) child.afterReshape();
  }

  /** @internal Moves the bounds around the children, which stay where they show. Given a new child, they only grow. */
  fitChildren(added?: Shape): void {
    const isFirst = added !== undefined && this.shapes.length === 1;
    const moved = (added === undefined ? this.shapes.toArray() : [added]).filter(
      (child) => !isEmptyGroup(child),
    );
    const boxes = moved.flatMap(({ frame }) => (frame === undefined ? [] : boundsOf(frame)));
    if (boxes.length === 0) return;
    const hadBounds =
      !isFirst && this.shapes.items().some((child) => child !== added && !isEmptyGroup(child));
    const bounds = unionOf(added !== undefined && hadBounds ? [...boxes, this.childBounds] : boxes);
    const inside = new ShapeFrame(bounds.x, bounds.y, bounds.width, bounds.height);
    super.setFrame(hadBounds ? frameOutside(this.space, inside) : inside);
    this.#setChildBounds(bounds);
    this.parentGroup?.fitChildren(this.parentGroup.shapes.length === 1 ? this : undefined);
  }

  #setChildBounds(bounds: Rectangle): void {
    writeRectangle(this.transform, formatRectangle(bounds), "a:chOff", "a:chExt");
  }
}

function isEmptyGroup(shape: Shape): boolean {
  return shape instanceof GroupShape && shape.shapes.items().every(isEmptyGroup);
}
