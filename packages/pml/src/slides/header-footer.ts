import { checkBoolean, checkString } from "@deckwright/opc/internal";
import { addFooterPlaceholder, setDefaultFooter } from "../layouts/footers.ts";
import type { FooterType } from "../layouts/placeholder-matching.ts";
import type { PresentationDocument } from "../presentation/document.ts";
import type { BaseSlide } from "./base-slide.ts";
import type { Slide } from "./slide.ts";

/** The footer, date and number of a slide. Each is visible when the slide has its placeholder. */
export class SlideHeaderFooterManager {
  readonly #slide: BaseSlide;
  readonly #numbered: Slide;

  /** @internal A notes page shows the number of its slide. */
  constructor(slide: BaseSlide, numbered: Slide) {
    this.#slide = slide;
    this.#numbered = numbered;
  }

  get isFooterVisible(): boolean {
    return this.has("ftr");
  }

  get isDateTimeVisible(): boolean {
    return this.has("dt");
  }

  get isSlideNumberVisible(): boolean {
    return this.has("sldNum");
  }

  setFooterVisibility(isVisible: boolean): void {
    this.show("ftr", isVisible);
  }

  setDateTimeVisibility(isVisible: boolean): void {
    this.show("dt", isVisible);
  }

  setSlideNumberVisibility(isVisible: boolean): void {
    this.show("sldNum", isVisible);
  }

  /** Shows the footer with this text. */
  setFooterText(text: string): void {
    this.write("ftr", text);
  }

  /** Shows this text in place of the current date. */
  setDateTimeText(text: string): void {
    this.write("dt", text);
  }

  /** @internal */
  has(type: FooterType): boolean {
    return this.#slide.placeholders.findByType(type) !== undefined;
  }

  /** @internal */
  show(type: FooterType, isVisible: boolean): void {
    checkBoolean("isVisible", isVisible);
    if (!isVisible)
      for (const shape of this.#slide.placeholders) if (shape.placeholder?.type === type) shape.remove();
    if (isVisible && !this.has(type)) addFooterPlaceholder(this.#slide, type, this.#numbered.slideNumber);
  }

  /** @internal */
  write(type: FooterType, text: string): void {
    checkString("text", text);
    this.show(type, true);
    setText(this.#slide, type, text);
  }
}

/** The header, footer, date and number of a notes page. */
export class NotesSlideHeaderFooterManager extends SlideHeaderFooterManager {
  get isHeaderVisible(): boolean {
    return this.has("hdr");
  }

  setHeaderVisibility(isVisible: boolean): void {
    this.show("hdr", isVisible);
  }

  /** Shows the header with this text. */
  setHeaderText(text: string): void {
    this.write("hdr", text);
  }
}

/** The footers, dates and numbers of all slides, and of those that are added later. */
export class PresentationHeaderFooterManager {
  readonly #presentation: PresentationDocument;

  /** @internal */
  constructor(presentation: PresentationDocument) {
    this.#presentation = presentation;
  }

  setAllFootersVisibility(isVisible: boolean): void {
    this.#show("ftr", isVisible);
  }

  setAllDateTimesVisibility(isVisible: boolean): void {
    this.#show("dt", isVisible);
  }

  setAllSlideNumbersVisibility(isVisible: boolean): void {
    this.#show("sldNum", isVisible);
  }

  setAllFootersText(text: string): void {
    this.#write("ftr", text);
  }

  setAllDateTimesText(text: string): void {
    this.#write("dt", text);
  }

  #show(type: FooterType, isVisible: boolean): void {
    checkBoolean("isVisible", isVisible);
    this.#presentation.readAllSlides();
    setDefaultFooter(this.#presentation, type, isVisible);
    for (const slide of this.#presentation.slides) slide.headerFooterManager.show(type, isVisible);
  }

  #write(type: FooterType, text: string): void {
    checkString("text", text);
    this.#show(type, true);
    for (const page of this.#presentation.readAllSlides()) setText(page, type, text);
  }
}

function setText({ placeholders }: BaseSlide, type: FooterType, text: string): void {
  const shape = placeholders.findByType(type);
  if (shape?.kind === "autoShape") shape.textFrame.text = text;
}
