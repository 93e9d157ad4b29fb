import { Presentation, ShapeType, SlideLayoutType } from "@deckwright/slides";
import { docx, png, saved, xlsx } from "@deckwright/tools/testing";

const logo = png(64, 48);

/** The files that a program in the manual finds in its folder. */
export async function sampleFiles(): Promise<Record<string, Buffer>> {
  return {
    "deck.pptx": (await saved(report())).bytes,
    "other.pptx": (await saved(deckOf({ Appendix: "Sources\nMethod", Contact: "Write to us" }))).bytes,
    "template.pptx": (await saved(template())).bytes,
    "logo.png": logo,
    "letter.docx": docx(),
    "book.xlsx": xlsx(),
  };
}

/** A slide of the "Title and Content" layout for each title and body. */
function deckOf(bodies: Record<string, string>) {
  const pres = new Presentation();
  pres.slides.removeAt(0);
  for (const texts of Object.entries(bodies)) {
    const { shapes } = pres.slides.addEmptySlide(
      pres.layoutSlides.getByType(SlideLayoutType.TITLE_AND_OBJECT),
    );
    for (const [index, text] of texts.entries()) shapes[index].textFrame.text = text;
  }
  return pres;
}

function report() {
  const pres = deckOf({ "Q3 results": "Draft\nRevenue up 12%", Regions: "FY25", Outlook: "Draft" });
  const [first, second] = pres.slides;
  first.shapes.addPictureFrame(ShapeType.RECTANGLE, 860, 20, 64, 48, pres.images.addImage(logo)).name =
    "Logo";
  first.notesSlideManager.addNotesSlide().notesTextFrame.text = "Start with the good news.";
  second.shapes.addTable(60, 240, [200, 200], [40, 40]).name = "Table";
  return pres;
}

function template() {
  return deckOf({ "Results for {{quarter}}": "{{#regions}}{{name}}{{/regions}}" });
}
