import { renderPdf } from "@deckwright/render";
import { png } from "@deckwright/tools/testing";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import {
  addFilled,
  addText,
  BLUE,
  BUNDLED,
  drawn,
  hasPoppler,
  pictureOf,
  poppler,
  RED,
  smallSlide,
} from "../drawing.ts";

function deckOf(...texts) {
  const { pres } = smallSlide();
  const shapes = texts.map((text, index) =>
    addText(pres.slides.at(index) ?? pres.slides.addEmptySlide(pres.layoutSlides[0]), text, { size: 10 }),
  );
  return { pres, shapes };
}

test("a PDF has live links to the web and to its own pages, and no others", async () => {
  const { pres, shapes } = deckOf("web", "slide", "hidden", "script");
  pres.slides[2].hidden = true;
  shapes[0].textFrame.paragraphs[0].portions[0].portionFormat.hyperlinkClick = {
    url: "https://example.com/a",
  };
  shapes[0].hyperlinkClick = pres.slides[2];
  shapes[1].hyperlinkClick = "first";
  shapes[3].hyperlinkClick = { url: "javascript:alert(1)" };
  const file = (await renderPdf(pres, BUNDLED)).toString("latin1");
  const [, firstPage] = /\/Kids \[(\d+ 0 R)/.exec(file);
  expect(file.match(/\/URI \(.*?\)|\/Dest \[.*?\]/g)).toEqual([
    "/URI (https://example.com/a)",
    `/Dest [${firstPage} /Fit]`,
  ]);
  // The word is in the top left corner, and PDF counts from the bottom.
  const [left, bottom, right, top] = /\/Rect \[(.*?)\]/.exec(file)[1].split(" ").map(Number);
  expect([left <= 0, right >= 18, right < 25, bottom > 80, bottom < 90, top >= 98]).toEqual(
    Array(6).fill(true),
  );
});

describe.skipIf(!hasPoppler)("as Poppler reads it", () => {
  const pagesOf = (file) =>
    poppler("pdftotext - -", file)
      .toString()
      .split("\f")
      .slice(0, -1)
      .map((page) => page.trim());

  test("text can be copied, from subsets of its fonts", async () => {
    const text = "Größe (fi) Привет 漢字";
    const file = await renderPdf(deckOf(text).pres, BUNDLED);
    expect(pagesOf(file)).toEqual([text]);
    expect(poppler("pdffonts -", file).toString()).toMatch(/[A-Z]{6}\+Cousine.* yes yes yes/);
    expect(poppler("pdfimages -list -", file).toString().trim().split("\n")).toHaveLength(2);
    expect(file.length).toBeLessThan(20_000);
  });

  test("the title, the date and a bookmark for each slide's title are kept, whatever their characters", async () => {
    const { pres } = smallSlide();
    const title = "Q3 (draft \\ 日本 č";
    pres.documentProperties.title = pres.slides.addEmptySlide(pres.layoutSlides[1]).title.textFrame.text =
      title;
    const file = await renderPdf(pres, { ...BUNDLED, date: new Date("2031-03-04T05:06:07.890Z") });
    const facts = poppler("pdfinfo -isodates -", file).toString().replace(/ +/g, " ");
    expect(facts).toContain(`Title: ${title}\n`);
    expect(facts).toContain("CreationDate: 2031-03-04T05:06:07Z");
    expect(poppler("pdftohtml -xml -i -stdout - page", file).toString()).toContain(
      `<item page="2">${title}</item>`,
    );
  });

  test("a letter that an earlier file held only as part of another can be copied", async () => {
    for (const text of ["Ź", "Z"]) {
      const { pres, slide } = smallSlide();
      addText(slide, text, { font: "DejaVu Serif" });
      expect(pagesOf(await renderPdf(pres, BUNDLED))).toEqual([text]);
    }
  });

  test("hidden slides are left out unless they are asked for", async () => {
    const { pres } = deckOf("one", "two", "three");
    pres.slides[1].hidden = true;
    const pagesWith = async (options) => pagesOf(await renderPdf(pres, { ...BUNDLED, ...options }));
    expect(await pagesWith({})).toEqual(["one", "three"]);
    expect(await pagesWith({ includeHidden: true })).toEqual(["one", "two", "three"]);
    expect(await pagesWith({ slides: [pres.slides[2], pres.slides[1]] })).toEqual(["three", "two"]);
    expect(await pagesWith({ slides: [] })).toEqual([""]);
  });

  test("a page looks like the PNG of its slide", async () => {
    const { pres, slide, shapes } = smallSlide();
    const { fillFormat } = addFilled(slide, "red", [0, 0, 50, 50]);
    fillFormat.fillType = "gradFill";
    fillFormat.gradientFormat.gradientStops[0].color.color = "#00800020";
    addFilled(slide, "#0000ff80", [50, 0, 50, 50], "donut");
    Object.assign(addFilled(slide, "red", [100, 0, 20, 20]).effectFormat.enableOuterShadowEffect(), {
      direction: 45,
      distance: 35,
    });
    const opaque = pres.images.addImage(png(40, 40, (_, y) => (y < 20 ? RED : BLUE)));
    const faint = pres.images.addImage(
      PNG.sync.write({ width: 8, height: 8, data: Buffer.alloc(256, Buffer.of(0, 90, 0, 100)) }),
    );
    shapes.addPictureFrame("rect", 0, 50, 50, 50, opaque).rotation = 90;
    shapes.addPictureFrame("rect", 50, 50, 50, 50, faint);
    const tiles = addFilled(slide, "red", [100, 50, 100, 50]).fillFormat.pictureFillFormat;
    tiles.picture.image = opaque;
    tiles.pictureFillMode = "tile";

    const page = pictureOf(poppler("pdftoppm -png -r 72 -", await renderPdf(pres, BUNDLED)));
    const { at } = await drawn(slide);
    for (const [x, y] of [
      [10, 10],
      [40, 40],
      [55, 25],
      [75, 25],
      [110, 10],
      [135, 35],
      [10, 75],
      [40, 75],
      [75, 75],
      [150, 57],
      [150, 72],
      [150, 87],
    ])
      page.expectColor(x, y, at(x, y), 10);
  });
});
