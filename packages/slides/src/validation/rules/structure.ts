import type { Part, XmlElement } from "@deckwright/opc";
import { newGuid, readableRelationships, simpleType } from "@deckwright/opc/internal";
import { type Slide, SlideLayoutType } from "@deckwright/pml";
import {
  addRelatedPart,
  createCopier,
  DESIGN_IDS,
  ensureNotesMaster,
  HANDOUT_MASTER,
  IdPool,
  LAYOUT,
  MASTER,
  NOTES,
  NOTES_MASTER,
  type PartKind,
  relatedPart,
  SLIDE,
  SLIDE_IDS,
  THEME,
  THEME_MARKUP,
  toBytes,
} from "@deckwright/pml/internal";
import { type Inspection, repeats } from "../inspection.ts";

function partsOf(owner: Part, { relationship }: PartKind): Part[] {
  return (
    readableRelationships(owner)
      ?.ofType(relationship)
      .flatMap(({ targetPart }) => targetPart ?? []) ?? []
  );
}

/** Makes `target` the one part of its kind that `owner` relates to. */
function relateOnly(owner: Part, kind: PartKind, target: Part): void {
  const kept = owner.relationships.add(kind.relationship, target);
  for (const other of owner.relationships.ofType(kind.relationship))
    if (other !== kept) owner.relationships.remove(other);
}

function checkIds(
  rule: "slide-id" | "design-id",
  entries: readonly XmlElement[],
  [min, max]: readonly [number, number],
  inspection: Inspection,
): void {
  const idOf = (entry: XmlElement): string | undefined => entry.getAttribute("id");
  const pool = new IdPool(min, max, entries.map(idOf));
  const renumber = (entry: XmlElement) => () => entry.setAttribute("id", String(pool.take()));
  for (const entry of repeats(entries, idOf))
    inspection.report(
      rule,
      entry,
      `the id ${idOf(entry) ?? ""} of a ${entry.name} is used twice`,
      renumber(entry),
    );
  for (const entry of entries) {
    const id = Number(idOf(entry) ?? (rule === "slide-id" ? NaN : min));
    if (!Number.isInteger(id) || id < min || id > max)
      inspection.report(
        rule,
        entry,
        `the id of a ${entry.name} must be from ${min} to ${max}`,
        renumber(entry),
      );
  }
}

export function checkSlides(inspection: Inspection): void {
  const { presentation } = inspection;
  const entries = presentation.element.child("p:sldIdLst")?.children("p:sldId") ?? [];
  checkIds("slide-id", entries, SLIDE_IDS, inspection);
  for (const entry of repeats(
    entries,
    (each) => presentation.part.relationships.get(each.getAttribute("r:id"))?.targetPart,
  )) {
    inspection.report("slide-id", entry, "one slide is listed twice", () => entry.discard());
  }

  const slides = presentation.slides.toArray().filter(({ part }) => readableRelationships(part));
  const sharingNotes = new Set(repeats(slides, ({ part }) => relatedPart(part, NOTES)));
  for (const slide of slides) {
    const { part } = slide;
    const layouts = partsOf(part, LAYOUT);
    if (layouts.length !== 1) {
      inspection.report("slide-layout", part, `it must have one layout, and has ${layouts.length}`, () => {
        const layout =
          layouts[0] ??
          (presentation.layoutSlides.getByType(SlideLayoutType.BLANK) ?? presentation.layoutSlides.at(0))
            ?.part;
        if (layout !== undefined) relateOnly(part, LAYOUT, layout);
      });
    }
    checkNotes(slide, sharingNotes.has(slide), inspection);
  }
}

