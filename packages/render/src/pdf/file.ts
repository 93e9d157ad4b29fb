import { buffer } from "node:stream/consumers";
import type { PresentationDocument, Slide } from "@deckwright/slides";
import PDFDocument from "pdfkit";
import { propertyOf, titleOf } from "../captions.ts";
import type { Face } from "../fonts/face.ts";
import type { Bitmap } from "../images/bitmap.ts";
import type { Matrix } from "../scene/matrix.ts";
import { boxAfter, sized } from "../scene/rectangles.ts";
import type { Scene } from "../scene/scene.ts";
import { type Assets, Canvas } from "./canvas.ts";
import { PdfFont } from "./fonts.ts";
import { addBitmap } from "./images.ts";
import type { Document, Reference } from "./objects.ts";

const destinationOf = (slideNumber: number): string => `slide-${slideNumber}`;

/** A PDF that grows by a page for each slide. */
export class PdfFile implements Assets {
  readonly document: Document;
  readonly #slideNumbers: ReadonlySet<number>;
  readonly #fonts = new Map<Face, PdfFont>();
  readonly #images = new Map<Bitmap, Reference>();

  constructor(presentation: PresentationDocument, slides: readonly Slide[], date: Date = new Date()) {
    const stated = {
      Title: propertyOf(presentation, "title"),
      Author: propertyOf(presentation, "author"),
      Subject: propertyOf(presentation, "subject"),
    };
    const info = {
      ...Object.fromEntries(Object.entries(stated).filter(([, value]) => value !== undefined)),
      Creator: "Deckwright",
      CreationDate: date,
    };
    // With no font named, none of the standard fonts is loaded.
    this.document = new PDFDocument({ autoFirstPage: false, pdfVersion: "1.7", font: "", info });
    this.#slideNumbers = new Set(slides.map(({ slideNumber }) => slideNumber));
    // A PDF must have a page.
    if (slides.length === 0) this.#addPage(presentation.slideSize.size);
  }

  get size(): number {
    return this.document.readableLength;
  }

  add(slide: Slide, scene: Scene): void {
    const { document } = this;
    // Each new page starts with this transform, so that y grows downwards.
    const flip: Matrix = [1, 0, 0, -1, 0, scene.height];
    const canvas = new Canvas(this, sized(scene));
    this.#addPage(scene);
    document.addContent(canvas.draw(scene.children, flip));
    Object.assign(document.page.dictionary.data, { Resources: canvas.resources });
    document.addNamedDestination(destinationOf(slide.slideNumber), "Fit");
    const title = titleOf(slide);
    if (title !== undefined) document.outline.addItem(title);

    for (const { link, box } of canvas.links) {
      const { x, y, width, height } = boxAfter(flip, box);
      if ("url" in link) document.link(x, y, width, height, link.url);
      else if (this.#slideNumbers.has(link.slideNumber))
        document.goTo(x, y, width, height, destinationOf(link.slideNumber));
    }
  }

  finish(): Promise<Buffer> {
    for (const font of this.#fonts.values()) font.finish();
    this.document.end();
    return buffer(this.document);
  }

  fontFor(face: Face): PdfFont {
    const font = this.#fonts.get(face) ?? new PdfFont(this.document, face);
    this.#fonts.set(face, font);
    return font;
  }

  imageFor(bitmap: Bitmap): Reference {
    const image = this.#images.get(bitmap) ?? addBitmap(this.document, bitmap);
    this.#images.set(bitmap, image);
    return image;
  }

  #addPage({ width, height }: Pick<Scene, "width" | "height">): void {
    this.document.addPage({ size: [width, height], margin: 0 });
  }
}
