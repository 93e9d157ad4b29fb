import { Paragraph, Portion } from "@deckwright/slides";
import { saved, select } from "@deckwright/tools/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { frameWith, inside, INVALID, newShape, onSlide, REMOVED } from "../fixtures.ts";

const paragraphsOf = (frame) => frame.element.children("a:p").map(inside);
const LINK = { url: "https://example.com/" };
const linksOf = async (pres) =>
  select((await saved(pres)).bytes, "ppt/slides/_rels/slide1.xml.rels", "//*[@TargetMode]/@Target");

describe("assigned text", () => {
  const STYLED = `<a:p><a:pPr algn="r"/><a:r><a:rPr b="1"/><a:t>One</a:t></a:r><a:r><a:t>Two</a:t></a:r></a:p><a:p/>`;

  test("is split into paragraphs at any line end, and into lines at a vertical tab", async () => {
    const shape = newShape();
    shape.textFrame.text = "a\r\nb\rc\n\n d\t\ve";
    const { bytes, reopened } = await saved(shape.presentation);
    expect(onSlide(bytes, "//a:t")).toEqual(["a", "b", "c", " d\t", "e"]);
    expect(reopened.slides[0].shapes[0].textFrame.text).toBe("a\nb\nc\n\n d\t\ve");
  });

  test("takes the format of the first paragraph and run", () => {
    const frame = Object.assign(frameWith(STYLED), { text: "a\nb\vc" });
    const run = (text) => `<r><rPr b="1"/><t>${text}</t></r>`;
    expect(paragraphsOf(frame)).toEqual([
      `<pPr algn="r"/>${run("a")}`,
      `<pPr algn="r"/>${run("b")}<br><rPr b="1"/></br>${run("c")}`,
    ]);
  });

  test("keeps that format through being emptied, but not a link", async () => {
    const shape = newShape();
    const format = () => shape.textFrame.paragraphs[0].portions[0].portionFormat;
    Object.assign(format(), { fontBold: true, hyperlinkClick: LINK });
    shape.textFrame.text = "";
    shape.textFrame.text = "Again";
    expect([format().fontBold, format().hyperlinkClick, await linksOf(shape.presentation)]).toEqual([
      true,
      undefined,
      [],
    ]);
  });

  test("replaces a field, which a viewer would fill again", () => {
    const frame = frameWith('<a:p><a:fld id="{0}" type="slidenum"><a:rPr i="1"/><a:t>1</a:t></a:fld></a:p>');
    frame.text = "Cover";
    expect(paragraphsOf(frame)).toEqual(['<r><rPr i="1"/><t>Cover</t></r>']);
  });

  test("ends the life of the paragraphs that it replaces", () => {
    const frame = frameWith(STYLED);
    const second = frame.paragraphs[1];
    frame.text = "Only";
    expect(() => (second.text = "Lost")).toThrow(REMOVED);
  });

  test.for([undefined, null, 7])("cannot be %o", (text) => {
    const { textFrame } = newShape();
    for (const holder of [textFrame, textFrame.paragraphs[0], textFrame.paragraphs[0].portions[0]])
      expect(() => (holder.text = text)).toThrow(INVALID);
    expect(textFrame.text).toBe("Word");
  });
});

