import { createRequire } from "node:module";
import type * as Resvg from "@resvg/resvg-js";
import type * as Utif from "utif2";
import { type Bitmap, checkPixelCount, dataUrlOf, type Pixels } from "./bitmap.ts";

const require = createRequire(import.meta.url);

export const NO_FONTS: Resvg.ResvgRenderOptions = { font: { loadSystemFonts: false }, logLevel: "off" };

/** Loaded on first use, since most PDFs and SVGs need no rasteriser. */
export function resvg(): typeof Resvg {
  return require(resvgPath()) as typeof Resvg;
}

export function resvgPath(): string {
  return require.resolve("@resvg/resvg-js");
}

export function rasterize(svg: string): Pixels {
  const { width, height, pixels: data } = new (resvg().Resvg)(svg, NO_FONTS).render();
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    if (alpha === 0 || alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++)
      data[channel] = Math.min(((data[channel] ?? 0) * 255) / alpha + 0.5, 255);
  }
  return { width, height, data };
}

/** Of a PNG, JPEG or GIF file. */
export function pixelsOf(
  file: Pick<Bitmap, "bytes" | "width" | "height"> & { readonly format: string },
): Pixels {
  checkPixelCount(file.width, file.height);
  const size = `width="${file.width}" height="${file.height}"`;
  return rasterize(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}><image ${size} image-rendering="optimizeSpeed" href="${dataUrlOf(file)}"/></svg>`,
  );
}

export function decodeTiff(file: Buffer, width: number, height: number): Pixels {
  checkPixelCount(width, height);
  const utif = require("utif2") as typeof Utif;
  const [page] = utif.decode(file);
  if (page === undefined) throw new Error("it has no pages");
  utif.decodeImage(file, page);
  return { width: page.width, height: page.height, data: utif.toRGBA8(page) };
}

/** Averages blocks of pixels. The rasteriser only samples, which makes a much reduced picture grainy. */
export function reduced(source: Pixels, width: number, height: number): Pixels {
  const data = new Uint8Array(4 * width * height);
  const edge = (index: number, from: number, to: number): number => Math.floor((index * from) / to);
  for (let y = 0, to = 0; y < height; y++) {
    const [top, bottom] = [edge(y, source.height, height), edge(y + 1, source.height, height)];
    for (let x = 0; x < width; x++, to += 4) {
      const [left, right] = [edge(x, source.width, width), edge(x + 1, source.width, width)];
      let [red, green, blue, opacity] = [0, 0, 0, 0];
      for (let row = top; row < bottom; row++) {
        for (let at = 4 * (row * source.width + left), end = at + 4 * (right - left); at < end; at += 4) {
          const alpha = source.data[at + 3] ?? 0;
          red += alpha * (source.data[at] ?? 0);
          green += alpha * (source.data[at + 1] ?? 0);
          blue += alpha * (source.data[at + 2] ?? 0);
          opacity += alpha;
        }
      }
      data[to] = red / opacity + 0.5;
      data[to + 1] = green / opacity + 0.5;
      data[to + 2] = blue / opacity + 0.5;
      data[to + 3] = opacity / ((right - left) * (bottom - top)) + 0.5;
    }
  }
  return { width, height, data };
}
