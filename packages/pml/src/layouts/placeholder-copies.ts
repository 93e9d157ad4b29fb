import { ShapeFrame } from "@deckwright/dml";
import { createElement, type XmlElement } from "@deckwright/opc";
import { newGuid, template } from "@deckwright/opc/internal";
import type { PlaceholderType } from "../enums.generated.ts";
import type { AnyShape } from "../shapes/shape.ts";
import type { BaseSlide } from "../slides/base-slide.ts";
import { ORPHAN_INDEX } from "./placeholder-matching.ts";

export type FooterType = "hdr" | "ftr" | "dt" | "sldNum";

const FOOTER_NAMES: Readonly<Record<FooterType, string>> = {
  hdr: "Header",
  ftr: "Footer",
  dt: "Date",
  sldNum: "Slide Number",
};

export function isFooterType(type: PlaceholderType | undefined): type is FooterType {
  return type !== undefined && type in FOOTER_NAMES;
}

const newShape = template(`
  <p:sp>
    <p:nvSpPr><p:cNvPr/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr/></p:nvSpPr>
    <p:spPr/>
    <p:txBody><a:bodyPr/><a:lstStyle/><a:p/></p:txBody>
  </p:sp>`);

/** Adds an empty placeholder with the attributes of a `p:ph`. All else is inherited. */
export function addPlaceholder(
  slide: BaseSlide,
  name: string,
  { type, orient, sz, idx }: Readonly<Record<string, string | undefined>>,
): AnyShape {
  const element = newShape();
  element.find("p:nvSpPr", "p:nvPr")?.append(createElement("p:ph", { type, orient, sz, idx }));
  if (type === "sldImg") element.child("p:txBody")?.remove();
  const shape = slide.shapes.place(slide.shapes.length, element, name);
  shape.name = name;
  return shape;
}

/** Gives a slide empty counterparts of these placeholders of its layout, other than the footers. */
export function addLayoutPlaceholders(slide: BaseSlide, shapes: readonly AnyShape[]): void {
  for (const { placeholder, name } of shapes) {
    if (placeholder !== undefined && !isFooterType(placeholder.type))
      addPlaceholder(slide, name, placeholder.element.attributes);
  }
}

/** Adds a footer as the layout has it; failing that as the master has it, or else at the usual place. */
export function addFooterPlaceholder(slide: BaseSlide, type: FooterType): void {
  const source = slide.lineage.map(({ placeholders }) => placeholders.findByType(type)).find(Boolean);
  const isInherited = source !== undefined && source.slide === slide.template;
  const attributes = isInherited ? source.placeholder?.element.attributes : undefined;
  const shape = addPlaceholder(
    slide,
    source?.name ?? FOOTER_NAMES[type],
    attributes ?? { type, sz: "quarter", idx: String(ORPHAN_INDEX) },
  );
  if (!isInherited) shape.frame = source?.frame ?? usualFrame(slide, type);
  if (shape.kind !== "autoShape") return;

  const model = source?.kind === "autoShape" ? source.textFrame : undefined;
  const field =
    type === "sldNum" ? "slidenum" : model?.element?.descendants("a:fld")[0]?.getAttribute("type");
  const text = model?.text.trim() ?? "";
  if (type === "sldNum")
    addField(shape.element, "slidenum", "slideNumber" in slide ? String(slide.slideNumber) : "‹#›");
  else if (type === "dt" && (field !== undefined || text === ""))
    addField(shape.element, field ?? "datetime1", new Date().toLocaleDateString("en-US"));
  else shape.textFrame.text = text;
}

function addField(shape: XmlElement, type: string, text: string): void {
  shape
    .find("p:txBody", "a:p")
    ?.append(createElement("a:fld", { id: newGuid(), type }, [createElement("a:t", {}, text)]));
}

function usualFrame({ presentation, element }: BaseSlide, type: FooterType): ShapeFrame {
  const { width, height } = (element.name === "p:notes" ? presentation.notesSize : presentation.slideSize)
    .size;
  const column = { hdr: 0, dt: 0, ftr: 1, sldNum: 2 }[type];
  return new ShapeFrame(
    width * (0.05 + 0.3 * column),
    type === "hdr" ? 0 : height * 0.92,
    width * 0.3,
    height * 0.06,
  );
}
