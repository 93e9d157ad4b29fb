// Joins two decks that differ in size and colours: once as they look, and once in the first one's look.

import { Presentation, SlideLayoutType, SlideSizeScaleType } from "@deckwright/slides";

function deckOf(section: string, background: string, slides: Record<string, string>): Presentation {
  const pres = new Presentation();
  const layout = pres.layoutSlides.getByType(SlideLayoutType.SECTION_HEADER) ?? pres.layoutSlides[0];
  if (pres.masterTheme) pres.masterTheme.colorScheme.light1.color = background;
  pres.slides.removeAt(0);
  for (const texts of Object.entries(slides)) {
    for (const [index, shape] of pres.slides.addEmptySlide(layout).placeholders.toArray().entries())
      if (shape.kind === "autoShape") shape.textFrame.text = texts[index];
  }
  pres.sections.addSection(section, pres.slides[0]);
  return pres;
}

const summer = deckOf("Summer", "#fff4d6", { "Summer timetable": "Six boats a day from May" });
const winter = deckOf("Winter", "#dcecf7", {
  "Winter timetable": "Two boats a day from November",
  Storms: "Call the harbour before you travel",
});
winter.slideSize.setSize(720, 540, SlideSizeScaleType.ENSURE_FIT);

summer.merge(winter);
summer.merge(winter, { theme: "destination" });
summer.layoutSlides.removeUnused();

await summer.save("merge.pptx");
