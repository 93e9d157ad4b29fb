import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { renderSvg } from "@deckwright/render";
import { parseElement } from "@deckwright/slides";
import { png, withFolder } from "@deckwright/tools/testing";
import utif from "utif2";
import { expect, test } from "vitest";
import { addFilled, BLUE, drawn, RED, smallSlide, WHITE } from "../drawing.ts";

const halves = png(40, 40, (x) => (x < 20 ? RED : BLUE));
const svg = (content) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10">${content}</svg>`);

function showing(bytes, type = "rect") {
  const { pres, slide, shapes } = smallSlide();
  return { slide, picture: shapes.addPictureFrame(type, 0, 0, 200, 100, pres.images.addImage(bytes)) };
}

/** Little-endian numbers of one size. */
const numbers = (size, ...values) =>
  Buffer.concat(values.map((value) => Buffer.from(new Int32Array([value]).buffer, 0, size)));

const bmp = Buffer.concat([
  Buffer.from("BM"),
  numbers(4, 66, 0, 62, 40, 16, 1),
  numbers(2, 1, 1),
  numbers(4, 0, 4, 0, 0, 2, 0, 0xff0000, 0x0000ff, 0xff00),
]);
const tiff = Buffer.from(
  utif.encodeImage(
    Uint8Array.from(Array.from({ length: 16 }, (_, x) => [...(x < 8 ? RED : BLUE), 255]).flat()),
    16,
    1,
  ),
);

const emfRecord = (type, ...values) => numbers(4, type, 8 + 4 * values.length, ...values);
const emf = Buffer.concat([
  emfRecord(1, 0, 0, 99, 49, 0, 0, 10_000, 5000, 0x464d4520, 0x10000, 0, 0, 0, 0, 0, 0, 100, 100, 100, 100),
  ...[
    [0x0000ff, 0],
    [0xff0000, 50],
  ].flatMap(([color, x]) => [
    emfRecord(39, 1, 0, color, 0),
    emfRecord(37, 1),
    emfRecord(43, x, 0, x + 50, 50),
  ]),
  emfRecord(14, 0, 0, 0),
]);

const wmfRecord = (type, ...values) =>
  Buffer.concat([numbers(4, 3 + values.length), numbers(2, type, ...values)]);
const wmf = Buffer.concat([
  numbers(2, 1, 9, 0x300, 0, 0, 2, 0, 0, 0),
  wmfRecord(0x020c, 50, 100),
  ...[
    [0xff, 0, 0],
    [0, 0xff, 50],
  ].flatMap(([red, blue, x]) => [
    wmfRecord(0x02fc, 0, red, blue, 0),
    wmfRecord(0x012d, 0),
    wmfRecord(0x041b, 50, x + 50, 0, x),
    wmfRecord(0x01f0, 0),
  ]),
  wmfRecord(0),
]);

test.each(
  Object.entries({
    png: halves,
    bmp,
    tiff,
    emf,
    wmf,
    svg: svg('<path d="M0 0h10v10H0" fill="red"/><path d="M10 0h10v10H10" fill="blue"/>'),
  }),
)("a picture in %s is drawn", async (_, bytes) => {
  const { at, warnings } = await drawn(showing(bytes).slide);
  expect([at(40, 50), at(160, 50), warnings]).toEqual([RED, BLUE, []]);
});

test("a picture is cropped, shaped and faded", async () => {
  const { slide, picture } = showing(halves, "ellipse");
  picture.pictureFormat.cropLeft = 60;
  picture.pictureFormat.picture.opacity = 50;
  const { expectColor } = await drawn(slide);
  expectColor(20, 50, [127, 127, 255]);
  expectColor(3, 3, WHITE);
});

test("tiles have the picture's own size, and every other one may be mirrored", async () => {
  const { pres, slide } = smallSlide();
  const format = addFilled(slide, "black", [0, 0, 200, 100]).fillFormat.pictureFillFormat;
  format.picture.image = pres.images.addImage(halves);
  Object.assign(format, { pictureFillMode: "tile", tileFlip: "x" });
  const { at } = await drawn(slide);
  // 40 pixels are 30 points.
  expect([7, 22, 37, 52, 67].map((x) => at(x, 50))).toEqual([RED, BLUE, BLUE, RED, RED]);
  Object.assign(format, { tileScaleX: 1000, tileScaleY: 1000 });
  expect(await drawn(slide).then((large) => [large.at(100, 50), large.at(190, 50)])).toEqual([RED, BLUE]);
});

test("a picture's colour can be made transparent, and the rest grey", async () => {
  const { slide, picture } = showing(halves);
  const blip = picture.pictureFormat.picture.element;
  blip.append(
    parseElement(
      '<a:clrChange><a:clrFrom><a:srgbClr val="0000FF"/></a:clrFrom><a:clrTo><a:srgbClr val="0000FF"><a:alpha val="0"/></a:srgbClr></a:clrTo></a:clrChange>',
    ),
  );
  blip.append(parseElement("<a:grayscl/>"));
  const { at } = await drawn(slide);
  expect([at(40, 50), at(160, 50)]).toEqual([[76, 76, 76], WHITE]);
});

test("a much reduced picture is averaged", async () => {
  const { slide } = showing(png(400, 8, (x) => (x % 4 === 0 ? WHITE : [0, 0, 0])));
  (await drawn(slide, { width: 20 })).expectColor(10, 5, [64, 64, 64]);
});

test("a damaged or linked picture is a crossed box with a warning", async () => {
  const damaged = await drawn(showing(halves.subarray(0, 60)).slide);
  expect(damaged.codes).toEqual(["UNSUPPORTED_PICTURE"]);
  expect(damaged.at(100, 10)).not.toEqual(WHITE);

  const { slide, picture } = showing(halves);
  Object.assign(picture.pictureFormat.picture, { image: undefined, linkPathLong: "photo.png" });
  expect((await drawn(slide)).codes).toEqual(["MISSING_PICTURE"]);
});

test("an SVG picture brings neither its script nor the files that it names", () =>
  withFolder(async (folder) => {
    await writeFile(join(folder, "private.png"), halves);
    const { slide } = showing(
      svg(`<script>alert(1)</script><image width="20" height="10" href="${join(folder, "private.png")}"/>`),
    );
    const { at, warnings } = await drawn(slide);
    expect([at(80, 50), warnings]).toEqual([WHITE, []]);
    expect(await renderSvg(slide)).not.toMatch(/script|svg\+xml|private/);
  }));

test("an SVG picture on which the rasteriser fails costs only itself", async () => {
  const { slide } = showing(
    svg('<g opacity=".5"><rect x="900" width="1" height="1"/><rect x="901" width="1" height="1"/></g>'),
  );
  expect((await drawn(slide)).codes).toEqual(["UNSUPPORTED_PICTURE"]);
});