function checkNotes({ part, presentation }: Slide, isShared: boolean, inspection: Inspection): void {
  const [notes, second] = partsOf(part, NOTES);
  if (notes === undefined || readableRelationships(notes) === undefined) return;
  if (second !== undefined) {
    inspection.report(
      "notes-link",
      part,
      "it has more than one notes page",
      second === notes ? () => relateOnly(part, NOTES, notes) : undefined,
    );
  } else if (isShared) {
    inspection.report("notes-link", part, "it shares its notes page with another slide", () => {
      relateOnly(
        part,
        NOTES,
        createCopier(part.package, ({ type }) => (type === SLIDE.relationship ? part : undefined)).copyPart(
          notes,
        ),
      );
    });
  } else if (!partsOf(notes, SLIDE).includes(part)) {
    // Google Slides leaves this out.
    inspection.report("notes-backlink", notes, "the page does not relate to its slide", () =>
      relateOnly(notes, SLIDE, part),
    );
  }
  if (relatedPart(notes, NOTES_MASTER) === undefined) {
    inspection.report("notes-link", notes, "the page has no notes master", () =>
      relateOnly(notes, NOTES_MASTER, ensureNotesMaster(presentation)),
    );
  }
}

export function checkDesigns(inspection: Inspection): void {
  const { masters, slides, part: main } = inspection.presentation;
  const allMasters = [
    ...new Set([MASTER, NOTES_MASTER, HANDOUT_MASTER].flatMap((kind) => partsOf(main, kind))),
  ].filter(readableRelationships);
  const sharingTheme = new Set(repeats(allMasters, (master) => relatedPart(master, THEME)));
  for (const master of allMasters) {
    const theme = relatedPart(master, THEME);
    if (theme === undefined) {
      inspection.report("master-theme", master, "it has no theme", () =>
        addRelatedPart(master, THEME, toBytes(THEME_MARKUP)),
      );
    } else if (sharingTheme.has(master)) {
      inspection.report("master-theme", master, "it shares its theme with another master", () =>
        relateOnly(master, THEME, createCopier(main.package).copyPart(theme)),
      );
    }
  }

  checkIds("design-id", masters.idEntries, DESIGN_IDS, inspection);
  const listed = new Set<Part>();
  for (const master of masters) {
    for (const { part } of master.layoutSlides) {
      const own = partsOf(part, MASTER);
      if (listed.has(part)) inspection.report("layout-master", part, "it is listed more than once");
      else if (own.length !== 1 || own[0] !== master.part)
        inspection.report(
          "layout-master",
          part,
          "it must relate to the master that lists it, and to no other",
          () => relateOnly(part, MASTER, master.part),
        );
      listed.add(part);
    }
  }
  for (const layout of new Set(slides.toArray().flatMap(({ part }) => partsOf(part, LAYOUT)))) {
    if (listed.has(layout)) continue;
    inspection.report(
      "layout-master",
      layout,
      "slides follow it, but no master of the presentation lists it",
      () => {
        const [own] = partsOf(layout, MASTER);
        const master =
          own === undefined
            ? masters.at(0)
            : (masters.toArray().find(({ part }) => part === own) ?? masters.list(own));
        if (master?.layoutSlides.toArray().some(({ part }) => part === layout) === false)
          master.layoutSlides.list(layout);
      },
    );
  }
}

export function checkSections(inspection: Inspection): void {
  const { sections, slides } = inspection.presentation;
  const ids = new Set(slides.toArray().map(({ slideId }) => slideId));
  const mend = (): void => sections.mend();
  const repeated = new Set(repeats(sections, ({ sectionId }) => sectionId));
  let isStale = false;
  for (const section of sections) {
    const { element, name, sectionId = "" } = section;
    if (!simpleType("s:ST_Guid").accepts(sectionId) || repeated.has(section)) {
      inspection.report(
        "invalid-value",
        element,
        `the section "${name}" needs a GUID of its own, in upper case and braces`,
        () => element.setAttribute("id", newGuid()),
      );
    }
    for (const entry of element
      .descendants("p14:sldId")
      .filter((each) => !ids.has(Number(each.getAttribute("id"))))) {
      isStale = true;
      inspection.report("stale-section", entry, `the section "${name}" lists a slide that is gone`, mend);
    }
  }
  const list = sections.at(0)?.element.parent;
  if (list !== undefined && !isStale && !sections.isConsistent)
    inspection.report("section-order", list, "its sections do not list each slide once and in order", mend);
}
