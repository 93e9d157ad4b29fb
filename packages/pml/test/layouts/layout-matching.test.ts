import { Presentation, SlideSizeScaleType } from "@deckwright/slides";
import { expect, test } from "vitest";

test.for([
  ["Title Slide", "subTitle"],
  ["Section Header", "body"],
  ["Title and Content", "body"],
  ["Two Content", "body"],
  ["Content with Caption", "body"],
  ["Picture with Caption", "body"],
])("a nameless layout that looks like %s is matched with it", ([name, type]) => {
  const source = new Presentation();
  const layout = source.layoutSlides.findByName(name);
  layout.name = undefined;
  layout.element.setAttribute("type", undefined);
  // Google Slides and PptxGenJS write text placeholders where PowerPoint has content ones.
  layout.placeholders
    .at(layout.placeholders.findByType("pic") ? 2 : 1)
    .placeholder.element.setAttribute("type", type);
  source.slides.addEmptySlide(layout);
  source.slideSize.setSize(720, 405, SlideSizeScaleType.ENSURE_FIT);

  const [, copy] = new Presentation().merge(source, { theme: "destination" });
  expect(copy.layoutSlide.name).toBe(name);
});
