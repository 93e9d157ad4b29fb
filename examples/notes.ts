// Writes the speaker's notes of a slide.

import { Presentation } from "@deckwright/slides";

const pres = new Presentation();
const slide = pres.slides[0];
slide.shapes.addTextBox(80, 80, 800, 40, "Before we sail");

const notes = slide.notesSlideManager.addNotesSlide();
notes.notesTextFrame.text = "Point to the life jackets.\nWait until everyone is seated.";
notes.headerFooterManager.setHeaderText("Safety briefing");
notes.headerFooterManager.setSlideNumberVisibility(true);

await pres.save("notes.pptx");
