// Fills four shapes: with a colour, a gradient, a pattern and a picture.

import { readFile } from "node:fs/promises";
import { Color, FillType, PatternStyle, Presentation, SchemeColor, ShapeType } from "@deckwright/slides";

const pres = new Presentation();
const [solid, gradient, pattern, picture] = [50, 270, 490, 710].map(
  (x) => pres.slides[0].shapes.addAutoShape(ShapeType.RECTANGLE, x, 195, 200, 150).fillFormat,
);

solid.fillType = FillType.SOLID;
solid.solidFillColor.color = Color.fromArgb(255, 27, 153, 139);

// Assigning to a member of a fill also chooses its type.
gradient.gradientFormat.gradientStops.add(0, "gold");
gradient.gradientFormat.gradientStops.add(1, "#c9455b");
gradient.gradientFormat.linearGradientAngle = 45;

pattern.patternFormat.patternStyle = PatternStyle.WAVE;
pattern.patternFormat.foreColor.schemeColor = SchemeColor.ACCENT1;

const coast = await readFile(new URL("assets/coast.png", import.meta.url));
picture.pictureFillFormat.picture.image = pres.images.addImage(coast);

await pres.save("fills.pptx");
