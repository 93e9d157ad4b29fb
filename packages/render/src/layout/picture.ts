import type { EffectivePictureFill, Rectangle } from "@deckwright/slides";
import type { Artwork } from "../images/artwork.ts";
import { about, scaling, translation } from "../scene/matrix.ts";
import { rectangle } from "../scene/paths.ts";
import { anchorOf, insetByPercent, sized } from "../scene/rectangles.ts";
import { clipped, type Path, type SceneNode, type Tile, transformed } from "../scene/scene.ts";
import type { LayoutContext } from "./context.ts";
import { crossedBox } from "./stand-in.ts";

/** In points. Smaller tiles cannot be seen, and take long to draw. */
const SMALLEST_TILE = 0.25;

/** A picture inside a path. */
export function layOutPicture(
  path: Path,
  fill: EffectivePictureFill,
  box: Rectangle,
  context: LayoutContext,
): SceneNode[] {
  const artwork = context.gallery.open(fill, context.warn);
  if (artwork === undefined) return clipped(path, crossedBox(box, "Picture", context));
  if (fill.pictureFillMode === "tile") return [{ kind: "path", path, fill: tileOf(artwork, fill, box) }];
  const target = insetByPercent(
    box,
    fill.stretchOffsetLeft,
    fill.stretchOffsetTop,
    fill.stretchOffsetRight,
    fill.stretchOffsetBottom,
  );
  return clipped(path, cropped(artwork, fill, target));
}

function keptOf({ cropLeft, cropTop, cropRight, cropBottom }: EffectivePictureFill): Rectangle {
  return insetByPercent(sized({ width: 1, height: 1 }), cropLeft, cropTop, cropRight, cropBottom);
}

/** What is left of a picture after its crop, stretched over a box. */
function cropped(artwork: Artwork, fill: EffectivePictureFill, box: Rectangle): SceneNode[] {
  const kept = keptOf(fill);
  if (Math.min(kept.width, kept.height, box.width, box.height) <= 0) return [];
  const [width, height] = [box.width / kept.width, box.height / kept.height];
  const nodes = artwork.draw(
    { x: box.x - kept.x * width, y: box.y - kept.y * height, width, height },
    fill.opacity / 100,
  );
  return kept.width === 1 && kept.height === 1 ? nodes : clipped(rectangle(box), nodes);
}

function tileOf(artwork: Artwork, fill: EffectivePictureFill, box: Rectangle): Tile {
  const kept = keptOf(fill);
  const width = Math.max(Math.abs((artwork.width * kept.width * fill.tileScaleX) / 100), SMALLEST_TILE);
  const height = Math.max(Math.abs((artwork.height * kept.height * fill.tileScaleY) / 100), SMALLEST_TILE);
  const [columns, rows] = [
    fill.tileFlip.includes("x") ? [1, -1] : [1],
    fill.tileFlip.includes("y") ? [1, -1] : [1],
  ];
  const one = cropped(artwork, fill, sized({ width, height }));
  const [outer, inner] = [
    anchorOf(box, fill.tileAlignment),
    anchorOf(sized({ width, height }), fill.tileAlignment),
  ];
  return {
    kind: "tile",
    width: width * columns.length,
    height: height * rows.length,
    transform: translation(outer.x - inner.x + fill.tileOffsetX, outer.y - inner.y + fill.tileOffsetY),
    children: columns.flatMap((x) =>
      rows.flatMap((y) => transformed(about({ x: width, y: height }, scaling(x, y)), one)),
    ),
  };
}
