import { setImmediate } from "node:timers/promises";
import type { Slide } from "@deckwright/slides";
import { SlideLayouter } from "./layout/slide.ts";
import { checkOutputSize, checkPixels } from "./limits.ts";
import { checkOptions, checkSlide, type PictureOptions } from "./options.ts";
import { sceneToPng } from "./png/rasterize.ts";
import { sized } from "./scene/rectangles.ts";
import { type PixelSize, svgDocument } from "./svg/document.ts";

const PIXELS_PER_POINT = 96 / 72;

/** A slide as an SVG file that needs no fonts and refers to nothing outside itself. */
export async function renderSvg(slide: Slide, options: PictureOptions = {}): Promise<string> {
  const size = pictureSizeOf(slide, options);
  await setImmediate();
  const scene = new SlideLayouter(options).layOut(slide);
  const svg = svgDocument(scene.children, sized(scene), size, {
    isInteractive: true,
    idPrefix: `s${slide.slideId}-`,
  });
  checkOutputSize(Buffer.byteLength(svg), options);
  return svg;
}

/**
 * A slide as a PNG file.
 *
 * @example
 * await writeFile("cover.png", await renderPng(pres.slides[0], { width: 1280 }));
 */
export async function renderPng(slide: Slide, options: PictureOptions = {}): Promise<Buffer> {
  const size = pictureSizeOf(slide, options);
  checkPixels(size);
  const png = await sceneToPng(new SlideLayouter(options).layOut(slide), size);
  checkOutputSize(png.length, options);
  return png;
}

function pictureSizeOf(slide: Slide, options: PictureOptions): PixelSize {
  checkSlide(slide);
  checkOptions(options);
  const { size } = slide.presentation.slideSize;
  const { width = Math.round(size.width * PIXELS_PER_POINT) } = options;
  return { width, height: Math.max(Math.round((width * size.height) / size.width), 1) };
}
