import { FormatView, type XmlElement } from "@deckwright/opc";
import {
  attribute,
  choice,
  defineStarters,
  integer,
  invalidValue,
  nested,
  percent,
  points,
  slotOf,
  token,
} from "@deckwright/opc/internal";
import { PictureFillMode, type RectangleAlignment, type TileFlip } from "../enums.generated.ts";
import { type DrawingHost, hostOf } from "../host.ts";
import { type ImageEffect, imageEffectsOf } from "../image/image-effects.ts";
import type { PPImage } from "../image/image.ts";
import { Picture } from "../image/picture.ts";
import { inherit } from "../inheritance/layers.ts";

defineStarters(
  "<a:blipFill><a:blip/><a:stretch><a:fillRect/></a:stretch></a:blipFill>",
  "<a:blip/>",
  "<a:stretch><a:fillRect/></a:stretch>",
  "<a:fillRect/>",
  "<a:tile/>",
);

/** How an image fills a shape or picture frame (`a:blipFill`). Assigning to any member makes the fill a picture. */
export class PictureFillFormat extends FormatView {
  @nested("a:blip", Picture) declare readonly picture: Picture;
  @choice(PictureFillMode) declare pictureFillMode: PictureFillMode | undefined;
  @attribute("@dpi", integer) declare dpi: number | undefined;

  /** The crops are in percent of the image; negative ones add a margin. */
  @attribute("a:srcRect/@l", percent) declare cropLeft: number | undefined;
  @attribute("a:srcRect/@t", percent) declare cropTop: number | undefined;
  @attribute("a:srcRect/@r", percent) declare cropRight: number | undefined;
  @attribute("a:srcRect/@b", percent) declare cropBottom: number | undefined;

  /** The stretch offsets are in percent of the shape. Assigning one makes the picture stretch. */
  @attribute("a:stretch/a:fillRect/@l", percent) declare stretchOffsetLeft: number | undefined;
  @attribute("a:stretch/a:fillRect/@t", percent) declare stretchOffsetTop: number | undefined;
  @attribute("a:stretch/a:fillRect/@r", percent) declare stretchOffsetRight: number | undefined;
  @attribute("a:stretch/a:fillRect/@b", percent) declare stretchOffsetBottom: number | undefined;

  /** In points. Assigning to any tile member makes the picture tile. */
  @attribute("a:tile/@tx", points) declare tileOffsetX: number | undefined;
  @attribute("a:tile/@ty", points) declare tileOffsetY: number | undefined;
  /** In percent. */
  @attribute("a:tile/@sx", percent) declare tileScaleX: number | undefined;
  @attribute("a:tile/@sy", percent) declare tileScaleY: number | undefined;
  @attribute("a:tile/@algn", token<RectangleAlignment>()) declare tileAlignment: RectangleAlignment;
  @attribute("a:tile/@flip", token<TileFlip>()) declare tileFlip: TileFlip;

  /** The view of a `p:blipFill`, `xdr:blipFill` or the like. */
  static of(fill: XmlElement): PictureFillFormat {
    if ((fill as XmlElement | undefined)?.localName !== "blipFill")
      throw invalidValue("fill", "a blipFill element", fill);
    return slotOf(fill).view(PictureFillFormat);
  }

  /** The picture as it is shown. */
  getEffective(): EffectivePictureFill {
    return effectivePicture(this, hostOf(this.slot.anchor));
  }
}

interface PicturePlacement {
  readonly pictureFillMode: PictureFillMode;
  readonly cropLeft: number;
  readonly cropTop: number;
  readonly cropRight: number;
  readonly cropBottom: number;
  readonly stretchOffsetLeft: number;
  readonly stretchOffsetTop: number;
  readonly stretchOffsetRight: number;
  readonly stretchOffsetBottom: number;
  readonly tileOffsetX: number;
  readonly tileOffsetY: number;
  readonly tileScaleX: number;
  readonly tileScaleY: number;
  readonly tileAlignment: NonNullable<RectangleAlignment>;
  readonly tileFlip: NonNullable<TileFlip>;
}

export interface EffectivePictureFill extends PicturePlacement {
  /** `undefined` if the image is linked or missing. */
  readonly image: PPImage | undefined;
  readonly svgImage: PPImage | undefined;
  /** In percent. */
  readonly opacity: number;
  /** Changes of colour, in the order in which they apply. */
  readonly imageEffects: readonly ImageEffect[];
}

const DEFAULT_PLACEMENT: PicturePlacement = {
  pictureFillMode: "stretch",
  cropLeft: 0,
  cropTop: 0,
  cropRight: 0,
  cropBottom: 0,
  stretchOffsetLeft: 0,
  stretchOffsetTop: 0,
  stretchOffsetRight: 0,
  stretchOffsetBottom: 0,
  tileOffsetX: 0,
  tileOffsetY: 0,
  tileScaleX: 100,
  tileScaleY: 100,
  tileAlignment: "tl",
  tileFlip: "none",
};

export function effectivePicture(format: PictureFillFormat, host: DrawingHost): EffectivePictureFill {
  const { image, svgImage, opacity = 100, element } = format.picture;
  return Object.freeze({
    ...inherit<PicturePlacement>([format], DEFAULT_PLACEMENT),
    image,
    svgImage,
    opacity,
    imageEffects: imageEffectsOf(element, host),
  });
}
