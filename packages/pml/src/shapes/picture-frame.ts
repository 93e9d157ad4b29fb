import { PictureFillFormat, PictureFrameLock } from "@deckwright/dml";
import { checkNumber, invalidCall, nested } from "@deckwright/opc/internal";
import { GeometryShape } from "./geometry-shape.ts";

/** Images are laid out at 96 pixels to the inch. */
const POINTS_PER_PIXEL = 72 / 96;

/** A picture (`p:pic`). Video and audio are pictures too: that of their poster frame. */
export class PictureFrame extends GeometryShape {
  readonly kind: "picture" = "picture";
  /** Assigning `pictureFormat.picture.image` replaces this picture and no other use of its image. */
  @nested("p:blipFill", PictureFillFormat) declare readonly pictureFormat: PictureFillFormat;
  @nested("p:nvPicPr/p:cNvPicPr/a:picLocks", PictureFrameLock)
  declare readonly pictureFrameLock: PictureFrameLock;

  /** The frame's width over the image's own at 96 dpi; `undefined` if the image cannot be measured. */
  get relativeScaleWidth(): number | undefined {
    return this.#scale("width");
  }

  set relativeScaleWidth(value: number) {
    this.width = this.#sizeAt("width", value, "relativeScaleWidth");
  }

  get relativeScaleHeight(): number | undefined {
    return this.#scale("height");
  }

  set relativeScaleHeight(value: number) {
    this.height = this.#sizeAt("height", value, "relativeScaleHeight");
  }

  /** Crops the image evenly, so that it covers the frame and keeps its proportions. */
  cropToFill(): void {
    this.#cropAt(Math.max);
  }

  /** Gives the image even margins, so that all of it shows in the frame and it keeps its proportions. */
  cropToFit(): void {
    this.#cropAt(Math.min);
  }

  #cropAt(pick: (across: number, down: number) => number): void {
    const format = this.pictureFormat;
    const [across = 0, down = 0] = [this.#scale("width"), this.#scale("height")];
    const chosen = pick(across, down);
    // A crop is held in 32 bits, which a very thin image would overrun.
    const crop = (scale: number): number | undefined =>
      across > 0 && down > 0 && scale !== chosen ? Math.max(50 * (1 - scale / chosen), -2e6) : undefined;
    format.cropLeft = format.cropRight = crop(across);
    format.cropTop = format.cropBottom = crop(down);
  }

  #naturalSize(side: "width" | "height"): number | undefined {
    const { image, svgImage } = this.pictureFormat.picture;
    const pixels = svgImage?.[side] ?? image?.[side];
    return pixels === undefined || pixels === 0 ? undefined : pixels * POINTS_PER_PIXEL;
  }

  #scale(side: "width" | "height"): number | undefined {
    const [size, natural] = [this[side], this.#naturalSize(side)];
    return size === undefined || natural === undefined ? undefined : size / natural;
  }

  #sizeAt(side: "width" | "height", scale: number, property: string): number {
    checkNumber(property, scale, 0);
    const natural = this.#naturalSize(side);
    if (natural === undefined)
      throw invalidCall(`${property} cannot be set, since the picture has no image whose size is known`);
    return natural * scale;
  }
}
