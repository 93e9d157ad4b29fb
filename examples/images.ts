// Shows one image in two frames. The file holds it once.

import { readFile } from "node:fs/promises";
import { Presentation, ShapeType } from "@deckwright/slides";

const pres = new Presentation();
const { shapes } = pres.slides[0];
const image = pres.images.addImage(await readFile(new URL("assets/coast.png", import.meta.url)));

const whole = shapes.addPictureFrame(ShapeType.RECTANGLE, 80, 105, 440, 330, image);
whole.alternativeText = "A lighthouse on a headland at sunset";

const round = shapes.addPictureFrame(ShapeType.ELLIPSE, 560, 105, 330, 330, image);
round.cropToFill();
round.isDecorative = true;

await pres.save("images.pptx");
