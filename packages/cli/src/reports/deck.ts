import type { LayoutSlide, Presentation, SaveFormat, Slide, Warning } from "@deckwright/slides";
import { positionOf } from "../slide-ranges.ts";
import { reportShape, type ShapeReport } from "./shapes.ts";
import { reportSize, type SizeReport } from "./size.ts";

/** A deck as `inspect` reports it. */
export interface DeckReport {
  readonly format: SaveFormat;
  readonly slideSize: { readonly width: number; readonly height: number };
  readonly slideCount: number;
  readonly slides: readonly SlideReport[];
  readonly layouts: readonly LayoutReport[];
  /** The names that `fill` would look up. */
  readonly tags: readonly string[];
  readonly size: SizeReport;
  readonly warnings: readonly Warning[];
}

export interface SlideReport {
  readonly number: number;
  readonly id: number;
  readonly part: string;
  readonly title: string | undefined;
  readonly layout: string | undefined;
  readonly section: string | undefined;
  readonly hidden: boolean;
  readonly notes: string | undefined;
  readonly shapes: readonly ShapeReport[];
}

export interface LayoutReport {
  /** The index in `layoutSlides`. */
  readonly index: number;
  readonly name: string | undefined;
  readonly type: string;
  readonly part: string;
  /** The index of its master in `masters`. */
  readonly master: number | undefined;
  readonly slides: readonly number[];
  readonly placeholders: readonly ShapeReport[];
}

export function reportDeck(deck: Presentation, slides: readonly Slide[]): DeckReport {
  const { width, height } = deck.slideSize.size;
  return {
    format: deck.sourceFormat,
    slideSize: { width, height },
    slideCount: deck.slides.length,
    slides: slides.map(reportSlide),
    layouts: deck.layoutSlides.toArray().map(reportLayout),
    tags: deck.templateTags(),
    size: reportSize(deck),
    warnings: deck.warnings,
  };
}

function reportSlide(slide: Slide): SlideReport {
  return {
    number: positionOf(slide),
    id: slide.slideId,
    part: slide.part.name,
    title: slide.title?.textFrame.text,
    layout: slide.layoutSlide?.name,
    section: slide.presentation.sections.sectionOf(slide)?.name,
    hidden: slide.hidden ?? false,
    notes: slide.notesSlideManager.notesSlide?.notesTextFrame?.text,
    shapes: slide.shapes.toArray().map(reportShape),
  };
}

function reportLayout(layout: LayoutSlide, index: number): LayoutReport {
  return {
    index,
    name: layout.name,
    type: layout.layoutType,
    part: layout.part.name,
    master: layout.masterSlide && layout.presentation.masters.indexOf(layout.masterSlide),
    slides: layout.getDependingSlides().map(positionOf),
    placeholders: layout.placeholders.toArray().map(reportShape),
  };
}
