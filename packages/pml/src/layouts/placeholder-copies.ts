import { createElement } from "@deckwright/opc";
import { template } from "@deckwright/opc/internal";
import type { AnyShape } from "../shapes/shape.ts";
import type { BaseSlide } from "../slides/base-slide.ts";
import { isFooterType } from "./placeholder-matching.ts";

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
