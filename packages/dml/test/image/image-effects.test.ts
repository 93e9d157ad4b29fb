import { Color, parseElement, PictureFillFormat, Presentation } from "@deckwright/slides";
import { png } from "@deckwright/tools/testing";
import { expect, test } from "vitest";

function pictureWith(...effects) {
  const pres = new Presentation();
  const frame = pres.slides[0].shapes.addPictureFrame("rect", 0, 0, 50, 50, pres.images.addImage(png(2, 2)));
  for (const markup of effects) frame.pictureFormat.picture.element.append(parseElement(markup));
  return frame;
}

test("a picture frame's effective picture has its crop and the defaults of the standard", () => {
  const frame = pictureWith();
  frame.pictureFormat.cropLeft = 25;
  expect(frame.pictureFormat.getEffective()).toMatchObject({
    image: frame.pictureFormat.picture.image,
    cropLeft: 25,
    cropTop: 0,
    opacity: 100,
    imageEffects: [],
  });
});

test("changes of colour come in order, with theme colours resolved", () => {
  const frame = pictureWith(
    "<a:grayscl/>",
    '<a:lum bright="20000"/>',
    '<a:duotone><a:prstClr val="black"/><a:schemeClr val="accent1"/></a:duotone>',
    '<a:clrChange><a:clrFrom><a:srgbClr val="FF0000"/></a:clrFrom><a:clrTo><a:srgbClr val="0000FF"/></a:clrTo></a:clrChange>',
    '<a:biLevel thresh="50000"/>',
  );
  frame.slide.theme.colorScheme.accent1.color = "lime";
  expect(frame.pictureFormat.getEffective().imageEffects).toEqual([
    { type: "grayscale" },
    { type: "luminance", brightness: 20, contrast: 0 },
    { type: "duotone", dark: Color.black, light: Color.lime },
    { type: "colorChange", from: Color.red, to: Color.blue },
    { type: "biLevel", threshold: 50 },
  ]);
});

test("any blipFill element has a view, and other elements are refused", () => {
  const { element, pictureFormat } = pictureWith();
  expect(PictureFillFormat.of(element.child("p:blipFill")).picture.image).toBe(pictureFormat.picture.image);
  expect(() => PictureFillFormat.of(element)).toThrow(/must be a blipFill element/);
});
