import type { TextFrame } from "@deckwright/dml";
import type { AnyShape, PresentationDocument, Slide } from "@deckwright/pml";
import { inReadingOrder } from "./reading-order.ts";

const INDENT = "  ";

export function toPlainText({ slides }: PresentationDocument): string {
  return slides.toArray().map(slideText).join("\n");
}

function slideText(slide: Slide): string {
  const notes = linesOf(slide.notesSlideManager.notesSlide?.notesTextFrame);
  const lines = [
    `--- Slide ${slide.slideNumber}${slide.hidden === true ? " (hidden)" : ""} ---`,
    ...linesOf(slide.title?.textFrame),
    ...inReadingOrder(slide).flatMap(shapeLines),
    ...(notes.length === 0 ? [] : ["Notes:", ...notes]),
  ];
  return `${lines.join("\n")}\n`;
}

function shapeLines(shape: AnyShape): string[] {
  const description = oneLine(shape.alternativeText ?? "");
  const described = description === "" ? [] : [`[${description}]`];
  switch (shape.kind) {
    case "autoShape": {
      const lines = linesOf(shape.textFrame);
      return lines.length > 0 ? lines : described;
    }
    case "table":
      return shape.rows.toArray().map((row) =>
        row
          .toArray()
          .map((cell) => oneLine(cell.textFrame.text))
          .join("\t"),
      );
    case "other":
      return [
        ...described,
        ...shape.getSmartArtText().map(({ text, depth }) => INDENT.repeat(depth) + oneLine(text)),
      ];
    default:
      return described;
  }
}

function linesOf(textFrame: TextFrame | undefined): string[] {
  return (textFrame?.paragraphs.toArray() ?? []).flatMap(({ text, paragraphFormat }) =>
    text.trim() === ""
      ? []
      : text.split("\v").map((line) => INDENT.repeat(depthOf(paragraphFormat.depth)) + line),
  );
}

export function depthOf(stated: number | undefined): number {
  return Math.min(Math.max(Math.trunc(stated ?? 0), 0), 8);
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
