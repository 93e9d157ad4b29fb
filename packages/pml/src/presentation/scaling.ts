import { PointF } from "@deckwright/dml";
import { clamp, DIAGRAM_DRAWING, type Extent } from "@deckwright/dml/internal";
import { type Part, RelationshipType, type XmlElement } from "@deckwright/opc";
import { EMU_PER_POINT, logicalParent, parseNumber, typeOf } from "@deckwright/opc/internal";
import type { PresentationDocument } from "./document.ts";

/** An even scaling, then a shift in points. */
export interface Scale {
  readonly factor: number;
  readonly x: number;
  readonly y: number;
}

/** The scale that centres one size in another: within it, or with `cover` over all of it. */
export function fitScale(from: Extent, to: Extent, cover: boolean = false): Scale {
  const ratios = [to.width / from.width, to.height / from.height].filter(
    (ratio) => ratio > 0 && ratio < Infinity,
  );
  const factor = ratios.length === 0 ? 1 : cover ? Math.max(...ratios) : Math.min(...ratios);
  return { factor, x: (to.width - from.width * factor) / 2, y: (to.height - from.height * factor) / 2 };
}

const POSITION = ["x", "y"];
const EXTENT = ["cx", "cy"];
const FONT = ["sz", "spc"];
const INDENTS = ["marL", "marR", "indent", "defTabSz"];
const OFFSET = ["blurRad", "dist"];

/** The attributes that hold lengths, by local name of their element. */
const LENGTHS = new Map<string, readonly string[]>([
  ...Object.entries({
    off: POSITION,
    chOff: POSITION,
    ext: EXTENT,
    chExt: EXTENT,
    gridCol: ["w"],
    tr: ["h"],
    pt: POSITION,
    arcTo: ["wR", "hR"],
  }),
  ...Object.entries({
    rPr: FONT,
    defRPr: FONT,
    endParaRPr: FONT,
    spcPts: ["val"],
    buSzPts: ["val"],
    tab: ["pos"],
  }),
  ...Object.entries({ outerShdw: OFFSET, innerShdw: OFFSET, prstShdw: OFFSET, reflection: OFFSET }),
  ...Object.entries({
    glow: ["rad"],
    softEdge: ["rad"],
    blur: ["rad"],
    bevelT: ["w", "h"],
    bevelB: ["w", "h"],
  }),
  ...["ln", "lnL", "lnR", "lnT", "lnB", "lnTlToBr", "lnBlToTr"].map((name) => [name, ["w"]] as const),
  ...["pPr", "defPPr", ...Array.from({ length: 9 }, (_, level) => `lvl${level + 1}pPr`)].map(
    (name) => [name, INDENTS] as const,
  ),
  ["bodyPr", ["lIns", "rIns", "tIns", "bIns", "spcCol"]],
  ["tcPr", ["marL", "marR", "marT", "marB"]],
  ["sp3d", ["z", "extrusionH", "contourW"]],
]);

/** The lengths that apply when nothing states them, in EMU. They have to be stated to be scaled. */
const UNSTATED: Readonly<Record<string, number>> = { lIns: 91440, rIns: 91440, tIns: 45720, bIns: 45720 };

/** Scales the lengths and font sizes in and below an element, and shifts the shapes that lie directly on the slide. */
export function scaleElement(root: XmlElement, { factor, x, y }: Scale): void {
  for (const element of root.descendants()) {
    if (
      !element.name.startsWith("a:") ||
      (element.parent?.parent?.parent?.name === "p:spTree" && element.parent.parent.name === "p:grpSpPr")
    )
      continue;
    // A path that states its own size is stretched to its shape.
    if (Number(element.ancestor("a:path")?.getAttribute("w")) > 0) continue;
    for (const name of LENGTHS.get(element.localName) ?? []) {
      const stored = parseNumber(element.getAttribute(name)) ?? unstatedLength(element, name, factor);
      if (stored === undefined) continue;
      const shift =
        element.name === "a:off" && isOnSlide(element) ? (name === "x" ? x : y) * EMU_PER_POINT : 0;
      const { min = -Infinity, max = Infinity } = typeOf(element)?.attribute(name)?.type.number ?? {};
      element.setAttribute(name, String(clamp(Math.round(stored * factor + shift), min, max)));
    }
  }
}

function unstatedLength(element: XmlElement, name: string, factor: number): number | undefined {
  if (factor === 1) return undefined;
  if (element.name === "a:tcPr") return UNSTATED[`${name.slice(-1).toLowerCase()}Ins`];
  const shape = element.parent?.parent;
  const inherits =
    shape?.find("p:nvSpPr", "p:nvPr", "p:ph") !== undefined && shape.ancestor("p:sldMaster") === undefined;
  return shape?.name === "p:sp" && !inherits ? UNSTATED[name] : undefined;
}

/** Whether an offset counts from the slide's corner, and not from a group's. */
function isOnSlide(offset: XmlElement): boolean {
  const holder = offset.parent?.parent;
  const shape = holder?.localName.endsWith("pPr") === true ? holder.parent : holder;
  const container = shape && logicalParent(shape);
  // The picture of an embedded object repeats the position of its frame.
  const frame = container?.name === "p:oleObj" ? container.ancestor("p:graphicFrame") : undefined;
  return (frame === undefined ? container : logicalParent(frame))?.name === "p:spTree";
}

/** The parts that a slide shows inside its frames and that have lengths of their own. */
export function framedParts(slide: Part): Part[] {
  return [DIAGRAM_DRAWING, RelationshipType.CHART]
    .flatMap((type) => slide.relationships.ofType(type))
    .flatMap(({ targetPart }) => (targetPart?.isXml === true ? targetPart : []));
}

/** Reads all that a new slide size scales, so that a damaged part fails first, and returns what scales it. */
export function prepareScaling(presentation: PresentationDocument): (scale: Scale) => void {
  const slides = presentation.readAllSlides();
  // A drawing of SmartArt that is yet to follow an edit would be scaled twice.
  for (const { shapes } of slides) shapes.tree.reconcileDependents();
  const parts = slides.flatMap(({ part }) => [part, ...framedParts(part)]);
  const roots = new Set([presentation.element.child("p:defaultTextStyle"), ...parts.map(({ xml }) => xml)]);
  const comments = presentation.slides
    .toArray()
    .flatMap((slide) => slide.getSlideComments())
    .map(({ element, format, position }) => ({ element, format, position }));
  return (scale) => {
    const { factor, x, y } = scale;
    for (const root of roots) if (root !== undefined) scaleElement(root, scale);
    for (const { element, format, position } of comments)
      if (position !== undefined)
        format.setPosition(element, new PointF(position.x * factor + x, position.y * factor + y));
  };
}
