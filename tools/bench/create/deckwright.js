import { Presentation, ShapeType } from "@deckwright/slides";

const [output, slideCount] = process.argv.slice(2);
const pres = new Presentation();
const [blank] = pres.layoutSlides;
for (let number = 0; number < Number(slideCount); number++) {
  const { shapes } = number === 0 ? pres.slides[0] : pres.slides.addEmptySlide(blank);
  for (let index = 0; index < 10; index++) {
    const box = shapes.addAutoShape(ShapeType.RECTANGLE, 18 + 90 * index, 36, 72, 72);
    box.fillFormat.solidFillColor.color = "#1e78c8";
    box.textFrame.text = `Slide ${number} box ${index}`;
    const format = box.textFrame.paragraphs[0].portions[0].portionFormat;
    format.fontBold = true;
    format.fontHeight = 14;
  }
  const table = shapes.addTable(36, 180, [144, 144, 144, 144, 144], [36, 36, 36, 36, 36]);
  for (let row = 0; row < 5; row++) {
    for (let column = 0; column < 5; column++)
      table.rows[row][column].textFrame.text = `Cell ${number}.${row}.${column}`;
  }
}
await pres.save(output);
