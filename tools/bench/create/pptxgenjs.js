import { writeFile } from "node:fs/promises";
import PptxGenJS from "pptxgenjs";

const [output, slideCount] = process.argv.slice(2);
const deck = new PptxGenJS();
deck.layout = "LAYOUT_WIDE";
const five = [0, 1, 2, 3, 4];
for (let number = 0; number < Number(slideCount); number++) {
  const slide = deck.addSlide();
  for (let index = 0; index < 10; index++) {
    const place = { x: 0.25 + 1.25 * index, y: 0.5, w: 1, h: 1 };
    slide.addText(`Slide ${number} box ${index}`, {
      shape: "rect",
      ...place,
      fill: { color: "1E78C8" },
      bold: true,
      fontSize: 14,
    });
  }
  const cells = five.map((row) => five.map((column) => `Cell ${number}.${row}.${column}`));
  slide.addTable(cells, { x: 0.5, y: 2.5, colW: 2, rowH: 0.5 });
}
// Of its ways to save, this is the one that really compresses.
await writeFile(output, await deck.stream({ compression: true }));
