// Adds, copies, moves and removes slides.

import { Presentation, SlideLayoutType } from "@deckwright/slides";

const pres = new Presentation();
const layout = pres.layoutSlides.getByType(SlideLayoutType.SECTION_HEADER) ?? pres.layoutSlides[0];

for (const stop of ["Harbour", "Lighthouse", "North Island"]) {
  const slide = pres.slides.addEmptySlide(layout);
  slide.title?.addTextFrame(stop);
}

// A new presentation starts with one blank slide.
pres.slides.removeAt(0);
pres.slides.reorder(1, pres.slides[2]);
pres.slides.addClone(pres.slides[0]);

console.log(pres.slides.toArray().map((slide) => slide.title?.textFrame.text));
await pres.save("slides.pptx");
