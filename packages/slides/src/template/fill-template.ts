import { DrawingTable } from "@deckwright/dml";
import type { XmlElement } from "@deckwright/opc";
import { checkOneOf, deleteElement, invalidValue } from "@deckwright/opc/internal";
import type { AnyShape, BaseSlide, PresentationDocument, Slide } from "@deckwright/pml";
import { fillBody, fillTable } from "./blocks.ts";
import { fillChart, textBodiesOf } from "./charts.ts";
import { Filling, type TemplateOptions } from "./filling.ts";
import { fillPicture } from "./pictures.ts";
import { Scope } from "./scope.ts";
import { closerOf, erase, isBlank, type PlacedTag, placedTagsIn } from "./sections.ts";
import { opens, soleTagOf, tagsIn } from "./tags.ts";

export function fillTemplate(
  presentation: PresentationDocument,
  data: object,
  { missing = "error" }: TemplateOptions,
): void {
  if (typeof data !== "object" || (data as unknown) === null || Array.isArray(data))
    throw invalidValue("data", "an object with a key for each tag", data);
  checkOneOf("missing", missing, ["error", "keep", "blank"]);
  const scope = new Scope(data);
  for (const filling of [new Filling(missing, true), new Filling(missing, false)]) {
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
    ...(shape.kind === "chart" ? textBodiesOf(shape).flatMap(placedTagsIn) : []),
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
  const { slides } = slide.presentation;
  // The first item gets the slide itself, so that links to it hold.
  const copies = scopes.map((_, index) =>
    index === 0 || filling.isDry ? slide : slides.insertClone(slides.indexOf(slide) + index, slide),
  );
  if (scopes.length === 0 && !filling.isDry) slide.remove();

  for (const [index, copy] of copies.entries()) {
    const [inner, notes] = [scopes[index] ?? scope, section && notesOf(copy)];
    for (const shape of shapesOf(copy)) if (shape.element !== notes?.parent) fillShape(shape, inner, filling);
    if (notes !== undefined)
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
  const name = soleTagOf(shape.alternativeText);
  if (shape.kind === "picture" && name !== undefined) {
    fillPicture(shape, name, scope, filling);
    return;
  }
  if (shape.kind !== "chart" || name === undefined) fillAlternativeText(shape, scope, filling);
  else if (!fillChart(shape, name, scope, filling)) return;
  for (const title of shape.kind === "chart" ? textBodiesOf(shape) : [])
    if (title.text.includes("{{")) fillBody(filling.isDry ? title.clone() : title, scope, filling);
  if (shape.kind === "group" || !shape.element.text.includes("{{")) return;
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

function fillAlternativeText(shape: AnyShape, scope: Scope, filling: Filling): void {
  let { alternativeText: text = "" } = shape;
  for (const tag of tagsIn(text).reverse()) {
    const value = tag.kind === "value" ? filling.textOf(tag, scope) : undefined;
    if (value !== undefined) text = text.slice(0, tag.start) + value + text.slice(tag.end);
  }
  if (!filling.isDry && text !== (shape.alternativeText ?? "")) shape.alternativeText = text;
}
