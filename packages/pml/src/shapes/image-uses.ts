// Where a deck shows its images, and how much of each.

import type { Extent } from "@deckwright/dml/internal";
import type { OpcPackage, Part, XmlElement } from "@deckwright/opc";
import { fraction, listAt, referencesIn, Slot, unlessDamaged } from "@deckwright/opc/internal";
import type { PresentationDocument } from "../presentation/document.ts";

/** Edges as shares of an image's sides, from its top left corner. A margin lies outside 0 to 1. */
export interface ImageArea {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface ImageUse {
  readonly owner: Part;
  readonly blip: XmlElement;
  readonly visible: ImageArea;
  /** What the whole image would measure, in points. */
  readonly size: Extent;
  /** Not if the crop also applies to an SVG, or to the original behind an artistic effect. */
  readonly canBeCut: boolean;
  /** Whether one exact colour is replaced, which resampling would miss. */
  readonly hasColorKey: boolean;
}

/** Finds the uses of images. One that cannot be sized is `undefined`. */
export class ImageUses {
  /** The size of each shape and background, by its element. */
  readonly #sizes = new Map<XmlElement | undefined, Extent | undefined>();
  readonly #references = new Map<Part, Map<string, XmlElement[]>>();

  constructor({ masters, layoutSlides, slides, slideSize }: PresentationDocument) {
    for (const page of [...masters, ...layoutSlides, ...slides]) {
      unlessDamaged(() => {
        this.#sizes.set(page.element.find("p:cSld", "p:bg"), slideSize.size);
        const isPattern = page.element.name !== "p:sld";
        // A slide may give the fill of its layout's placeholder any size.
        for (const shape of page.shapes.descendants())
          if (!isPattern || shape.placeholder === undefined)
            this.#sizes.set(shape.element, shape.getAbsoluteFrame());
      });
    }
  }

  of(image: Part): (ImageUse | undefined)[] {
    return image.package.relationshipsTo(image).flatMap(({ sourcePart: owner, id }) => {
      const references = owner?.isXml === true ? unlessDamaged(() => this.#referencesIn(owner)) : undefined;
      if (owner === undefined || references === undefined) return [undefined];
      return (references.get(id) ?? []).map((element) => this.#useBy(element, owner));
    });
  }

  #referencesIn(owner: Part): Map<string, XmlElement[]> {
    let byId = this.#references.get(owner);
    if (byId !== undefined) return byId;
    byId = new Map();
    for (const { id, element } of referencesIn(owner.xml)) listAt(byId, id).push(element);
    this.#references.set(owner, byId);
    return byId;
  }

  #useBy(blip: XmlElement, owner: Part): ImageUse | undefined {
    const fill = blip.parent;
    const frame = fill && this.#sizes.get(fill.name === "p:blipFill" ? fill.parent : fill.parent?.parent);
    if (frame === undefined || fill?.child("a:stretch") === undefined) return undefined;
    const [visible, filled] = [areaOf(fill.child("a:srcRect")), areaOf(fill.find("a:stretch", "a:fillRect"))];
    const size = {
      width: (frame.width * (filled.right - filled.left)) / (visible.right - visible.left),
      height: (frame.height * (filled.bottom - filled.top)) / (visible.bottom - visible.top),
    };
    if (![size.width, size.height].every((side) => side > 0 && side < Infinity)) return undefined;
    const canBeCut = !blip
      .descendants()
      .some(({ name }) => name === "asvg:svgBlip" || name === "a14:imgLayer");
    return { owner, blip, visible, size, canBeCut, hasColorKey: blip.child("a:clrChange") !== undefined };
  }
}

function areaOf(insets: XmlElement | undefined): ImageArea {
  const inset = (side: string): number => fraction.parse(insets?.getAttribute(side) ?? "0") ?? 0;
  return { left: inset("l"), top: inset("t"), right: 1 - inset("r"), bottom: 1 - inset("b") };
}

/**
 * Makes a use show the same as before, of an image of which only `kept` is left.
 *
 * @param file The package of the use, or a fork of it.
 */
export function restateCrop({ owner, blip, visible }: ImageUse, kept: ImageArea, file: OpcPackage): void {
  const index = owner.xml.descendants("a:blip").indexOf(blip);
  const fill = file.getPart(owner.name)?.xml.descendants("a:blip")[index]?.parent;
  if (fill === undefined) return;
  const [width, height] = [kept.right - kept.left, kept.bottom - kept.top];
  const insets = {
    l: (visible.left - kept.left) / width,
    t: (visible.top - kept.top) / height,
    r: (kept.right - visible.right) / width,
    b: (kept.bottom - visible.bottom) / height,
  };
  const crop = new Slot(fill).child("a:srcRect").ensure();
  for (const [side, share] of Object.entries(insets)) {
    const inset = Math.round(share * 100_000);
    crop.setAttribute(side, inset === 0 ? undefined : String(inset));
  }
}
