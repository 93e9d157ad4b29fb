import { DrawingTable } from "@deckwright/dml";
import type { XmlElement } from "@deckwright/opc";
import { checkObject, checkOneOf, deleteElement, invalidValue, partOf } from "@deckwright/opc/internal";
import type { AnyShape, BaseSlide, PresentationDocument, Slide } from "@deckwright/pml";
import { identityOf } from "@deckwright/pml/internal";
import { graphicTextOf } from "../text/graphics.ts";
import { fillBody, fillTable } from "./blocks.ts";
import { fillChart } from "./charts.ts";
import { Filling, type TemplateOptions } from "./filling.ts";
import { fillLabels } from "./labels.ts";
import { fillLinks, linkTagsIn } from "./links.ts";
import { fillPicture, fillWithImage } from "./pictures.ts";
import { Scope } from "./scope.ts";
import { closerOf, erase, isBlank, type PlacedTag, placedTagsIn } from "./sections.ts";
import { opens, replaceValueTags, soleTagOf, tagsIn } from "./tags.ts";

export function fillTemplate(
  presentation: PresentationDocument,
  data: object,
  options: TemplateOptions,
): void {
  if (typeof data !== "object" || (data as unknown) === null || Array.isArray(data))
    throw invalidValue("data", "an object with a key for each tag", data);
  checkObject("options", options);
  const { missing = "error" } = options;
  checkOneOf("missing", missing, ["error", "keep", "blank"]);
  const scope = new Scope(data);
  for (const isDry of [true, false]) {
    const filling = new Filling(presentation.part, missing, isDry);
    for (const design of designsOf(presentation)) {
      filling.place = design.template === undefined ? "a master" : `the layout "${design.name ?? ""}"`;
      for (const shape of shownShapesOf(design)) fillShape(shape, scope, filling);
    }
    for (const [index, slide] of presentation.slides.toArray().entries()) {
      filling.place = `slide ${index + 1}`;
      fillSlide(slide, scope, filling);
    }
    filling.finish();
  }
  fillLabels(presentation, scope);
}

/** The names that a template's tags use, each once. */
export function templateTags(presentation: PresentationDocument): string[] {
  const shapes = [
    ...presentation.slides.toArray().flatMap(shapesOf),
    ...designsOf(presentation).flatMap(shownShapesOf),
  ];
  const tags = shapes.flatMap((shape) => [
    ...tagsIn(shape.alternativeText ?? ""),
    ...(shape.kind === "group" ? [] : placedTagsIn(shape.element)),
    ...graphicTextOf(shape).bodies.flatMap(placedTagsIn),
    ...linkTagsIn(shape.element, shape.slide.part),
  ]);
  return [...new Set(tags.map(({ name }) => name))].filter((name) => name !== ".");
}

/** The layouts and masters that slides follow. */
function designsOf({ slides }: PresentationDocument): BaseSlide[] {
  return [...new Set(slides.toArray().flatMap(({ lineage }) => lineage.slice(1)))];
}

/** The text of a layout's placeholders is only a prompt. */
function shownShapesOf({ shapes }: BaseSlide): AnyShape[] {
  return shapes.descendants().filter(({ placeholder }) => placeholder === undefined);
}

function shapesOf({ shapes, notesSlideManager }: Slide): AnyShape[] {
  return [...shapes.descendants(), ...(notesSlideManager.notesSlide?.shapes.descendants() ?? [])];
}

const notesOf = (slide: Slide): XmlElement | undefined =>
  slide.notesSlideManager.notesSlide?.notesTextFrame?.element;

/** The section tag that a slide's notes begin with. */
function slideSectionIn(notes: XmlElement | undefined): PlacedTag | undefined {
  const [first] = notes?.text.trimStart().startsWith("{{") === true ? placedTagsIn(notes) : [];
  return first && opens(first) ? first : undefined;
}

