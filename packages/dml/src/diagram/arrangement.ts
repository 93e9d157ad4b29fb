// Where each family puts its shapes, in points from the diagram's top left.

import type { Rectangle } from "../geometry/geometry.ts";
import { largest } from "../geometry/numbers.ts";
import { centerOf, inset, type Extent } from "../geometry/rectangles.ts";
import type { SmartArtLayout } from "./families.ts";
import { branchOf, idOf, type OutlineNode } from "./outline.ts";

export const LARGEST_TEXT = 28;
export const SMALLEST_TEXT = 5;

/** Between neighbours, as a share of a node's size. */
export const GAPS: Readonly<Record<SmartArtLayout, number>> = {
  list: 0.12,
  process: 0.3,
  cycle: 0.35,
  hierarchy: 0.15,
  pyramid: 0,
  matrix: 0.03,
};

/** As shares of a box's width: its height, and the room between levels. */
export const TREE_BOX = { height: 0.6, drop: 0.3 } as const;

export interface Figure {
  /** Its label in the diagram's style and colours. */
  readonly style: string;
  readonly box: Rectangle;
  /** A line runs down, across and down again, from the top left of its box unless it is flipped. */
  readonly shape: "roundRect" | "ellipse" | "trapezoid" | "rightArrow" | "line";
  readonly adjustment?: number;
  readonly rotation?: number;
  readonly isFlipped?: boolean;
  readonly textBox?: Rectangle;
  /** The nodes whose text it shows. */
  readonly nodes?: readonly OutlineNode[];
}

/** One use of a layout node of the definition. */
export interface Placement {
  readonly name: string;
  /** The point that it is there for. */
  readonly id: string | undefined;
  readonly figure?: Figure;
  readonly members?: readonly Placement[];
}

type Arrange = (nodes: readonly OutlineNode[], size: Extent, gap: number) => Placement[];

/** How many nodes long a row of them is, with its gaps. */
const spanOf = (count: number, gap: number): number => count + gap * (count - 1);

