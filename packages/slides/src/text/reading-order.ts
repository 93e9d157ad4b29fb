import type { AnyShape, ShapeCollection, Slide } from "@deckwright/pml";

/** What repeats on every slide, and says nothing of this one. */
const FURNITURE = new Set<string | undefined>(["dt", "ftr", "hdr", "sldNum"]);

/** How far apart the tops of two shapes may be, in points, for them to read as one row. */
const SAME_ROW = 12;

/** A slide's shapes other than its title and footers: from top to bottom, then left to right, each group as one. */
export function inReadingOrder(slide: Slide): AnyShape[] {
  const { title } = slide;
  return arrange(slide.shapes).filter((shape) => shape !== title && !FURNITURE.has(shape.placeholder?.type));
}

function arrange(shapes: ShapeCollection): AnyShape[] {
  const placed = shapes.toArray().map((shape) => {
    const { x = 0, y = 0 } = shape.getAbsoluteFrame() ?? {};
    return { shape, x, y, row: y };
  });
  let row = -Infinity;
  for (const item of placed.sort((first, second) => first.y - second.y))
    item.row = row = item.y - row > SAME_ROW ? item.y : row;
  return placed
    .sort((first, second) => first.row - second.row || first.x - second.x)
    .flatMap(({ shape }) => (shape.kind === "group" ? [shape, ...arrange(shape.shapes)] : shape));
}
