import { createElement, type Part } from "@deckwright/opc";
import { notesMasterMarkup } from "../default-deck/notes-master.ts";
import { THEME_MARKUP } from "../default-deck/theme.ts";
import { toBytes } from "../default-deck/markup.ts";
import { addRelatedPart, NOTES_MASTER, relatedPart, THEME } from "../part-kinds.ts";
import type { PresentationDocument } from "../presentation/document.ts";
import { BaseSlide } from "../slides/base-slide.ts";

/** What all notes pages follow (`p:notesMaster`). */
export class MasterNotesSlide extends BaseSlide {
  readonly slideId: undefined = undefined;
  /** @internal */
  readonly template: undefined = undefined;

  /** @internal */
  static of(part: Part, presentation: PresentationDocument): MasterNotesSlide {
    return part.view instanceof MasterNotesSlide ? part.view : new MasterNotesSlide(part, presentation);
  }
}

/** The presentation's notes master: the one it has, or else what `create` gives, or else a plain one. */
export function ensureNotesMaster(presentation: PresentationDocument, create?: () => Part): Part {
  const { part: main, slot } = presentation;
  const master =
    relatedPart(main, NOTES_MASTER) ??
    unlistedMaster(presentation) ??
    create?.() ??
    addPlainMaster(presentation);
  const { id } = main.relationships.add(NOTES_MASTER.relationship, master);
  const list = slot.child("p:notesMasterIdLst");
  if (list.element?.child()?.getAttribute("r:id") !== id)
    list.insert(createElement("p:notesMasterId", { "r:id": id }));
  return master;
}

/** Some writers relate the master to the notes pages only. */
function unlistedMaster({ package: file }: PresentationDocument): Part | undefined {
  return file.parts.find(({ contentType }) => contentType === NOTES_MASTER.contentType);
}

function addPlainMaster({ part, notesSize, slideSize }: PresentationDocument): Part {
  const master = addRelatedPart(
    part,
    NOTES_MASTER,
    toBytes(notesMasterMarkup(notesSize.size, slideSize.size)),
  );
  addRelatedPart(master, THEME, toBytes(THEME_MARKUP));
  return master;
}
