import type { TextFrame } from "@deckwright/dml";
import { addPlaceholder } from "../layouts/placeholder-copies.ts";
import { addRelatedPart, NOTES, NOTES_MASTER, relatedPart, SLIDE } from "../part-kinds.ts";
import { createSlideElement } from "../slides/markup.ts";
import { removeOwnParts } from "../slides/removal.ts";
import type { Slide } from "../slides/slide.ts";
import { ensureNotesMaster } from "./notes-master.ts";
import { NotesSlide } from "./notes-slide.ts";

/**
 * The notes of a slide.
 *
 * @example
 * slide.notesSlideManager.addNotesSlide().notesTextFrame.text = "Pause here.";
 */
export class NotesSlideManager {
  readonly #slide: Slide;

  /** @internal */
  constructor(slide: Slide) {
    this.#slide = slide;
  }

  /** `undefined` if the slide has no notes page. */
  get notesSlide(): NotesSlide | undefined {
    const part = relatedPart(this.#slide.part, NOTES);
    return part && (part.view instanceof NotesSlide ? part.view : new NotesSlide(part, this.#slide));
  }

  /** The slide's notes page, made if it has none. */
  addNotesSlide(): NotesSlide & { readonly notesTextFrame: TextFrame } {
    const notes = this.notesSlide ?? this.#create();
    if (notes.notesTextFrame === undefined) addNotesPlaceholder(notes, "body", "Notes Placeholder");
    return notes as NotesSlide & { readonly notesTextFrame: TextFrame };
  }

  removeNotesSlide(): void {
    if (this.notesSlide === undefined) return;
    this.#slide.presentation.summary.noteChange();
    removeOwnParts(this.#slide, NOTES);
  }

  #create(): NotesSlide {
    const { part: slide, presentation } = this.#slide;
    presentation.summary.noteChange();
    const part = addRelatedPart(slide, NOTES, createSlideElement("p:notes"));
    part.relationships.add(NOTES_MASTER.relationship, ensureNotesMaster(presentation));
    part.relationships.add(SLIDE.relationship, slide);
    const notes = new NotesSlide(part, this.#slide);
    if (notes.template?.placeholders.findByType("sldImg") !== undefined)
      addNotesPlaceholder(notes, "sldImg", "Slide Image Placeholder");
    return notes;
  }
}

function addNotesPlaceholder(notes: NotesSlide, type: "body" | "sldImg", name: string): void {
  const model = notes.template?.placeholders.findByType(type)?.placeholder;
  addPlaceholder(notes, name, model?.element.attributes ?? { type, idx: "1" });
}
