import type { Rectangle } from "@deckwright/slides";
import type { Bitmap } from "../images/bitmap.ts";
import { NO_FONTS, pixelsOf, reduced, resvg } from "../images/pixels.ts";
import { encodePng } from "../images/png.ts";
import { sized } from "../scene/rectangles.ts";
import type { Scene, SceneNode } from "../scene/scene.ts";
import { type PixelSize, svgDocument } from "../svg/document.ts";

/** Up to this reduction, sampling is as good as averaging. */
const GENTLE_REDUCTION = 1.5;

const reductions = new WeakMap<Bitmap, Bitmap>();

/** The rasteriser works on another thread. */
export async function sceneToPng(scene: Scene, size: PixelSize): Promise<Buffer> {
  const svg = svgForPixels(scene.children, sized(scene), size);
  return (await resvg().renderAsync(svg, NO_FONTS)).asPng();
}

/** What to hand the rasteriser for a rectangle of some nodes. */
export function svgForPixels(nodes: readonly SceneNode[], box: Rectangle, size: PixelSize): string {
  return svgDocument(nodes, box, size, { fitBitmap });
}

function fitBitmap(bitmap: Bitmap, across: number, down: number): Bitmap {
  if (bitmap.width < GENTLE_REDUCTION * across && bitmap.height < GENTLE_REDUCTION * down) return bitmap;
  const [width, height] = [
    Math.min(Math.ceil(across), bitmap.width) || 1,
    Math.min(Math.ceil(down), bitmap.height) || 1,
  ];
  const last = reductions.get(bitmap);
  const fitted =
    last?.width === width && last.height === height
      ? last
      : encodePng(reduced(pixelsOf(bitmap), width, height));
  reductions.set(bitmap, fitted);
  return fitted;
}
