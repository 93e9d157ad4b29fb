import type { EffectivePictureFill, Rectangle } from "@deckwright/slides";
import type { Artwork } from "../images/artwork.ts";
import { about, scaling, translation } from "../scene/matrix.ts";
import { clamp } from "../scene/numbers.ts";
import { rectangle } from "../scene/paths.ts";
import { anchorOf, insetByPercent, sized } from "../scene/rectangles.ts";
import { clipped, type Path, type SceneNode, type Tile, transformed } from "../scene/scene.ts";
import type { LayoutContext } from "./context.ts";
import { crossedBox } from "./stand-in.ts";

/** In points. Smaller tiles cannot be seen, and larger ones take all the memory there is. */
const [SMALLEST_TILE, LARGEST_TILE] = [0.25, 3000];
const OVERLAP = 0.5;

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
  const coversBox =
    Math.max(
      fill.stretchOffsetLeft,
      fill.stretchOffsetTop,
      fill.stretchOffsetRight,
      fill.stretchOffsetBottom,
    ) <= 0;
  const picture = uncropped(artwork, fill, target);
  return clipped(path, coversBox ? picture : clipped(rectangle(target), picture));
}

function keptOf({ cropLeft, cropTop, cropRight, cropBottom }: EffectivePictureFill): Rectangle {
  return insetByPercent(sized({ width: 1, height: 1 }), cropLeft, cropTop, cropRight, cropBottom);
}

/** A whole picture, placed so that what its crop leaves fills a box. */
function uncropped(artwork: Artwork, fill: EffectivePictureFill, box: Rectangle): SceneNode[] {
  const kept = keptOf(fill);
  if (Math.min(kept.width, kept.height, box.width, box.height) <= 0) return [];
  const [width, height] = [box.width / kept.width, box.height / kept.height];
  return artwork.draw(
    { x: box.x - kept.x * width, y: box.y - kept.y * height, width, height },
    fill.opacity / 100,
  );
}

function tileOf(artwork: Artwork, fill: EffectivePictureFill, box: Rectangle): Tile {
  const kept = keptOf(fill);
  const [width = 0, height = 0] = [
    artwork.width * kept.width * fill.tileScaleX,
    artwork.height * kept.height * fill.tileScaleY,
  ].map((length) => clamp(Math.abs(length) / 100, SMALLEST_TILE, LARGEST_TILE));
  const [columns, rows] = [
    fill.tileFlip.includes("x") ? [1, -1] : [1],
    fill.tileFlip.includes("y") ? [1, -1] : [1],
  ];
  // Mirrored copies overlap a little, or a seam would show between them.
  const cell = sized({
    width: width + OVERLAP * (columns.length - 1),
    height: height + OVERLAP * (rows.length - 1),
  });
  const one =
    kept.width === 1 && kept.height === 1
      ? uncropped(artwork, fill, cell)
      : clipped(rectangle(cell), uncropped(artwork, fill, cell));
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
