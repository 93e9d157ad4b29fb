import type { PresentationDocument, Rectangle, Slide } from "@deckwright/slides";
import { propertyOf, titleOf } from "../captions.ts";
import type { Face } from "../fonts/face.ts";
import type { Bitmap } from "../images/bitmap.ts";
import { rasterize } from "../images/pixels.ts";
import type { Matrix } from "../scene/matrix.ts";
import { factors } from "../scene/numbers.ts";
import { sized } from "../scene/rectangles.ts";
import type { Link, Scene } from "../scene/scene.ts";
import { type Assets, Canvas } from "./canvas.ts";
import { type Dictionary, Document, type Reference, textString } from "./document.ts";
import { PdfFont } from "./fonts.ts";
import { addBitmap, addPixels } from "./images.ts";

/** A PDF that grows by a page for each slide. */
export class PdfFile implements Assets {
  readonly document: Document = new Document();
  readonly #presentation: PresentationDocument;
  readonly #date: Date;
  readonly #tree = this.document.reserve();
  /** Reserved at the start, so that a link can lead to a later page. */
  readonly #pages: readonly Reference[];
  readonly #slideNumbers: readonly number[];
  readonly #bookmarks: Dictionary[] = [];
  readonly #fonts = new Map<Face, PdfFont>();
  readonly #images = new Map<Bitmap | string, Reference>();
  #pageCount = 0;

  constructor(presentation: PresentationDocument, slides: readonly Slide[], date: Date = new Date()) {
    this.#presentation = presentation;
    this.#date = date;
    this.#slideNumbers = slides.map(({ slideNumber }) => slideNumber);
    // A PDF must have a page.
    this.#pages = Array.from({ length: Math.max(slides.length, 1) }, () => this.document.reserve());
    if (slides.length === 0) this.#addPage({ ...sized(presentation.slideSize.size), children: [] });
  }

  get size(): number {
    return this.document.size;
  }

  add(slide: Slide, scene: Scene): void {
    const [page, title] = [this.#addPage(scene), titleOf(slide)];
    if (title !== undefined) this.#bookmarks.push({ Title: textString(title), Dest: [page, "Fit"] });
  }

  finish(): Buffer {
    const { document } = this;
    for (const font of this.#fonts.values()) font.finish();
    document.fill(this.#tree, { Type: "Pages", Kids: this.#pages, Count: this.#pages.length });
    const [Title, Author, Subject] = (["title", "author", "subject"] as const).map((name) =>
      textString(propertyOf(this.#presentation, name)),
    );
    const CreationDate = Buffer.from(`D:${this.#date.toISOString().replace(/[-T:]|\.\d+/g, "")}`);
    return document.finish({
      Root: document.add({ Type: "Catalog", Pages: this.#tree, Outlines: this.#addOutline() }),
      Info: document.add({ Title, Author, Subject, Producer: Buffer.from("Deckwright"), CreationDate }),
    });
  }

  fontFor(face: Face): PdfFont {
    const font = this.#fonts.get(face) ?? new PdfFont(this.document, face);
    this.#fonts.set(face, font);
    return font;
  }

  imageFor(source: Bitmap | string): Reference {
    const image =
      this.#images.get(source) ??
      (typeof source === "string"
        ? addPixels(this.document, rasterize(source))
        : addBitmap(this.document, source));
    this.#images.set(source, image);
    return image;
  }

  #addPage(scene: Scene): Reference {
    const { document } = this;
    // In PDF, y grows upwards.
    const flip: Matrix = [1, 0, 0, -1, 0, scene.height];
    const canvas = new Canvas(this, sized(scene));
    const content = `${factors(flip)} cm\n${canvas.draw(scene.children, flip)}`;
    return document.fill(this.#pages[this.#pageCount++] ?? document.reserve(), {
      Type: "Page",
      Parent: this.#tree,
      MediaBox: [0, 0, scene.width, scene.height],
      Resources: canvas.resources,
      Contents: document.add({}, content),
      Annots: canvas.links.flatMap(({ link, box }) => this.#addLink(link, box) ?? []),
    });
  }

  #addLink(link: Link, { x, y, width, height }: Rectangle): Reference | undefined {
    const page = "url" in link ? undefined : this.#pages[this.#slideNumbers.indexOf(link.slideNumber)];
    const target =
      "url" in link ? { A: { S: "URI", URI: Buffer.from(link.url) } } : page && { Dest: [page, "Fit"] };
    const area = { Rect: [x, y, x + width, y + height], Border: [0, 0, 0] };
    return (
      target &&
      this.document.add({
        Type: "Annot",
        Subtype: "Link",
        ...area,
        Contents: textString(link.tooltip),
        ...target,
      })
    );
  }

  #addOutline(): Reference | undefined {
    if (this.#bookmarks.length === 0) return undefined;
    const { document } = this;
    const items = this.#bookmarks.map(() => document.reserve());
    const outline = document.add({
      Type: "Outlines",
      First: items[0],
      Last: items.at(-1),
      Count: items.length,
    });
    for (const [index, item] of items.entries())
      document.fill(item, {
        ...this.#bookmarks[index],
        Parent: outline,
        Prev: items[index - 1],
        Next: items[index + 1],
      });
    return outline;
  }
}
