// What text and shapes inherit: getEffective() through placeholder, layout, master and theme.

import { FontData, parseElement, SchemeColor, TextAlignment, TextAnchorType } from "@deckwright/slides";
import { expect, test } from "vitest";
import { addBox, addSlide, blank, MAIN, reopenedWith } from "../decks.ts";

const formatOf = (textFrame, paragraph = 0) => textFrame.paragraphs[paragraph].portions[0].portionFormat;
const colorOf = ({ solidFillColor: { r, g, b } }) => [r, g, b];
const setLevel = (shape, level, markup) =>
  shape.element
    .find("p:txBody", "a:lstStyle")
    .append(parseElement(`<a:lvl${level}pPr>${markup}</a:lvl${level}pPr>`));

test("the size of text comes from the nearest of run, shape, layout, master shape and master style", () => {
  const { pres } = blank();
  const slide = addSlide(pres, "Title and Content");
  const [master] = pres.masters;
  const frame = slide.placeholders[1].addTextFrame("Point\nDetail");
  frame.paragraphs[1].paragraphFormat.depth = 1;
  const size = () => formatOf(frame, 1).getEffective().fontHeight;

  master.element.find("p:txStyles", "p:bodyStyle", "a:lvl2pPr", "a:defRPr").setAttribute("sz", "1100");
  expect(size()).toBe(11);
  for (const [index, page] of [master, slide.layoutSlide, slide].entries()) {
    setLevel(page.placeholders[1], 2, `<a:defRPr sz="${1200 + 100 * index}"/>`);
    expect(size()).toBe(12 + index);
  }
  expect(formatOf(frame, 1).fontHeight).toBeUndefined();
  formatOf(frame, 1).fontHeight = 15;
  expect(size()).toBe(15);
});

test("titles take the theme's heading font, and other text its body font", () => {
  const { pres } = blank();
  const { major, minor } = pres.masterTheme.fontScheme;
  major.latinFont = new FontData("Georgia");
  minor.latinFont = new FontData("Verdana");
  const slide = addSlide(pres, "Title Slide");
  const frames = [
    ...[...slide.placeholders].map((shape) => shape.addTextFrame("Text")),
    slide.shapes.addTextBox(0, 0, 9, 9, "Text").textFrame,
  ];
  expect(frames.map((frame) => formatOf(frame).getEffective().latinFont.fontName)).toEqual([
    "Georgia",
    "Verdana",
    "Verdana",
  ]);
});

test("a text box follows the presentation's default style, and not the master's body", async () => {
  const pres = await reopenedWith(blank().pres, { [MAIN]: (xml) => xml.replace('sz="1800"', 'sz="900"') });
  const { textFrame } = pres.slides[0].shapes.addTextBox(0, 0, 9, 9, "Text");
  expect(formatOf(textFrame).getEffective().fontHeight).toBe(9);
});

test("a placeholder inherits fill, line, alignment and anchor", () => {
  const { pres } = blank();
  const slide = addSlide(pres, "Title Only");
  const [onMaster, onLayout] = [pres.masters[0].title, slide.layoutSlide.title];
  onMaster.fillFormat.solidFillColor.color = "#010203";
  onMaster.lineFormat.width = 4;
  onLayout.textFrame.textFrameFormat.anchoringType = TextAnchorType.BOTTOM;
  pres.masters[0].element.find("p:txStyles", "p:titleStyle", "a:lvl1pPr").setAttribute("algn", "r");

  const { fillFormat, lineFormat, textFrame } = slide.title;
  expect(colorOf(fillFormat.getEffective())).toEqual([1, 2, 3]);
  expect(lineFormat.getEffective().width).toBe(4);
  expect(textFrame.textFrameFormat.getEffective().anchoringType).toBe(TextAnchorType.BOTTOM);
  expect(textFrame.paragraphs[0].paragraphFormat.getEffective().alignment).toBe(TextAlignment.RIGHT);
});

test("scheme colours go through the master's colour map, or the slide's own", () => {
  const { pres, slide, shapes } = blank();
  Object.assign(pres.masterTheme.colorScheme.dark1, { color: "#111111" });
  Object.assign(pres.masterTheme.colorScheme.light1, { color: "#EEEEEE" });
  const { fillFormat } = addBox(shapes, "Box");
  fillFormat.solidFillColor.schemeColor = SchemeColor.TEXT1;
  expect(colorOf(fillFormat.getEffective())).toEqual([17, 17, 17]);

  const inverted = String(pres.masters[0].element.child("p:clrMap"))
    .replace("p:clrMap", "a:overrideClrMapping")
    .replace('tx1="dk1"', 'tx1="lt1"');
  const override = slide.element.child("p:clrMapOvr");
  override.child().remove();
  override.append(parseElement(inverted));
  expect(colorOf(fillFormat.getEffective())).toEqual([238, 238, 238]);
});

test("notes follow the notes master's style", () => {
  const { pres, slide } = blank();
  const { notesTextFrame } = slide.notesSlideManager.addNotesSlide();
  notesTextFrame.text = "Notes";
  const master = pres.package.getPart("/ppt/notesMasters/notesMaster1.xml").xml;
  master.find("p:notesStyle", "a:lvl1pPr", "a:defRPr").setAttribute("sz", "700");
  expect(formatOf(notesTextFrame).getEffective().fontHeight).toBe(7);
});
