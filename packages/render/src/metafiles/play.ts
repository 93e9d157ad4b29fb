import type { PPImage } from "@deckwright/slides";
import type { FontLibrary } from "../fonts/library.ts";
import type { Artwork } from "../images/artwork.ts";
import { compose, invert, onto } from "../scene/matrix.ts";
import { rectangle } from "../scene/paths.ts";
import { clipped, transformed } from "../scene/scene.ts";
import { Device } from "./device.ts";
import { playEmf } from "./emf.ts";
import { playWmf } from "./wmf.ts";

const POINTS_PER_PIXEL = 0.75;

/** An EMF or WMF file as vectors. */
export function playMetafile(
  { binaryData, contentType, part, width = 1, height = 1 }: PPImage,
  fonts: FontLibrary,
): Artwork {
  const device = new Device(fonts);
  const file = Buffer.from(binaryData);
  const frame = contentType.endsWith("emf")
    ? playEmf(file, device)
    : playWmf(file, device, width / height || 1);
  const toUnitSquare = invert(onto(frame));
  const { nodes, isIncomplete } = device;
  if (toUnitSquare === undefined) throw new Error("it has no size");
  if (isIncomplete && nodes.length === 0)
    throw new Error("it is made of records that are not supported, such as those of EMF+");
  return {
    width: width * POINTS_PER_PIXEL,
    height: height * POINTS_PER_PIXEL,
    omission: isIncomplete
      ? `Some of the picture ${part.name} is left out, since its records are not supported`
      : undefined,
    draw: (box) => clipped(rectangle(box), transformed(compose(onto(box), toUnitSquare), nodes)),
  };
}
