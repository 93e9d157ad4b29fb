// The few building blocks that give the demo's slides one look.

import {
  type AutoShape,
  FillType,
  type Paragraph,
  type Presentation,
  type Rectangle,
  SchemeColor,
  type ShapeCollection,
  ShapeType,
  type Slide,
  TextAlignment,
  TransitionType,
} from "@deckwright/slides";

export const ACCENTS = [SchemeColor.ACCENT1, SchemeColor.ACCENT3, SchemeColor.ACCENT2, SchemeColor.ACCENT5];

export function addSlide(pres: Presentation, layoutName: string, title: string, notes: string): Slide {
  const slide = pres.slides.addEmptySlide(pres.layoutSlides.findByName(layoutName) ?? pres.layoutSlides[0]);
  slide.title?.addTextFrame(title);
  slide.notesSlideManager.addNotesSlide().notesTextFrame.text = notes;
  slide.slideShowTransition.type = TransitionType.FADE;
  return slide;
}

export function textPlaceholder(slide: Slide, index: number): AutoShape {
  const shape = slide.placeholders.findByIndex(index);
  if (shape?.kind !== "autoShape") throw new Error(`The layout has no text placeholder ${index}`);
  return shape;
}

/** One of `count` columns between the margins of the title. */
export function column(index: number, count: number, y: number, height: number): Rectangle {
  const [margin, gap] = [61, 22];
  const width = (960 - 2 * margin - (count - 1) * gap) / count;
  return { x: margin + index * (width + gap), y, width, height };
}

export function addPanel(
  shapes: ShapeCollection,
  { x, y, width, height }: Rectangle,
  color: SchemeColor,
  type: ShapeType = ShapeType.RECTANGLE,
): AutoShape {
  const panel = shapes.addAutoShape(type, x, y, width, height);
  panel.fillFormat.solidFillColor.schemeColor = color;
  panel.lineFormat.fillFormat.fillType = FillType.NO_FILL;
  return panel;
}

export function addShadow({ effectFormat }: AutoShape): void {
  const shadow = effectFormat.enableOuterShadowEffect();
  shadow.blurRadius = 12;
  shadow.distance = 3;
  shadow.direction = 90;
  shadow.shadowColor.color = "#12304f38";
}

export type Line = readonly [text: string, size: number, color: SchemeColor, weight?: "bold"];

/** Gives a shape one paragraph for each line. */
export function write(
  { textFrame }: AutoShape,
  lines: readonly Line[],
  alignment?: TextAlignment,
): Paragraph[] {
  textFrame.paragraphs.clear();
  return lines.map(([text, size, color, weight]) => {
    const paragraph = textFrame.paragraphs.add(text);
    paragraph.paragraphFormat.alignment = alignment ?? TextAlignment.LEFT;
    const { portionFormat } = paragraph.portions[0];
    portionFormat.fontHeight = size;
    portionFormat.fontBold = weight === "bold";
    portionFormat.fillFormat.solidFillColor.schemeColor = color;
    return paragraph;
  });
}
