import { type Paragraph, type Replacement, TextFrame } from "@deckwright/dml";
import { checkPattern, checkReplacement, replaceIn } from "@deckwright/dml/internal";
import type { XmlElement } from "@deckwright/opc";
import { checkBoolean, checkObject, slotOf } from "@deckwright/opc/internal";
import type { AnyShape, BaseSlide, PresentationDocument, SlideTextMatch } from "@deckwright/pml";
import { graphicTextOf } from "./graphics.ts";

export interface SearchOptions {
  /** Whether layouts and masters are searched too. */
  readonly includeMasters?: boolean;
  /** Whether SmartArt, and the titles and typed labels of charts, are searched too. */
  readonly includeGraphics?: boolean;
}

type Place = Pick<SlideTextMatch, "shape" | "textFrame">;

export function findText(
  presentation: PresentationDocument,
  pattern: string | RegExp,
  options: SearchOptions,
): SlideTextMatch[] {
  checkPattern(pattern);
  return slidesFor(presentation, options)
    .flatMap((slide) => placesOn(slide, options))
    .flatMap(({ shape, textFrame }) =>
      textFrame.findText(pattern).map((match) => ({ ...match, slide: shape.slide, shape, textFrame })),
    );
}

export function replaceText(
  presentation: PresentationDocument,
  pattern: string | RegExp,
  replacement: Replacement,
  options: SearchOptions,
): number {
  checkPattern(pattern);
  checkReplacement(replacement);
  const slides = slidesFor(presentation, options);
  const places = slides.flatMap((slide) => placesOn(slide, options));
  const shapes = options.includeGraphics ? slides.flatMap((slide) => slide.shapes.descendants()) : [];
  const paragraphs = places.flatMap(({ textFrame }) => textFrame.paragraphs.toArray());
  return replaceIn(paragraphs, pattern, replacement, new Map(shapes.flatMap(mirroredIn)));
}

function slidesFor(
  { slides, masters, layoutSlides }: PresentationDocument,
  options: SearchOptions,
): BaseSlide[] {
  checkObject("options", options);
  const { includeMasters = false, includeGraphics = false } = options;
  checkBoolean("includeMasters", includeMasters);
  checkBoolean("includeGraphics", includeGraphics);
  return [...slides, ...(includeMasters ? [...masters, ...layoutSlides] : [])];
}

function placesOn(slide: BaseSlide, { includeGraphics }: SearchOptions): Place[] {
  const graphics = (includeGraphics ? slide.shapes.descendants() : []).flatMap((shape) =>
    graphicTextOf(shape).bodies.map((body) => ({ shape, textFrame: frameOf(body) })),
  );
  return [...slide.textFrames(), ...graphics];
}

/** Each paragraph in the drawing of SmartArt, with that of the node whose text it shows. */
function mirroredIn(shape: AnyShape): [copy: Paragraph, original: Paragraph][] {
  const { bodies, mirrors } = graphicTextOf(shape);
  const originals = new Map(bodies.flatMap(paragraphsOf).map((paragraph) => [paragraph.text, paragraph]));
  return mirrors.flatMap(paragraphsOf).flatMap((copy) => {
    const original = originals.get(copy.text);
    return original === undefined ? [] : [[copy, original]];
  });
}

function frameOf(body: XmlElement): TextFrame {
  return slotOf(body).view(TextFrame);
}

function paragraphsOf(body: XmlElement): Paragraph[] {
  return frameOf(body).paragraphs.toArray();
}
