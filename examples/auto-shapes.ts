// Draws preset shapes with text in them.

import { Presentation, ShapeType } from "@deckwright/slides";

const pres = new Presentation();
const { shapes } = pres.slides[0];

// Positions and sizes are in points, from the top left of a slide of 960 × 540.
const ticket = shapes.addAutoShape(ShapeType.RECTANGLE, 80, 200, 240, 140);
ticket.textFrame.text = "Buy a ticket";

const gate = shapes.addAutoShape(ShapeType.ROUND_CORNER_RECTANGLE, 360, 200, 240, 140);
gate.textFrame.text = "Wait at the gate";
gate.adjustments[0].rawValue = 50_000;

const ramp = shapes.addAutoShape(ShapeType.RIGHT_ARROW, 640, 200, 240, 140);
ramp.textFrame.text = "Walk aboard";
ramp.rotation = -15;

await pres.save("auto-shapes.pptx");
