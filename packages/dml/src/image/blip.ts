import { type Part, RelationshipType, type XmlElement } from "@deckwright/opc";
import { Extension, partOf, releaseRelationships } from "@deckwright/opc/internal";

const SVG_BLIP = new Extension("a", "{96DAC541-7B7A-43D3-8B79-37D633B846F1}", "asvg:svgBlip");

function embeddedIn(element: XmlElement | undefined): Part | undefined {
  return element && partOf(element)?.relationships.get(element.getAttribute("r:embed"))?.targetPart;
}

/** The image that an `a:blip` embeds; for an SVG, its raster fallback. */
export function rasterOf(blip: XmlElement | undefined): Part | undefined {
  return embeddedIn(blip);
}

export function svgOf(blip: XmlElement | undefined): Part | undefined {
  return embeddedIn(SVG_BLIP.find(blip));
}

/** Relinks a blip. Other uses of its old image stay as they are. */
export function linkBlip(
  blip: XmlElement,
  owner: Part,
  raster: Part | undefined,
  svg: Part | undefined,
): void {
  const relate = (image: Part | undefined): string | undefined =>
    image && owner.relationships.add(RelationshipType.IMAGE, image).id;
  const oldIds = [blip.getAttribute("r:embed"), blip.getAttribute("r:link")];
  blip.setAttribute("r:embed", relate(raster));
  blip.setAttribute("r:link", undefined);
  SVG_BLIP.remove(blip);
  // Artistic effects keep the old picture's original, from which PowerPoint would paint over the new one.
  IMAGE_LAYERS.remove(blip);
  if (svg !== undefined) SVG_BLIP.ensure(blip).setAttribute("r:embed", relate(svg));
  releaseRelationships(owner, oldIds);
}

const IMAGE_LAYERS = new Extension("a", "{BEBA8EAE-BF5A-486C-A8C5-ECC9F3942E4B}", "a14:imgProps");