function fillSlide(slide: Slide, scope: Scope, filling: Filling): void {
  const section = slideSectionIn(notesOf(slide));
  const scopes = section === undefined ? [scope] : filling.scopesOf(section, scope);
  if (scopes === undefined) return;
  const { slides, sections } = slide.presentation;
  // The first item gets the slide itself, so that links to it hold.
  const copies = scopes.map((_, index) =>
    index === 0 || filling.isDry ? slide : slides.insertClone(slides.indexOf(slide) + index, slide),
  );
  if (copies.length > 1 && !filling.isDry) sections.keepTogether(copies);
  if (scopes.length === 0 && !filling.isDry) slide.remove();

  for (const [index, copy] of copies.entries()) {
    const [inner, notes] = [scopes[index] ?? scope, section && notesOf(copy)];
    for (const shape of shapesOf(copy)) if (shape.element !== notes?.parent) fillShape(shape, inner, filling);
    if (notes === undefined) continue;
    filling.part = partOf(notes) ?? copy.part;
    fillBody(withoutSlideSection(filling.isDry ? notes.clone() : notes), inner, filling);
  }
}

function withoutSlideSection(notes: XmlElement): XmlElement {
  const [open, ...rest] = placedTagsIn(notes);
  for (const tag of open === undefined ? [] : [closerOf(open, rest) ?? [], open].flat()) {
    erase(tag);
    if (isBlank(tag.paragraph) && notes.children("a:p").length > 1 && tag.paragraph.parent)
      deleteElement(tag.paragraph);
  }
  return notes;
}

/** A dry run works on copies of the XML, so that it takes the very course that the real one will. */
function fillShape(shape: AnyShape, scope: Scope, filling: Filling): void {
  const { element, slide } = shape;
  const identity = identityOf(element);
  filling.part = slide.part;
  if (identity !== undefined) fillLinks(identity, scope, filling);
  if (!fillByAlternativeText(shape, scope, filling) || shape.kind === "group") return;
  fillGraphicText(shape, scope, filling);
  filling.part = slide.part;
  const linkTags = linkTagsIn(element.child("p:txBody") ?? element.child("a:graphic"), slide.part);
  if (!element.text.includes("{{") && linkTags.length === 0) return;
  const body = shape.kind === "autoShape" ? shape.textFrame.element : undefined;
  if (body !== undefined) fillBody(filling.isDry ? body.clone() : body, scope, filling);
  if (shape.kind !== "table") return;
  const hasRows = fillTable(
    filling.isDry ? DrawingTable.of(shape.content.element.clone()) : shape.content,
    scope,
    filling,
  );
  if (!hasRows && !filling.isDry) shape.remove();
}

/** Gives a shape the image or data that its alt text names, or else fills that text. Returns whether the shape stays. */
function fillByAlternativeText(shape: AnyShape, scope: Scope, filling: Filling): boolean {
  const { alternativeText = "" } = shape;
  const name = soleTagOf(alternativeText);
  if (name !== undefined) {
    if (shape.kind === "chart") return fillChart(shape, name, scope, filling);
    if (shape.kind === "picture") fillPicture(shape, name, scope, filling);
    if (
      shape.kind === "picture" ||
      (shape.kind === "autoShape" && fillWithImage(shape, name, scope, filling))
    )
      return !shape.element.isDiscarded;
  }
  const text = replaceValueTags(alternativeText, (tag) => filling.textOf(tag, scope));
  if (!filling.isDry && text !== alternativeText) shape.alternativeText = text;
  return true;
}

function fillGraphicText(shape: AnyShape, scope: Scope, filling: Filling): void {
  const { bodies, mirrors } = graphicTextOf(shape);
  for (const body of [...bodies, ...mirrors].filter(({ text }) => text.includes("{{"))) {
    filling.part = partOf(body) ?? shape.slide.part;
    fillBody(filling.isDry ? body.clone() : body, scope, filling);
  }
}
