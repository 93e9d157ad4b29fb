import { ElementView, type XmlElement } from "@deckwright/opc";
import { checkString } from "@deckwright/opc/internal";
import type { PresentationDocument } from "../presentation/document.ts";
import type { Slide } from "../slides/slide.ts";

/** A named run of slides (`p14:section`). */
export class Section extends ElementView {
  readonly #presentation: PresentationDocument;

  /** @internal */
  constructor(element: XmlElement, presentation: PresentationDocument) {
    super(element);
    this.#presentation = presentation;
  }

  get name(): string {
    return this.element.getAttribute("name") ?? "";
  }

  set name(value: string) {
    checkString("name", value);
    this.element.setAttribute("name", value);
  }

  /** A GUID. */
  get sectionId(): string | undefined {
    return this.element.getAttribute("id");
  }

  /** The slides in this section, in order. */
  get slides(): Slide[] {
    const ids = new Set(
      this.element.descendants("p14:sldId").map((entry) => Number(entry.getAttribute("id"))),
    );
    return this.#presentation.slides.toArray().filter(({ slideId }) => ids.has(slideId));
  }

  /** The first slide; `undefined` if the section is empty. */
  get startedFromSlide(): Slide | undefined {
    return this.slides[0];
  }

  /** Removes the section. Its slides join the one before it, or the one after if it was the first. */
  remove(): void {
    this.#presentation.sections.removeSection(this);
  }
}
