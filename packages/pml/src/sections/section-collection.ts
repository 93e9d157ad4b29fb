import { Collection, createElement, type XmlElement } from "@deckwright/opc";
import {
  checkIndex,
  checkString,
  ChildViews,
  Extension,
  invalidValue,
  newGuid,
  removedObject,
} from "@deckwright/opc/internal";
import type { PresentationDocument } from "../presentation/document.ts";
import type { Slide } from "../slides/slide.ts";
import { endZoomsToSection } from "../slides/zooms.ts";
import { Section } from "./section.ts";

const SECTION_LIST = new Extension("p", "{521415D9-36F7-43E2-AB2F-B90AF26B5E84}", "p14:sectionLst");

/** What PowerPoint calls the slides ahead of the first section that someone adds. */
export const DEFAULT_SECTION = "Default Section";

/** The sections of a presentation. If there are any, each slide is in exactly one, whatever happens to the slides. */
export class SectionCollection extends Collection<Section> {
  readonly #presentation: PresentationDocument;
  readonly #sections = new ChildViews((child) =>
    child.name === "p14:section" ? this.#viewOf(child) : undefined,
  );

  /** @internal */
  constructor(presentation: PresentationDocument) {
    super();
    this.#presentation = presentation;
  }

  /** Starts a section at a slide. It runs up to the next section. */
  addSection(name: string, startSlide: Slide): Section {
    checkString("name", name);
    const { slides } = this.#presentation;
    slides.checkOwn("startSlide", startSlide);
    if (this.length === 0 && slides.at(0) === startSlide)
      return this.#create(name, undefined, slides.toArray());
    this.#cover();
    this.#mendFor(startSlide);
    const host = this.sectionOf(startSlide);
    const members = host?.slides ?? [];
    const moved = members.splice(members.indexOf(startSlide));
    if (host !== undefined) setSlides(host, members);
    return this.#create(name, host?.element.nextElement(), moved);
  }

  /** Adds a last section with no slides. Slides that are added afterwards go into it. */
  appendEmptySection(name: string): Section {
    checkString("name", name);
    this.#cover();
    return this.#create(name, undefined, []);
  }

  /** The section that a slide is in. */
  sectionOf(slide: Slide): Section | undefined {
    this.#presentation.slides.checkOwn("slide", slide);
    const element = this.#entryOf(slide)?.ancestor("p14:section");
    return element && this.#viewOf(element);
  }

  /** Moves a section to `index`, with its slides. */
  reorderSectionWithSlides(section: Section, index: number): void {
    this.#checkOwn(section);
    checkIndex("index", index, this.length);
    if (!this.isConsistent) this.mend();
    section.element.parent?.insertBefore(
      section.element,
      this.items().filter((other) => other !== section)[index]?.element,
    );
    this.#presentation.slides.arrange(this.items().flatMap(({ slides }) => slides));
  }

  /** Removes a section. Its slides join the one before it, or the one after if it was the first. */
  removeSection(section: Section): void {
    this.#checkOwn(section);
    const index = this.indexOf(section);
    const heir = this.at(index === 0 ? 1 : index - 1);
    if (heir === undefined) {
      this.clear();
      return;
    }
    endZoomsToSection(section.sectionId, section.startedFromSlide, false);
    setSlides(heir, index === 0 ? [...section.slides, ...heir.slides] : [...heir.slides, ...section.slides]);
    section.element.discard();
  }

  removeSectionWithSlides(section: Section): void {
    this.#checkOwn(section);
    endZoomsToSection(section.sectionId, section.startedFromSlide, true);
    for (const slide of section.slides) slide.remove();
    this.removeSection(section);
  }

  /** Removes all sections, and keeps the slides. */
  clear(): void {
    for (const { sectionId, startedFromSlide } of this) endZoomsToSection(sectionId, startedFromSlide, false);
    SECTION_LIST.remove(this.#presentation.element);
  }

  /** @internal */
  items(): readonly Section[] {
    return this.#sections.of(this.#list);
  }

  /** @internal */
  override isGone({ element }: Section): boolean {
    return element.isDiscarded;
  }

  /** @internal Puts a slide in the section of the one before it, or in the last if it is the deck's last. */
  list(slide: Slide, previous: Slide | undefined, isLast: boolean): void {
    const last = this.at(-1);
    if (last === undefined) return;
    const entry = createElement("p14:sldId", { id: slide.slideId });
    const neighbour = isLast
      ? undefined
      : previous === undefined
        ? this.#entries[0]
        : this.#entryOf(previous);
    if (neighbour === undefined) slideListOf(last).append(entry);
    else neighbour.parent?.insertBefore(entry, previous === undefined ? neighbour : neighbour.nextElement());
  }

  /** @internal */
  unlist(slide: Slide): void {
    this.#entryOf(slide)?.discard();
  }

  /** @internal Puts neighbouring slides in the section of the first. At the deck's end they may have joined an empty one. */
  keepTogether([first, ...others]: readonly Slide[]): void {
    const [home, last] = [first, others.at(-1)].map((slide) => slide && this.sectionOf(slide));
    if (home === undefined || last === undefined || home === last) return;
    setSlides(home, [...home.slides, ...others]);
    setSlides(last, []);
  }

  /** @internal Divides the last slides of the deck into sections, each from the index `start` among them. */
  appendOutline(
    outline: readonly { name: string; start: number | undefined; id: string }[],
    slides: readonly Slide[],
  ): void {
    if (outline.length === 0) return;
    const [added, last] = [new Set(slides), this.at(-1)];
    const before = (last?.slides ?? this.#presentation.slides.toArray()).filter((slide) => !added.has(slide));
    if (last !== undefined) setSlides(last, before);
    else if (before.length > 0) this.#create(DEFAULT_SECTION, undefined, before);
    let from = 0;
    for (const [index, { name, id }] of outline.entries()) {
      const to = Math.max(
        from,
        outline.slice(index + 1).find(({ start }) => start !== undefined)?.start ?? slides.length,
      );
      this.#create(name, undefined, slides.slice(from, to), id);
      from = to;
    }
  }

  /** @internal Whether the sections list each slide once, in the deck's order. */
  get isConsistent(): boolean {
    const [entries, slides] = [this.#entries, this.#presentation.slides.items()];
    return (
      this.length === 0 ||
      (entries.length === slides.length &&
        slides.every(({ slideId }, index) => Number(entries[index]?.getAttribute("id")) === slideId))
    );
  }

  /** @internal Makes the sections consistent. A slide that is unlisted or out of order joins the one before it. */
  mend(): void {
    const sections = this.items();
    const homes = new Map(
      sections.flatMap(({ slides }, index) => slides.map((slide) => [slide, index] as const)).reverse(),
    );
    const members = sections.map((): Slide[] => []);
    let current = 0;
    for (const slide of this.#presentation.slides)
      members[(current = Math.max(current, homes.get(slide) ?? 0))]?.push(slide);
    sections.forEach((section, index) => setSlides(section, members[index] ?? []));
  }

  get #list(): XmlElement | undefined {
    return SECTION_LIST.find(this.#presentation.element);
  }

  get #entries(): XmlElement[] {
    return this.#list?.descendants("p14:sldId") ?? [];
  }

  #entryOf({ slideId }: Slide): XmlElement | undefined {
    return this.#entries.find((entry) => Number(entry.getAttribute("id")) === slideId);
  }

  #viewOf(element: XmlElement): Section {
    return element.view instanceof Section ? element.view : new Section(element, this.#presentation);
  }

  /** Gives the slides of a deck without sections a first one. */
  #cover(): void {
    const { slides } = this.#presentation;
    if (this.length === 0 && slides.length > 0) this.#create(DEFAULT_SECTION, undefined, slides.toArray());
  }

  #mendFor(slide: Slide): void {
    if (this.#entryOf(slide) === undefined) this.mend();
  }

  #create(
    name: string,
    successor: XmlElement | undefined,
    slides: readonly Slide[],
    id: string = newGuid(),
  ): Section {
    const list = SECTION_LIST.ensure(this.#presentation.element);
    const section = this.#viewOf(list.insertBefore(createElement("p14:section", { name, id }), successor));
    setSlides(section, slides);
    return section;
  }

  #checkOwn(section: Section): void {
    if (section instanceof Section && section.element.isDiscarded) throw removedObject("This section");
    if (!this.contains(section)) throw invalidValue("section", "a section of this presentation", section);
  }
}

function slideListOf({ element }: Section): XmlElement {
  return (
    element.child("p14:sldIdLst") ?? element.insertBefore(createElement("p14:sldIdLst"), element.child())
  );
}

function setSlides(section: Section, slides: readonly Slide[]): void {
  const list = slideListOf(section);
  for (const entry of list.children()) entry.remove();
  for (const { slideId } of slides) list.append(createElement("p14:sldId", { id: slideId }));
}
