import { writeFile } from "node:fs/promises";
import { Presentation } from "@deckwright/slides";

const [output, input] = process.argv.slice(2);
const pres = await Presentation.open(input);
const texts = [];
for (const slide of pres.slides) {
  for (const shape of slide.shapes.descendants()) {
    if (shape.kind === "autoShape") texts.push(shape.textFrame.text);
    if (shape.kind === "table")
      for (const row of shape.rows) for (const cell of row) texts.push(cell.textFrame.text);
  }
}
await writeFile(output, texts.join("\n"));
