import type { Face } from "../fonts/face.ts";
import { type Bitmap, dataUrlOf } from "../images/bitmap.ts";
import { boundsOf, boundsOfNode, reachOf } from "../scene/bounds.ts";
import {
  compose,
  IDENTITY,
  invert,
  type Matrix,
  onto,
  scaleOf,
  scaling,
  translation,
} from "../scene/matrix.ts";
import { decimals, factors } from "../scene/numbers.ts";
import { transformPath } from "../scene/paths.ts";

import {
  clipped,
  type EffectNode,
  type GroupNode,
  type ImageNode,
  type Link,
  type Paint,
  type SceneNode,
  type Stroke,
  type TextNode,
  outlineOfText,
  outlinesOf,
} from "../scene/scene.ts";
import { primitivesFor } from "./filters.ts";
import { type Attributes, escaped, hexOf, opacityOf, pathData, tag } from "./markup.ts";
import { copiesOfHugeTile, insideLayer, isSeen, regionOf, tetherFor, type Viewport } from "./viewport.ts";

export interface SvgOptions {
  /** Keeps the ids apart from those of other pictures in the same page. */
  readonly idPrefix?: string;
  /** Adds links, descriptions and text that can be selected. */
  readonly isInteractive?: boolean;
  /** Where a link to a slide leads, if anywhere. */
  readonly addressOfSlide?: (slideNumber: number) => string | undefined;
  /** For a rasteriser: thin lines become one pixel wide, and this may swap a bitmap for one of the size that shows. */
  readonly fitBitmap?: (bitmap: Bitmap, width: number, height: number) => Bitmap;
}

/** The size at which each glyph is defined. */
const EM = 1000;

const matrixText = (matrix: Matrix): string => `matrix(${factors(matrix)})`;

/** Writes nodes as SVG elements. Glyphs, pictures and paints are defined once, however many slides use them. */
export class SvgWriter {
  readonly #options: SvgOptions;
  readonly #ids = new Map<string | Bitmap, string>();
  readonly #glyphs = new Map<Face, Map<number, string | undefined>>();
  #definitions = "";

  constructor(options: SvgOptions) {
    this.#options = options;
  }

  /** What the elements so far refer to. */
  get definitions(): string {
    return this.#definitions;
  }

  write(nodes: readonly SceneNode[], view: Viewport): string {
    return nodes.map((node) => (isSeen(boundsOfNode(node), view) ? this.#node(node, view) : "")).join("");
  }

  #node(node: SceneNode, view: Viewport): string {
    switch (node.kind) {
      case "path": {
        const copies = this.#options.fitBitmap && copiesOfHugeTile(node, view);
        if (copies) return this.write([...clipped(node.path, copies), { ...node, fill: undefined }], view);
        const rule = node.fill === undefined || node.nonZero === true ? undefined : "evenodd";
        return tag("path", {
          d: pathData(node.path),
          ...this.#paint("fill", node.fill, view),
          "fill-rule": rule,
          ...this.#stroke(node.stroke, view),
        });
      }
      case "text":
        return this.#text(node, view);
      case "image":
        return this.#image(node, view);
      case "group":
        return this.#group(node, view);
      case "effect":
        return this.#effect(node, view);
    }
  }

  #group({ children, transform, clip, link, description }: GroupNode, view: Viewport): string {
    const matrix = compose(view.matrix, transform ?? IDENTITY);
    if (invert(matrix) === undefined) return "";
    const isLive = this.#options.isInteractive === true && view.isEcho !== true;
    const clipPath =
      clip && this.#url("clipPath", {}, tag("path", { d: pathData(clip), "clip-rule": "evenodd" }));
    const label = isLive && description !== undefined && { role: "group", "aria-label": description };
    const inner = clip ? insideLayer(boundsOf(children), { ...view, matrix }) : { ...view, matrix };
    const group = tag(
      "g",
      { transform: transform && matrixText(transform), "clip-path": clipPath, ...label },
      (clip ? this.#tether(inner) : "") + this.write(children, inner),
    );
    return isLive && link !== undefined ? this.#link(link, group) : group;
  }

  #link(link: Link, content: string): string {
    const href = "url" in link ? link.url : this.#options.addressOfSlide?.(link.slideNumber);
    const tooltip = link.tooltip === undefined ? "" : tag("title", {}, escaped(link.tooltip));
    return href === undefined
      ? content
      : tag(
          "a",
          { href, ...("url" in link && { target: "_blank", rel: "noopener noreferrer" }) },
          tooltip + content,
        );
  }

  #text(node: TextNode, view: Viewport): string {
    const { face, size, x, y, fill, text } = node;
    const scale = size / EM;
    const matrix = compose(translation(x, y), scaling(scale));
    const back = invert(matrix);
    if (back === undefined) return "";
    const stroke = outlineOfText(node);
    const outline = stroke && {
      ...this.#stroke(stroke, view, back),
      "stroke-width": stroke.width / scale,
    };
    const isPlain = [fill, stroke?.paint].every((paint) => paint === undefined || paint.kind === "color");
    // Each `use` would start a gradient anew, so such text is one path.
    const glyphs = isPlain
      ? node.glyphs.map(({ id, ...at }) => {
          const href = this.#glyph(face, id);
          return href === undefined
            ? ""
            : tag("use", { href, x: Math.round(at.x / scale), y: Math.round(at.y / scale) || undefined });
        })
      : [tag("path", { d: pathData(transformPath(back, outlinesOf(node))) })];
    const shown = tag(
      "g",
      { transform: matrixText(matrix), ...this.#paint("fill", fill, view, back), ...outline },
      glyphs.join(""),
    );
    if (this.#options.isInteractive !== true || view.isEcho === true) return shown;
    const attributes = {
      x,
      y,
      "font-size": size,
      textLength: Math.max(node.width, 0),
      lengthAdjust: "spacingAndGlyphs",
      "fill-opacity": 0,
      "xml:space": "preserve",
    };
    return shown + tag("text", attributes, escaped(text));
  }

  #glyph(face: Face, id: number): string | undefined {
    const known = this.#glyphs.get(face) ?? new Map<number, string | undefined>();
    if (!known.has(id)) {
      const d = pathData(face.outlineOf(id, EM), 1);
      this.#glyphs.set(face, known.set(id, d === "" ? undefined : `#${this.#define("path", { d })}`));
    }
    return known.get(id);
  }

