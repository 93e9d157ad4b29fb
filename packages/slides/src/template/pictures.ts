import { PPImage } from "@deckwright/dml";
import { identifyImage } from "@deckwright/dml/internal";
import type { AutoShape, PictureFrame } from "@deckwright/pml";
import { cropImage } from "@deckwright/pml/internal";
import type { Filling } from "./filling.ts";
import type { Scope } from "./scope.ts";
import { spell } from "./tags.ts";

/** Gives a picture the image that a tag names. `null`, `false` and an empty text remove the picture. */
export function fillPicture(picture: PictureFrame, name: string, scope: Scope, filling: Filling): void {
  const tag = { kind: "value", name } as const;
  const value = filling.valueOf(tag, scope);
  if (value === undefined) return;
  const isNone = value === null || value === false || value === "";
  const image = imageOf(value);
  if (!isNone && image === undefined)
    filling.complain(`${spell(tag)} needs the bytes of an image file, or a data: URL of one`);
  if (filling.isDry) return;

  if (image === undefined) {
    picture.remove();
  } else {
    picture.pictureFormat.picture.image = picture.presentation.images.addImage(image);
    picture.alternativeText = undefined;
    picture.cropToFit();
  }
}

/**
 * Puts the image that a tag names into an empty placeholder, or makes it the fill of any other shape.
 * Returns false if the value is no image: the tag is then one of the alt text.
 */
export function fillWithImage(shape: AutoShape, name: string, scope: Scope, filling: Filling): boolean {
  const source = imageOf(scope.lookUp(name));
  if (source === undefined || filling.isDry) return source !== undefined;
  const { placeholder, presentation, frame, textFrame } = shape;
  const image = presentation.images.addImage(source);
  shape.alternativeText = undefined;
  if (placeholder && frame && textFrame.text === "" && ["pic", "clipArt", "obj"].includes(placeholder.type)) {
    placeholder.insertPicture(image).cropToFit();
  } else {
    shape.fillFormat.fillType = undefined;
    shape.fillFormat.pictureFillFormat.picture.image = image;
    cropImage(shape.fillFormat.pictureFillFormat, shape, "fill");
  }
  return true;
}

function imageOf(value: unknown): PPImage | Uint8Array | undefined {
  if (value instanceof PPImage) return value;
  const encoded = typeof value === "string" ? /^data:[^,]*;base64,(.*)$/s.exec(value)?.[1] : undefined;
  const bytes = encoded === undefined ? value : Buffer.from(encoded, "base64");
  return bytes instanceof Uint8Array && identifyImage(bytes) !== undefined ? bytes : undefined;
}
