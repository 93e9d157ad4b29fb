import type { SizeF } from "@deckwright/dml";
import {
  type Box,
  COLOR_MAP,
  DATE_PROMPT,
  EMPTY_PROMPT,
  FOOTER_PROMPT,
  NUMBER_PROMPT,
  OUTLINE_PROMPT,
  placeholder,
  plainLevels,
  ROOT,
  type ShapeDesign,
  shapeTree,
} from "./markup.ts";

/** A notes master with the slide in the upper half of the page, and the notes below it. */
export function notesMasterMarkup({ width, height }: SizeF, slide: SizeF): string {
  const share = (x: number, y: number, across: number, down: number): Box => [
    x * width,
    y * height,
    across * width,
    down * height,
  ];
  const corner = (
    name: string,
    tie: string,
    x: number,
    y: number,
    prompt: string = FOOTER_PROMPT,
  ): ShapeDesign => {
    const levels = `<a:lvl1pPr algn="${x === 0 ? "l" : "r"}"><a:defRPr sz="1200"/></a:lvl1pPr>`;
    return placeholder({ name, tie, box: share(x, y, 0.45, 0.05), levels, prompt });
  };
  const scale = Math.min(
    (0.8 * width) / Math.max(slide.width, 1),
    (0.375 * height) / Math.max(slide.height, 1),
  );
  const image: Box = [
    (width - slide.width * scale) / 2,
    0.09 * height,
    slide.width * scale,
    slide.height * scale,
  ];
  const shapes = [
    corner("Header Placeholder", 'type="hdr" sz="quarter"', 0, 0),
    corner("Date Placeholder", 'type="dt" idx="1"', 0.55, 0, DATE_PROMPT),
    placeholder({
      name: "Slide Image Placeholder",
      tie: 'type="sldImg" idx="2"',
      box: image,
      prompt: EMPTY_PROMPT,
    }),
    placeholder({
      name: "Notes Placeholder",
      tie: 'type="body" sz="quarter" idx="3"',
      box: share(0.1, 0.49, 0.8, 0.44),
      prompt: OUTLINE_PROMPT,
    }),
    corner("Footer Placeholder", 'type="ftr" sz="quarter" idx="4"', 0, 0.95),
    corner("Slide Number Placeholder", 'type="sldNum" sz="quarter" idx="5"', 0.55, 0.95, NUMBER_PROMPT),
  ];
  return `
    <p:notesMaster ${ROOT}>
      <p:cSld><p:bg><p:bgRef idx="1001"><a:schemeClr val="bg1"/></p:bgRef></p:bg>${shapeTree(shapes)}</p:cSld>
      ${COLOR_MAP}
      <p:notesStyle>${plainLevels(12)}</p:notesStyle>
    </p:notesMaster>`;
}