  #image({ bitmap: original, box, opacity = 1 }: ImageNode, view: Viewport): string {
    const [a, b, c, d] = compose(view.matrix, onto(box));
    const bitmap = this.#options.fitBitmap?.(original, Math.hypot(a, b), Math.hypot(c, d)) ?? original;
    const { width, height } = bitmap;
    const id =
      this.#ids.get(bitmap) ??
      this.#add(bitmap, "image", { width, height, preserveAspectRatio: "none", href: dataUrlOf(bitmap) });
    const image = tag("use", {
      href: `#${id}`,
      transform: matrixText(compose(onto(box), scaling(1 / width, 1 / height))),
    });
    return opacity < 1 ? tag("g", { opacity }, this.#tether(insideLayer(box, view)) + image) : image;
  }

  #tether(view: Viewport): string {
    return this.#options.fitBitmap === undefined ? "" : tetherFor(view);
  }

  #effect(node: EffectNode, view: Viewport): string {
    const { effect } = node;
    const region = regionOf(node, view);
    if (region === undefined) return "";
    const isEcho = view.isEcho === true || (effect.type !== "blur" && effect.type !== "softEdge");
    const inner = insideLayer(boundsOfNode(node), view);
    const margin = (view.margin ?? 0) + reachOf(effect) * scaleOf(view.matrix);
    const content = this.#tether(inner) + this.write(node.children, { ...inner, isEcho, margin });
    if (effect.type === "fade") {
      const mask = this.#url(
        "mask",
        { maskUnits: "userSpaceOnUse", ...region },
        tag("rect", { ...region, ...this.#paint("fill", effect.mask, view) }),
      );
      return tag("g", { mask }, content);
    }
    const filter = this.#url(
      "filter",
      { filterUnits: "userSpaceOnUse", ...region, "color-interpolation-filters": "sRGB" },
      primitivesFor(effect),
    );
    return tag("g", { filter }, content);
  }

  #stroke(stroke: Stroke | undefined, view: Viewport, before?: Matrix): Attributes {
    if (stroke === undefined) return {};
    const thinnest = this.#options.fitBitmap === undefined ? 0 : 1 / scaleOf(view.matrix);
    return {
      ...this.#paint("stroke", stroke.paint, view, before),
      "stroke-width": Math.max(stroke.width, thinnest),
      "stroke-linecap": stroke.cap,
      "stroke-linejoin": stroke.join,
      "stroke-miterlimit": stroke.join === "miter" ? stroke.miterLimit : undefined,
      "stroke-dasharray": stroke.dashes && decimals(stroke.dashes),
    };
  }

  /** @param before Takes the paint's coordinates to those of the element. */
  #paint(
    property: "fill" | "stroke",
    paint: Paint | undefined,
    view: Viewport,
    before: Matrix = IDENTITY,
  ): Attributes {
    if (paint === undefined) return { [property]: "none" };
    if (paint.kind === "color")
      return { [property]: hexOf(paint.color), [`${property}-opacity`]: opacityOf(paint.color) };
    const transform = matrixText(compose(before, paint.transform));
    if (paint.kind === "tile") {
      const content = this.write(paint.children, {
        matrix: compose(view.matrix, paint.transform),
        isEcho: true,
      });
      return {
        [property]: this.#url(
          "pattern",
          {
            patternUnits: "userSpaceOnUse",
            width: paint.width,
            height: paint.height,
            patternTransform: transform,
          },
          content,
        ),
      };
    }
    const stops = paint.stops.map(({ position, color }) =>
      tag("stop", { offset: position, "stop-color": hexOf(color), "stop-opacity": opacityOf(color) }),
    );
    const extent = paint.kind === "linear" ? { x1: 0, x2: 1 } : { cx: 0, cy: 0, r: 1 };
    return {
      [property]: this.#url(
        `${paint.kind}Gradient`,
        { gradientUnits: "userSpaceOnUse", ...extent, gradientTransform: transform },
        stops.join(""),
      ),
    };
  }

  #url(name: string, attributes: Attributes, content: string): string {
    return `url(#${this.#define(name, attributes, content)})`;
  }

  #define(name: string, attributes: Attributes, content?: string): string {
    const key = tag(name, attributes, content);
    return this.#ids.get(key) ?? this.#add(key, name, attributes, content);
  }

  #add(key: string | Bitmap, name: string, attributes: Attributes, content?: string): string {
    const id = `${this.#options.idPrefix ?? "d"}${this.#ids.size.toString(36)}`;
    this.#ids.set(key, id);
    this.#definitions += tag(name, { id, ...attributes }, content);
    return id;
  }
}
