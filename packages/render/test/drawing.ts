import { spawnSync } from "node:child_process";
import { type PictureOptions, renderPng, type RenderWarning } from "@deckwright/render";
import { parseElement, Presentation, type ShapeType, type Slide } from "@deckwright/slides";
import { PNG } from "pngjs";
import { expect } from "vitest";

export const [WHITE, BLACK, RED, LIME, BLUE] = [
  [255, 255, 255],
  [0, 0, 0],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

/** So that every machine draws the same. */
export const BUNDLED = { systemFonts: false };

/** A white slide of 200 × 100 points. */
export function smallSlide() {
  const pres = new Presentation();
  pres.slideSize.setSize(200, 100, "doNotScale");
  const slide = pres.slides[0];
  slide.background.fillFormat.solidFillColor.color = "white";
  return { pres, slide, shapes: slide.shapes };
}

export function addFilled(
  slide: Pick<Slide, "shapes">,
  color: string,
  [x, y, width, height]: number[],
  type: ShapeType = "rect",
) {
  const shape = slide.shapes.addAutoShape(type, x, y, width, height);
  shape.fillFormat.solidFillColor.color = color;
  shape.lineFormat.fillFormat.fillType = "noFill";
  return shape;
}

/** Black Courier New, in which each letter is 0.6 of the size wide, in a box with no insets. */
export function addText(
  slide: Slide,
  text: string,
  { size = 20, font = "Courier New", box = [0, 0, 200, 100] } = {},
) {
  const shape = slide.shapes.addTextBox(box[0], box[1], box[2], box[3], text);
  const insets = { marginLeft: 0, marginRight: 0, marginTop: 0, marginBottom: 0 };
  Object.assign(shape.textFrame.textFrameFormat, { ...insets, wrapText: true, autofitType: "noAutofit" });
  for (const { portions } of shape.textFrame.paragraphs) {
    for (const { portionFormat } of portions) {
      Object.assign(portionFormat, { fontHeight: size, latinFont: font });
      portionFormat.fillFormat.solidFillColor.color = "black";
    }
  }
  return shape;
}

/** A graphic frame over the right half of a small slide. */
export const frameWith = (uri: string, content: string) =>
  parseElement(`<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="9" name="Thing"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>
    <p:xfrm><a:off x="1270000" y="0"/><a:ext cx="1270000" cy="1270000"/></p:xfrm><a:graphic><a:graphicData uri="${uri}">${content}</a:graphicData></a:graphic></p:graphicFrame>`);

export function pictureOf(file: Buffer) {
  const { width, height, data } = PNG.sync.read(file);
  const at = (x: number, y: number) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
  return {
    width,
    height,
    data,
    at,
    expectColor(x: number, y: number, color: number[], tolerance = 6) {
      const found = at(x, y);
      const isNear = found.every((channel, index) => Math.abs(channel - color[index]) <= tolerance);
      expect(isNear ? color : found, `at ${x}, ${y}`).toEqual(color);
    },
    /** The rectangle around all that is dark. */
    ink() {
      const dark = Array.from({ length: width * height }, (_, index) => index).filter(
        (index) => data[4 * index + 1] < 150,
      );
      const [xs, ys] = [dark.map((index) => index % width), dark.map((index) => Math.floor(index / width))];
      return {
        left: Math.min(...xs),
        right: Math.max(...xs) + 1,
        top: Math.min(...ys),
        bottom: Math.max(...ys) + 1,
      };
    },
  };
}

/** A small slide at one pixel to the point. */
export async function drawn(slide: Slide, options: PictureOptions = {}) {
  const warnings: RenderWarning[] = [];
  const file = await renderPng(slide, {
    width: 200,
    ...BUNDLED,
    onWarning: (warning) => warnings.push(warning),
    ...options,
  });
  return { ...pictureOf(file), warnings, codes: warnings.map(({ code }) => code) };
}

export const hasPoppler = spawnSync("pdftoppm", ["-v"]).status === 0;

/** What one of Poppler's tools prints for a PDF, which it must read without complaint. */
export function poppler(command: string, pdf: Buffer) {
  const [tool, ...words] = command.split(" ");
  const { stdout, stderr } = spawnSync(tool, words, { input: pdf });
  expect(stderr.toString()).toBe("");
  return stdout;
}
