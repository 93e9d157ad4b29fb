import { ShapeFrame } from "@deckwright/dml";
import { createElement, type XmlElement } from "@deckwright/opc";
import { flag, newGuid } from "@deckwright/opc/internal";
import { SlideLayoutType } from "../enums.generated.ts";
import type { PresentationDocument } from "../presentation/document.ts";
import type { BaseSlide } from "../slides/base-slide.ts";
import type { LayoutSlide } from "./layout-slide.ts";
import { addPlaceholder } from "./placeholder-copies.ts";
import { FOOTER_TYPES, type FooterType, ORPHAN_INDEX } from "./placeholder-matching.ts";

const NAMES: Readonly<Record<FooterType, string>> = {
  hdr: "Header",
  ftr: "Footer",
  dt: "Date",
  sldNum: "Slide Number",
};

/** The footers that a new slide starts with: those that the `p:hf` of its layout or master turns on. */
export function defaultFootersOf(layout: LayoutSlide): FooterType[] {
  const settings = layout.lineage.map(({ slot }) => slot.child("p:hf")).find(({ element }) => element);
  const isBareTitle =
    layout.layoutType === SlideLayoutType.TITLE &&
    layout.presentation.slot.read("showSpecialPlsOnTitleSld", flag) === false;
  if (settings === undefined || isBareTitle) return [];
  return FOOTER_TYPES.filter(
    (type) =>
      type !== "hdr" &&
      settings.read(type, flag) !== false &&
      layout.placeholders.findByType(type) !== undefined,
  );
}

/** Turns a footer on or off for the slides to come, here and in PowerPoint. */
export function setDefaultFooter(presentation: PresentationDocument, type: FooterType, isOn: boolean): void {
  for (const { slot } of isOn ? presentation.masters : []) {
    if (slot.child("p:hf").element === undefined)
      slot.insert(createElement("p:hf", Object.fromEntries(FOOTER_TYPES.map((each) => [each, 0]))));
  }
  for (const { element } of [...presentation.masters, ...presentation.layoutSlides])
    element.child("p:hf")?.setAttribute(type, isOn ? undefined : "0");
}

/** Adds a footer as the layout has it; failing that as the master has it, or else at the usual place. */
export function addFooterPlaceholder(slide: BaseSlide, type: FooterType, slideNumber: number): void {
  const source = slide.lineage.map(({ placeholders }) => placeholders.findByType(type)).find(Boolean);
  const isInherited = source !== undefined && source.slide === slide.template;
  const attributes = isInherited ? source.placeholder?.element.attributes : undefined;
  const shape = addPlaceholder(
    slide,
    source?.name ?? NAMES[type],
    attributes ?? { type, sz: "quarter", idx: String(ORPHAN_INDEX) },
  );
  if (!isInherited) shape.frame = source?.frame ?? usualFrame(slide, type);
  if (shape.kind !== "autoShape") return;

  const model = source?.kind === "autoShape" ? source.textFrame : undefined;
  const field = model?.element?.descendants("a:fld")[0]?.getAttribute("type");
  const text = model?.text.trim() ?? "";
  if (type === "sldNum") addField(shape.element, "slidenum", String(slideNumber));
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
