// Turns a shape into a bevelled block, seen and lit from an angle.

import {
  BevelPresetType,
  CameraPresetType,
  LightingDirection,
  LightRigPresetType,
  MaterialPresetType,
  Presentation,
  ShapeType,
} from "@deckwright/slides";

const pres = new Presentation();
const block = pres.slides[0].shapes.addAutoShape(ShapeType.HEXAGON, 340, 150, 280, 240);
block.fillFormat.solidFillColor.color = "#e4772b";

const { threeDFormat } = block;
threeDFormat.depth = 48;
threeDFormat.material = MaterialPresetType.PLASTIC;
threeDFormat.bevelTop.bevelType = BevelPresetType.ANGLE;
threeDFormat.bevelTop.width = 12;
threeDFormat.bevelTop.height = 8;
threeDFormat.camera.cameraType = CameraPresetType.ISOMETRIC_TOP_UP;
threeDFormat.lightRig.lightType = LightRigPresetType.SOFT;
threeDFormat.lightRig.direction = LightingDirection.TOP_LEFT;

await pres.save("three-d.pptx");
