import { parseElement, PointF, Presentation, RelationshipType, ShapeType } from "@deckwright/slides";
import { png, rewrite, saved, savedForOffice, select, unzip } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { addChart, addSmartArt } from "../cloning/decks.ts";
import { addBox, entryOf, MAIN, namesOf, titled } from "../decks.ts";

const SLIDE_RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/slide";

const entriesWith = (bytes, text) =>
  Object.entries(unzip(bytes)).flatMap(([name, content]) =>
    Buffer.from(content).includes(text) ? name : [],
  );
const idFor = (owner, slide) => owner.relationships.add(SLIDE_RELATIONSHIP, slide.part).id;

test.for(["legacy", "modern"])("a slide with %s comments leaves no trace", async (format) => {
  const pres = titled("Kept", "Secret title", "Also kept");
  const [kept, doomed] = pres.slides;
  const [shared, own] = [png(2, 2), png(3, 3)].map((bytes) => pres.images.addImage(bytes));
  kept.shapes.addPictureFrame(ShapeType.RECTANGLE, 0, 0, 9, 9, shared);
  for (const image of [shared, own]) doomed.shapes.addPictureFrame(ShapeType.RECTANGLE, 0, 0, 9, 9, image);
  addChart(doomed);
  addSmartArt(doomed);
  doomed.notesSlideManager.addNotesSlide().notesTextFrame.text = "Secret notes";
  pres.commentAuthors.format = format;
  pres.commentAuthors
    .addAuthor("Editor", "E")
    .comments.addComment("Secret comment", doomed, new PointF(1, 1));

  pres.sections.addSection("Middle", doomed);
  addBox(kept.shapes, "Link").hyperlinkClick = doomed;
  kept.title.textFrame.paragraphs[0].portions[0].portionFormat.hyperlinkClick = doomed;
  const shown = [doomed, kept].map((slide) => `<p:sld r:id="${idFor(pres.part, slide)}"/>`).join("");
  pres.element.insertBefore(
    parseElement(
      `<p:custShowLst><p:custShow name="Short" id="0"><p:sldLst>${shown}</p:sldLst></p:custShow></p:custShowLst>`,
    ),
    pres.element.child("p:defaultTextStyle"),
  );
  const view = pres.package.getPart("/ppt/viewProps.xml");
  view.xml.append(
    parseElement(`<p:outlineViewPr><p:cViewPr><p:scale><a:sx n="1" d="1"/><a:sy n="1" d="1"/></p:scale><p:origin x="0" y="0"/></p:cViewPr>
      <p:sldLst><p:sld r:id="${idFor(view, doomed)}"/></p:sldLst></p:outlineViewPr>`),
  );
  expect(entriesWith(await pres.toBuffer(), "Secret")).toHaveLength(4);

  const [fileName, { slideId }] = [doomed.part.name.split("/").at(-1), doomed];
  doomed.remove();
  const { bytes } = await savedForOffice(pres);
  for (const trace of ["Secret", `/${fileName}`, `id="${slideId}"`, "hlinkClick"])
    expect(entriesWith(bytes, trace), trace).toEqual([]);
  const leftovers = Object.keys(unzip(bytes)).filter((name) =>
    /notesSlides|comments\/|charts|embeddings|diagrams|media/.test(name),
  );
  expect(leftovers.map((name) => png(2, 2).equals(unzip(bytes)[name]))).toEqual([true]);
  expect(select(bytes, MAIN, "//p:custShow//p:sld/@r:id")).toEqual([idFor(pres.part, kept)]);
  expect(select(bytes, "ppt/viewProps.xml", "count(//p:sld)")).toEqual(["0"]);
  expect(select(bytes, entryOf(kept), "//a:t")).toEqual(["Kept"]);
});

test("the file's preview goes with the slide that it shows, wherever that was moved", async () => {
  const { reopened: pres } = await saved(titled("A", "B", "C"));
  const [a, b] = pres.slides;
  const preview = pres.package.addPart("/docProps/thumbnail.png", "image/png", png(2, 2));
  pres.package.relationships.add(RelationshipType.THUMBNAIL, preview);
  pres.slides.reorder(2, a);
  b.remove();
  expect(preview.isRemoved).toBe(false);
  a.remove();
  expect(preview.isRemoved).toBe(true);
});

test("a zoom to a slide goes with it, since it is a picture of the slide", async () => {
  const pres = titled("Overview", "Detail");
  const [overview, detail] = pres.slides;
  const picture = overview.shapes.addPictureFrame(
    ShapeType.RECTANGLE,
    0,
    0,
    96,
    54,
    pres.images.addImage(png(2, 2)),
  );
  picture.hyperlinkClick = detail;
  const zoom = "http://schemas.microsoft.com/office/powerpoint/2016/slidezoom";
  const wrapper =
    parseElement(`<mc:AlternateContent><mc:Choice xmlns:pslz="${zoom}" Requires="pslz"><p:graphicFrame>
    <p:nvGraphicFramePr><p:cNvPr id="${picture.uniqueId}" name="Zoom"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><p:xfrm/>
    <a:graphic><a:graphicData uri="${zoom}"><pslz:sldZm><pslz:sldZmObj sldId="${detail.slideId}"/></pslz:sldZm></a:graphicData></a:graphic>
    </p:graphicFrame></mc:Choice><mc:Fallback/></mc:AlternateContent>`);
  picture.element.parent.append(wrapper).child("mc:Fallback").append(picture.element);

  detail.remove();
  const { bytes, reopened } = await saved(pres);
  expect(namesOf(reopened.slides[0].shapes)).toEqual([overview.title.name]);
  expect(Object.keys(unzip(bytes)).filter((name) => name.includes("media"))).toEqual([]);
});

test("notes that two slides share stay with the other", () => {
  const pres = titled("A", "B");
  const [a, b] = pres.slides;
  const notes = b.notesSlideManager.addNotesSlide();
  a.part.relationships.add(SLIDE_RELATIONSHIP.replace(/slide$/, "notesSlide"), notes.part);
  a.notesSlideManager.removeNotesSlide();
  expect(a.notesSlideManager.notesSlide).toBeUndefined();
  expect(b.notesSlideManager.notesSlide).toBe(notes);
});

test.for([
  ["removed", (slides) => slides.removeAt(0), ["Second"]],
  ["moved", (slides) => slides.reorder(1, slides[0]), ["Second", "First"]],
])("a slide that is listed twice is %s as one", async ([, edit, titles]) => {
  const listTwice = (xml) => xml.replace(/<p:sldId id="\d+"( r:id="\w+"\/>)/, '$&<p:sldId id="900"$1');
  const pres = await Presentation.open(
    rewrite(await titled("First", "Second").toBuffer(), { [MAIN]: listTwice }),
  );
  edit(pres.slides);
  const { bytes, reopened } = await saved(pres);
  expect(reopened.slides.toArray().map(({ title }) => title.textFrame.text)).toEqual(titles);
  expect(select(bytes, MAIN, "//p:sldId")).toHaveLength(titles.length);
});
