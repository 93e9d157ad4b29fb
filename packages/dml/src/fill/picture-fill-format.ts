import { FormatView } from "@deckwright/opc";
import {
  attribute,
  choice,
  defineStarters,
  integer,
  nested,
  percent,
  points,
  token,
} from "@deckwright/opc/internal";
import { PictureFillMode, type RectangleAlignment, type TileFlip } from "../enums.generated.ts";
import { Picture } from "../image/picture.ts";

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
}
