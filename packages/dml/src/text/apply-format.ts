import type { XmlElement } from "@deckwright/opc";
import { insertChild, invalidValue, Slot } from "@deckwright/opc/internal";
import { importElement } from "../import.ts";
import { ParagraphFormat } from "./paragraph-format.ts";
import { PortionFormat } from "./portion-format.ts";
import { isPortion } from "./runs.ts";
import { TextFrameFormat } from "./text-frame-format.ts";
import type { TextFrame } from "./text-frame.ts";

export type TextFormat = PortionFormat | ParagraphFormat | TextFrameFormat;

export function checkTextFormat(format: unknown): asserts format is TextFormat {
  if (
    format instanceof PortionFormat ||
    format instanceof ParagraphFormat ||
    format instanceof TextFrameFormat
  )
    return;
  throw invalidValue("format", "a PortionFormat, ParagraphFormat or TextFrameFormat", format);
}

/** Gives all of a frame's text what `format` states, and leaves the rest of its formatting alone. */
export function applyTextFormat(frame: TextFrame, format: TextFormat): void {
  const source = format.element;
  if (source === undefined) return;
  const body = frame.slot.ensure();
  const paragraphs = body.children("a:p");
  const within = (name: string) => (parent: XmlElement) => new Slot(parent).child(name).ensure();

  let targets: XmlElement[];
  if (format instanceof TextFrameFormat) targets = [body].map(within("a:bodyPr"));
  else if (format instanceof ParagraphFormat) targets = paragraphs.map(within("a:pPr"));
  // The paragraph mark gets it too, so that text assigned later has it.
  else
    targets = paragraphs.flatMap((paragraph) => [
      ...paragraph.children().filter(isPortion).map(within("a:rPr")),
      within("a:endParaRPr")(paragraph),
    ]);

  for (const target of targets.filter((element) => element !== source)) {
    for (const [name, value] of Object.entries(source.attributes)) target.setAttribute(name, value);
    for (const child of source.children()) insertChild(target, importElement(child, target));
  }
}
