import { FormatView, RelationshipType } from "@deckwright/opc";
import { attribute, partOf, percent, releaseRelationships } from "@deckwright/opc/internal";
import { owningPart } from "../host.ts";
import { checkUrl } from "../link/hyperlink.ts";
import { linkBlip, rasterOf, svgOf } from "./blip.ts";
import { checkImage, PPImage } from "./image.ts";

/** The use of an image in one place (`a:blip`). */
export class Picture extends FormatView {
  /** In percent. */
  @attribute("a:alphaModFix/@amt", percent) declare opacity: number | undefined;

  /**
   * The embedded image; for an SVG, its raster fallback if it has one. Assigning changes this picture only,
   * and ends a link to an outside file.
   */
  get image(): PPImage | undefined {
    const part = rasterOf(this.element) ?? svgOf(this.element);
    return part && PPImage.of(part);
  }

  set image(value: PPImage | undefined) {
    const owner = owningPart(this.slot.anchor, "image");
    if (value !== undefined) {
      checkImage("image", value, owner);
      const [raster, svg] = value.parts();
      linkBlip(this.slot.ensure(), owner, raster, svg);
    } else if (this.element !== undefined) {
      linkBlip(this.element, owner, undefined, undefined);
    }
  }

  /** The SVG that newer viewers show in place of {@link Picture.image}. */
  get svgImage(): PPImage | undefined {
    const part = svgOf(this.element);
    return part && PPImage.of(part);
  }

  /** The path or URL of a linked image. It is never fetched. */
  get linkPathLong(): string | undefined {
    return partOf(this.slot.anchor)?.relationships.get(this.element?.getAttribute("r:link"))?.target;
  }

  set linkPathLong(value: string | undefined) {
    if (value !== undefined && value !== "") checkUrl("linkPathLong", value);
    const owner = owningPart(this.slot.anchor, "linkPathLong");
    const old = this.element?.getAttribute("r:link");
    if (value === undefined || value === "") this.element?.setAttribute("r:link", undefined);
    else this.slot.ensure().setAttribute("r:link", owner.relationships.add(RelationshipType.IMAGE, value).id);
    releaseRelationships(owner, [old]);
  }
}
