// Does one kind of work `count` times, and writes how many milliseconds that took with saving.
import { writeFile } from "node:fs/promises";
import { Presentation, ShapeType } from "@deckwright/slides";

const [output, kind, count] = process.argv.slice(2);
const indexes = Array.from({ length: Number(count) }, (_, index) => index);

function withSlides(pres) {
  for (const index of indexes)
    pres.slides.addEmptySlide(pres.layoutSlides[2]).title.textFrame.text = `Slide ${index}`;
  return pres;
}

const source =
  kind === "imported slides"
    ? await Presentation.open(await withSlides(new Presentation()).toBuffer())
    : undefined;

const WORK = {
  slides(pres) {
    withSlides(pres);
    for (const index of indexes) pres.slides[index].name = `Number ${pres.slides[index].slideNumber}`;
  },
  "shapes on one slide"({ slides: [{ shapes }] }) {
    for (const index of indexes)
      shapes.addAutoShape(ShapeType.RECTANGLE, 0, 0, 9, 9).textFrame.text = `Shape ${index}`;
    for (const index of indexes) shapes[index].x = index % 900;
  },
  "table rows"({ slides: [{ shapes }] }) {
    const { rows } = shapes.addTable(0, 0, [90, 90, 90], [2]);
    for (const index of indexes) {
      rows.add();
      for (const column of [0, 1, 2])
        rows[index][column].textFrame.text = `Row ${rows[index][column].firstRowIndex}`;
    }
  },
  "distinct images"({ slides: [{ shapes }], images }) {
    for (const index of indexes) {
      const image = images.addImage(Buffer.from(`GIF89a\x01\0\x01\0${index}`, "latin1"));
      shapes.addPictureFrame(ShapeType.RECTANGLE, 0, 0, 9, 9, image);
    }
  },
  "imported slides"({ slides }) {
    for (const index of indexes) slides.addClone(source.slides[index]);
  },
};

const start = performance.now();
const pres = new Presentation();
WORK[kind](pres);
await pres.toBuffer();
await writeFile(output, String(performance.now() - start));
