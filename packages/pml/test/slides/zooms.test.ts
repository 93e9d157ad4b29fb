import { parseElement, ShapeType } from "@deckwright/slides";
import { png, saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { titled } from "../decks.ts";

function addZoom(slide, target, kind, attributes) {
  const image = slide.presentation.images.addImage(png(2, 2));
  const picture = slide.shapes.addPictureFrame(ShapeType.RECTANGLE, 0, 0, 96, 54, image);
  picture.hyperlinkClick = target;
  const uri = `http://schemas.microsoft.com/office/powerpoint/2016/${kind === "sld" ? "slide" : kind}zoom`;
  const wrapper = parseElement(`<mc:AlternateContent><mc:Choice xmlns:z="${uri}" Requires="z"><p:graphicFrame>
    <p:nvGraphicFramePr><p:cNvPr id="${picture.uniqueId}" name="Zoom"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><p:xfrm/>
    <a:graphic><a:graphicData uri="${uri}"><z:${kind}Zm><z:${kind}ZmObj ${attributes}/></z:${kind}Zm></a:graphicData></a:graphic>
    </p:graphicFrame></mc:Choice><mc:Fallback/></mc:AlternateContent>`);
  picture.element.parent.append(wrapper).child("mc:Fallback").append(picture.element);
}

/** An overview with a zoom to the second slide, and one to the section that the third starts. */
function zoomed() {
  const pres = titled("Overview", "Detail", "Appendix");
  const [overview, detail, appendix] = pres.slides;
  addZoom(overview, detail, "sld", `sldId="${detail.slideId}"`);
  addZoom(
    overview,
    appendix,
    "section",
    `sectionId="${pres.sections.addSection("End", appendix).sectionId}"`,
  );
  return pres;
}

const kindsOn = ({ shapes }) => shapes.map(({ kind }) => kind).slice(1);

test("merged zooms lead to the copies of their slide and section", async () => {
  const pres = titled("A", "B");
  const [overview, detail] = pres.merge(zoomed());
  const { bytes } = await saved(pres);
  expect(select(bytes, overview.part.name.slice(1), "//@sldId | //@sectionId")).toEqual([
    String(detail.slideId),
    pres.sections.at(-1).sectionId,
  ]);
});

test("a copied zoom whose target stays behind becomes its picture, and one at home stays a zoom", async () => {
  const [pres, source] = [titled("A", "B"), zoomed()];
  expect(kindsOn(pres.slides.addClone(source.slides[0]))).toEqual(["picture", "picture"]);
  expect(pres.slides[0].shapes.addClone(source.slides[0].shapes[1], 10, 20)).toHaveProperty(
    "kind",
    "picture",
  );
  pres.slides.addClone(source.slides[1]);
  expect(kindsOn(pres.slides.addClone(source.slides[0]))).toEqual(["other", "picture"]);
  expect(kindsOn(source.slides.addClone(source.slides[0]))).toEqual(["other", "other"]);
  await saved(pres);
});

test.for([
  ["removed", (sections) => sections[1].remove(), ["other", "picture"]],
  ["cleared", (sections) => sections.clear(), ["other", "picture"]],
  ["removed with its slides", (sections) => sections.removeSectionWithSlides(sections[1]), ["other"]],
])("no zoom names a section that is %s", async ([, edit, kinds]) => {
  const pres = zoomed();
  edit(pres.sections);
  expect(kindsOn((await saved(pres)).reopened.slides[0])).toEqual(kinds);
});

test("a link that the pointer starts does not take a custom show into another deck", () => {
  const source = titled("A");
  const { element, slide, textFrame } = source.slides[0].title;
  const link = (name) => parseElement(`<a:${name} r:id="" action="ppaction://customshow?id=0"/>`);
  element.descendants("p:cNvPr")[0].append(link("hlinkHover"));
  const { portionFormat } = textFrame.paragraphs[0].portions[0];
  portionFormat.fontBold = true;
  portionFormat.element.append(link("hlinkMouseOver"));

  expect(String(source.slides.addClone(slide).element).match(/customshow/g)).toHaveLength(2);
  expect(String(titled("B").slides.addClone(slide).element)).not.toContain("customshow");
});

test("a link to a custom show ends at the deck's border", () => {
  const source = titled("A");
  const { title } = source.slides[0];
  title.element
    .descendants("p:cNvPr")[0]
    .append(parseElement('<a:hlinkClick r:id="" action="ppaction://customshow?id=0"/>'));
  const pres = titled("B");
  const copies = [
    source.slides.addClone(title.slide).title,
    pres.slides.addClone(title.slide).title,
    pres.slides[0].shapes.addClone(title),
  ];
  expect(copies.map(({ hyperlinkClick }) => hyperlinkClick)).toEqual([
    { action: "ppaction://customshow?id=0" },
    undefined,
    undefined,
  ]);
});
