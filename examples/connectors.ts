// Joins two shapes with a connector, which follows when one of them moves.

import { LineArrowheadStyle, Presentation, ShapeType } from "@deckwright/slides";

const pres = new Presentation();
const { shapes } = pres.slides[0];

const harbour = shapes.addAutoShape(ShapeType.RECTANGLE, 120, 120, 220, 90);
const island = shapes.addAutoShape(ShapeType.RECTANGLE, 620, 120, 220, 90);
harbour.textFrame.text = "Harbour";
island.textFrame.text = "North Island";

// The frame given here does not matter: the sites decide. A rectangle has 0 top, 1 left, 2 bottom and 3 right.
const route = shapes.addConnector(ShapeType.BENT_CONNECTOR3, 0, 0, 10, 10);
route.startShapeConnectedTo = harbour;
route.startShapeConnectionSiteIndex = 3;
route.endShapeConnectedTo = island;
route.endShapeConnectionSiteIndex = 1;
route.lineFormat.width = 3;
route.lineFormat.endArrowheadStyle = LineArrowheadStyle.TRIANGLE;

island.y = 330;

await pres.save("connectors.pptx");
