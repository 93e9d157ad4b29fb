// Gives one shape each of a shadow, a glow, a soft edge, an inner shadow, a reflection and a blur.

import { Color, type EffectFormat, Presentation, ShapeType } from "@deckwright/slides";

const pres = new Presentation();
const { shapes } = pres.slides[0];

function addSample(label: string): EffectFormat {
  const [column, row] = [shapes.length % 3, Math.floor(shapes.length / 3)];
  const shape = shapes.addAutoShape(ShapeType.RECTANGLE, 90 + 280 * column, 100 + 200 * row, 220, 120);
  shape.textFrame.text = label;
  return shape.effectFormat;
}

const shadow = addSample("Shadow").enableOuterShadowEffect();
shadow.blurRadius = 12;
shadow.direction = 45;
shadow.distance = 9;
shadow.shadowColor.color = Color.fromArgb(102, 0, 0, 0);

const glow = addSample("Glow").enableGlowEffect();
glow.radius = 18;
glow.color.color = Color.fromArgb(153, 237, 178, 48);

addSample("Soft edge").enableSoftEdgeEffect().radius = 14;
addSample("Inner shadow").enableInnerShadowEffect().blurRadius = 16;
addSample("Reflection").enableReflectionEffect().distance = 4;
addSample("Blur").setBlurEffect(3, true);

await pres.save("effects.pptx");
