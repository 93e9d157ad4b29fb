import { PPImage } from "@deckwright/dml";
import { identifyImage } from "@deckwright/dml/internal";
import type { PictureFrame } from "@deckwright/pml";
import type { Filling } from "./filling.ts";
import type { Scope } from "./scope.ts";
import { spell } from "./tags.ts";

/** Gives a picture the image that a tag names. `null`, `false` and an empty text remove the picture. */
export function fillPicture(picture: PictureFrame, name: string, scope: Scope, filling: Filling): void {
  const tag = { kind: "value", name } as const;
  const value = filling.valueOf(tag, scope);
  if (value === undefined) return;
  const isNone = value === null || value === false || value === "";
  const image = value instanceof PPImage ? value : imageBytesOf(value);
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

function imageBytesOf(value: unknown): Uint8Array | undefined {
  const encoded = typeof value === "string" ? /^data:[^,]*;base64,(.*)$/s.exec(value)?.[1] : undefined;
  const bytes = encoded === undefined ? value : Buffer.from(encoded, "base64");
  return bytes instanceof Uint8Array && identifyImage(bytes) !== undefined ? bytes : undefined;
}
