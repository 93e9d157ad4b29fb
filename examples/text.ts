// Formats a paragraph, and single portions of it.

import { Color, FillType, NullableBool, Portion, Presentation, TextAlignment } from "@deckwright/slides";

const pres = new Presentation();
const { textFrame } = pres.slides[0].shapes.addTextBox(80, 220, 800, 100, "Last boat home: ");
const [paragraph] = textFrame.paragraphs;
paragraph.paragraphFormat.alignment = TextAlignment.CENTER;
paragraph.portions[0].portionFormat.fontHeight = 40;

const time = new Portion("21:45");
paragraph.portions.add(time);
time.portionFormat.fontHeight = 60;
time.portionFormat.fontBold = NullableBool.TRUE; // or just true
time.portionFormat.fillFormat.fillType = FillType.SOLID;
time.portionFormat.fillFormat.solidFillColor.color = Color.fromArgb(255, 201, 69, 91);

// What a portion does not state, it inherits.
console.log(`The time is set in ${time.portionFormat.getEffective().latinFont?.fontName}`);
await pres.save("text.pptx");