function around(x: number, y: number, width: number, height: number = width): Rectangle {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function card(node: OutlineNode, box: Rectangle, changes?: Partial<Figure>): Placement {
  const textBox = inset(box, 0.03 * Math.min(box.width, box.height));
  return {
    name: "node",
    id: idOf(node.point),
    figure: {
      style: "node1",
      shape: "roundRect",
      adjustment: 0.1,
      box,
      textBox,
      nodes: branchOf(node),
      ...changes,
    },
  };
}

function after({ link }: OutlineNode, box?: Rectangle, rotation?: number): Placement {
  const id = link?.getAttribute("sibTransId");
  return box === undefined
    ? { name: "gap", id }
    : { name: "arrow", id, figure: { style: "sibTrans2D1", shape: "rightArrow", box, rotation } };
}

function grid(nodes: readonly OutlineNode[], size: Extent, columns: number, gap: number): Placement[] {
  const rows = Math.ceil(nodes.length / columns);
  const space = gap * Math.min(size.width / spanOf(columns, gap), size.height / spanOf(rows, gap));
  const [across, down] = [(size.width + space) / columns, (size.height + space) / rows];
  const boxAt = (index: number): Rectangle => ({
    x: (index % columns) * across,
    y: Math.floor(index / columns) * down,
    width: across - space,
    height: down - space,
  });
  return nodes.flatMap((node, index) => [card(node, boxAt(index)), after(node)]).slice(0, -1);
}

const process: Arrange = (nodes, size, gap) => {
  const width = size.width / spanOf(nodes.length, gap);
  const [height, middle, space] = [Math.min(size.height, width), size.height / 2, gap * width];
  const placements = nodes.flatMap((node, index) => {
    const left = index * (width + space);
    return [
      card(node, around(left + width / 2, middle, width, height)),
      after(node, around(left + width + space / 2, middle, 0.6 * space, Math.min(0.7 * space, height))),
    ];
  });
  return placements.slice(0, -1);
};

const cycle: Arrange = (nodes, size, gap) => {
  const { length } = nodes;
  const step = (2 * Math.PI) / length;
  // In diameters of a node, from the middle of the ring.
  const radius = length === 1 ? 0 : (1 + gap) / (2 * Math.sin(step / 2));
  const right = radius * largest(nodes.map((_, index) => Math.sin(index * step)));
  const bottom = radius * largest(nodes.map((_, index) => -Math.cos(index * step)));
  const unit = Math.min(size.width / (2 * right + 1), size.height / (radius + bottom + 1));
  const at = (index: number, distance: number, width: number, height?: number): Rectangle =>
    around(
      size.width / 2 + unit * distance * Math.sin(index * step),
      size.height / 2 + unit * ((radius - bottom) / 2 - distance * Math.cos(index * step)),
      unit * width,
      height && unit * height,
    );
  // The two arrows between two nodes stand side by side.
  const arrowRadius = Math.max(radius * Math.cos(step / 2), gap * 0.6);
  const placements = nodes.flatMap((node, index) => [
    card(node, at(index, radius, 1), {
      shape: "ellipse",
      adjustment: undefined,
      textBox: at(index, radius, Math.SQRT1_2),
    }),
    after(node, at(index + 0.5, arrowRadius, 0.6 * gap, 0.7 * gap), (360 * (index + 0.5)) / length),
  ]);
  return length === 1 ? placements.slice(0, 1) : placements;
};

const pyramid: Arrange = (nodes, size) => {
  const [widening, height] = [size.width / nodes.length, size.height / nodes.length];
  return nodes.map((node, index) => {
    const box = around(size.width / 2, (index + 0.5) * height, (index + 1) * widening, height);
    const adjustment = widening / 2 / (Math.min(box.width, height) || 1);
    // The tip has room only in its lower part.
    const textBox =
      index === 0 ? inset(box, widening / 3, height / 3, widening / 3, 0) : inset(box, widening / 2, 0);
    return {
      name: "tier",
      id: idOf(node.point),
      members: [card(node, box, { shape: "trapezoid", adjustment, textBox })],
    };
  });
};

const hierarchy: Arrange = (nodes, size, gap) => {
  // Each leaf has a column, and a parent stands midway between its first and last child.
  const columns = new Map<OutlineNode | undefined, number>();
  const all = nodes.flatMap(branchOf);
  for (const node of all) if (node.children.length === 0) columns.set(node, columns.size);
  const across = spanOf(columns.size, gap);
  const columnOf = (node: OutlineNode | undefined): number => columns.get(node) ?? 0;
  for (const node of all.toReversed())
    if (!columns.has(node))
      columns.set(node, (columnOf(node.children[0]) + columnOf(node.children.at(-1))) / 2);

  const pitch = TREE_BOX.height + TREE_BOX.drop;
  const down = largest(all.map(({ depth }) => depth)) * pitch + TREE_BOX.height;
  const unit = Math.min(size.width / across, size.height / down);
  const boxOf = (node: OutlineNode): Rectangle => ({
    x: size.width / 2 + unit * (columnOf(node) * (1 + gap) - across / 2),
    y: size.height / 2 + unit * (node.depth * pitch - down / 2),
    width: unit,
    height: unit * TREE_BOX.height,
  });
  const line = (parent: OutlineNode, child: OutlineNode): Placement => {
    const [from, to, height] = [centerOf(boxOf(parent)), centerOf(boxOf(child)), unit * TREE_BOX.drop];
    const box = around((from.x + to.x) / 2, (from.y + to.y) / 2, Math.abs(to.x - from.x), height);
    const figure: Figure = { style: "parChTrans1D2", shape: "line", box, isFlipped: to.x < from.x };
    return { name: "line", id: child.link?.getAttribute("parTransId"), figure };
  };
  const branch = (node: OutlineNode): Placement => {
    const [id, members] = [
      idOf(node.point),
      node.children.flatMap((child) => [line(node, child), branch(child)]),
    ];
    return {
      name: "branch",
      id,
      members: [card(node, boxOf(node), { nodes: [node] }), { name: "members", id, members }],
    };
  };
  return nodes.map(branch);
};

const ARRANGERS: Readonly<Record<SmartArtLayout, Arrange>> = {
  list: (nodes, size, gap) => grid(nodes, size, 1, gap),
  matrix: (nodes, size, gap) => grid(nodes, size, Math.min(nodes.length, 2), gap),
  process,
  cycle,
  pyramid,
  hierarchy,
};

export function arrange(family: SmartArtLayout, { point, children }: OutlineNode, size: Extent): Placement {
  return { name: "diagram", id: idOf(point), members: ARRANGERS[family](children, size, GAPS[family]) };
}

/** A placement and all within it. */
export function placementsIn(top: Placement, found: Placement[] = []): Placement[] {
  found.push(top);
  for (const member of top.members ?? []) placementsIn(member, found);
  return found;
}