describe("paragraphs and portions", () => {
  test("are built apart, and stay live once added", () => {
    const [{ textFrame }, paragraph, portion] = [newShape(), new Paragraph(), new Portion("a\nb")];
    paragraph.portions.add(portion);
    expect(textFrame.paragraphs.insert(0, paragraph)).toBe(paragraph);
    portion.text = "A";
    expect(textFrame.text).toBe("A\vb\nWord");
  });

  test("that are in use are copied, with their links, also from another deck", async () => {
    const [source, shape] = [newShape().textFrame.paragraphs[0], newShape()];
    source.portions[0].portionFormat.hyperlinkClick = LINK;
    shape.textFrame.paragraphs.add(source).portions[0].text = "Copy";
    expect([source.text, await linksOf(shape.presentation)]).toEqual(["Word", [LINK.url]]);
  });

  test("take their links away when removed, and bring them back", async () => {
    const { textFrame, presentation } = newShape();
    const [paragraph] = textFrame.paragraphs;
    paragraph.portions[0].portionFormat.hyperlinkClick = LINK;
    textFrame.paragraphs.remove(paragraph);
    expect(await linksOf(presentation)).toEqual([]);
    textFrame.paragraphs.add(paragraph);
    expect([paragraph.portions[0].portionFormat.hyperlinkClick, await linksOf(presentation)]).toEqual([
      LINK,
      [LINK.url],
    ]);
  });

  test("keep the link of a portion that moves on from a removed paragraph", async () => {
    const { textFrame, presentation } = newShape();
    const [paragraph] = textFrame.paragraphs;
    const [portion] = paragraph.portions;
    portion.portionFormat.hyperlinkClick = LINK;
    textFrame.paragraphs.clear();
    paragraph.portions.remove(portion);
    textFrame.paragraphs.add("").portions.add(portion);
    expect([portion.portionFormat.hyperlinkClick, await linksOf(presentation)]).toEqual([LINK, [LINK.url]]);
  });

  test("can be given a link before they are added", async () => {
    const [{ textFrame, presentation }, paragraph, portion] = [
      newShape(),
      new Paragraph(),
      new Portion("More"),
    ];
    portion.portionFormat.hyperlinkClick = LINK;
    expect(portion.portionFormat.hyperlinkClick).toEqual(LINK);
    paragraph.portions.add(portion);
    textFrame.paragraphs.add(paragraph);
    expect([portion.portionFormat.hyperlinkClick, await linksOf(presentation)]).toEqual([LINK, [LINK.url]]);
  });

  test("go before the paragraph's end mark, fields and breaks too", () => {
    const [paragraph] = frameWith('<a:p><a:endParaRPr sz="900"/></a:p>').paragraphs;
    paragraph.portions.add("Page");
    paragraph.portions.addLineBreak();
    paragraph.portions.addField("slidenum", "7");
    expect(paragraph.element.children().map(({ localName }) => localName)).toEqual([
      "r",
      "br",
      "fld",
      "endParaRPr",
    ]);
    expect([paragraph.text, paragraph.portions[2].fieldType]).toEqual(["Page\v7", "slidenum"]);
  });

  test("refuse a bad index, item or member", () => {
    const { paragraphs } = newShape().textFrame;
    expect(() => paragraphs.insert(2, "x")).toThrow(INVALID);
    expect(() => paragraphs.add(new Portion("x"))).toThrow(INVALID);
    expect(() => paragraphs[0].portions.add(null)).toThrow(INVALID);
    expect(() => paragraphs.remove(new Paragraph())).toThrow(INVALID);
    expect(paragraphs).toHaveLength(1);
  });

  test("follow a list of strings through any edits, in a valid deck", async () => {
    const { presentation } = newShape();
    const edit = fc.tuple(fc.nat(5), fc.nat(), fc.constantFrom("", "a", "b\vc", "\v", " "));
    for (const edits of fc.sample(fc.array(edit, { minLength: 20 }), { seed: 1, numRuns: 50 })) {
      const { textFrame } = newShape(presentation);
      const { paragraphs } = textFrame;
      let model = ["Word"];
      for (const [kind, number, text] of edits) {
        const index = number % model.length;
        if (kind === 0 || model.length === 0) {
          paragraphs.insert(index || 0, text);
          model.splice(index || 0, 0, text);
        } else if (kind === 1) {
          paragraphs.removeAt(index);
          model.splice(index, 1);
        } else if (kind === 2) {
          paragraphs[index].portions.insert(0, text);
          model[index] = text + model[index];
        } else if (kind === 3) {
          paragraphs[index].text = model[index] = text;
        } else if (kind === 4) {
          paragraphs.clear();
          model = [];
        } else {
          textFrame.text = (model = [text, "z"]).join("\n");
        }
        expect([...paragraphs].map((paragraph) => paragraph.text)).toEqual(model);
      }
    }
    await saved(presentation);
  });
});
