// Fills a template with JSON. A template is usually made in PowerPoint; this one is built here to show its tags.

import { readFile } from "node:fs/promises";
import { Presentation, ShapeType, type Slide, SlideLayoutType } from "@deckwright/slides";

const asset = (name: string): Promise<Buffer> => readFile(new URL(`assets/${name}`, import.meta.url));
const pres = new Presentation();
pres.slides.removeAt(0);

function addSlide(type: SlideLayoutType, ...texts: string[]): Slide {
  const slide = pres.slides.addEmptySlide(pres.layoutSlides.getByType(type) ?? pres.layoutSlides[0]);
  for (const [index, shape] of slide.placeholders.toArray().entries())
    if (shape.kind === "autoShape") shape.textFrame.text = texts[index];
  return slide;
}

// Plain values, and a picture that is named by its alt text.
const cover = addSlide(SlideLayoutType.TITLE, "{{company}}", "Report for {{period.season}} {{period.year}}");
const standIn = pres.images.addImage(await asset("coast.png"));
cover.shapes.addPictureFrame(ShapeType.RECTANGLE, 700, 30, 220, 140, standIn).alternativeText = "{{photo}}";

// A table row for each route.
const { rows } = addSlide(SlideLayoutType.TITLE_ONLY, "All routes").shapes.addTable(
  64,
  150,
  [400, 216, 216],
  [44, 44],
);
const cells = [
  ["Route", "Passengers", "On time"],
  ["{{#routes}}{{name}}", "{{passengers}}", "{{onTime}}{{/routes}}"],
];
for (const [row, texts] of cells.entries())
  for (const [column, text] of texts.entries()) rows[row][column].textFrame.text = text;

// A slide for each route, with a bullet for each of its remarks.
const remarks = "{{#remarks}}{{.}}{{/remarks}}\n{{^remarks}}Nothing to report{{/remarks}}";
const route = addSlide(SlideLayoutType.TITLE_AND_OBJECT, "{{name}}", remarks);
route.notesSlideManager.addNotesSlide().notesTextFrame.text = "{{#routes}}{{passengers}} passengers";

const data = JSON.parse(String(await asset("report.json"))) as object;
pres.fillTemplate({ ...data, photo: await asset("coast.png") });
await pres.save("report.pptx");
