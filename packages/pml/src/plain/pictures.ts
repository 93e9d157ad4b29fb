import type { Rectangle } from "@deckwright/dml";
import { addImage, type Extent } from "@deckwright/dml/internal";
import type { PictureFrame } from "../shapes/picture-frame.ts";
import { LARGEST_FRAME } from "../shapes/placement.ts";
import type { ShapeCollection } from "../shapes/shape-collection.ts";
import { freeBoxFor } from "./free-room.ts";
import { placeholderFor } from "./places.ts";
import type { PictureChanges, PictureSpec } from "./vocabulary.ts";

export function addPicture(shapes: ShapeCollection, spec: PictureSpec): PictureFrame {
  const { slide } = shapes.tree;
  const holder = placeholderFor(shapes, spec);
  const box = freeBoxFor(slide, spec, holder);
  const image = addImage(spec.image, slide.element);
  const { fit = holder?.placeholder?.type === "pic" ? "cover" : "contain" } = spec;
  const hasOneSide = (spec.width === undefined) !== (spec.height === undefined);
  const frame = fit === "contain" || hasOneSide ? frameIn(box, image.naturalSize ?? box, spec) : box;
  const picture =
    holder?.placeholder?.insertPicture(image) ??
    shapes.addPictureFrame("rect", frame.x, frame.y, frame.width, frame.height, image);
  const placed = picture.frame?.clone(frame);
  if (placed !== undefined && picture.frame?.equals(placed) !== true) picture.frame = placed;
  crop(picture, fit === "cover" ? fit : "stretch");
  return picture;
}

/** A frame of an image's proportions. It is centred in a box that is stated whole, or not at all. */
function frameIn(box: Rectangle, natural: Extent, { x, y, width, height }: PictureSpec): Rectangle {
  const [across, down] = [box.width / (natural.width || 1), box.height / (natural.height || 1)];
  const isSized = width !== undefined && height !== undefined;
  const isFree = x !== undefined || y !== undefined;
  const scale = isSized
    ? Math.min(across, down)
    : width !== undefined
      ? across
      : height !== undefined
        ? down
        : Math.min(across, down, isFree ? 1 : Infinity);
  const size = sizeAt(natural, scale);
  const share = isSized || !isFree ? 0.5 : 0;
  return {
    x: box.x + share * Math.max(box.width - size.width, 0),
    y: box.y + share * Math.max(box.height - size.height, 0),
    ...size,
  };
}

function sizeAt({ width, height }: Extent, scale: number): Extent {
  return { width: Math.min(width * scale, LARGEST_FRAME), height: Math.min(height * scale, LARGEST_FRAME) };
}

/** The changes, with the side that they leave out following the one that they state. */
export function inProportion(picture: PictureFrame, changes: PictureChanges): PictureChanges {
  const frame = picture.getAbsoluteFrame();
  const { width, height, fit } = changes;
  if (frame === undefined || frame.width * frame.height <= 0 || fit !== undefined) return changes;
  if (height === undefined && width !== undefined)
    return { ...changes, ...sizeAt(frame, width / frame.width) };
  if (width === undefined && height !== undefined)
    return { ...changes, ...sizeAt(frame, height / frame.height) };
  return changes;
}

/** Gives a picture another image or fit, in the frame that it has. */
export function changePicture(picture: PictureFrame, { image, fit }: PictureChanges): void {
  if (image !== undefined) picture.pictureFormat.picture.image = addImage(image, picture.element);
  if (image !== undefined || fit !== undefined)
    crop(picture, fit ?? (picture.placeholder?.type === "pic" ? "cover" : "contain"));
}

function crop(picture: PictureFrame, fit: PictureChanges["fit"]): void {
  const format = picture.pictureFormat;
  if (fit === "cover") picture.cropToFill();
  else if (fit === "contain") picture.cropToFit();
  else format.cropLeft = format.cropRight = format.cropTop = format.cropBottom = undefined;
}
