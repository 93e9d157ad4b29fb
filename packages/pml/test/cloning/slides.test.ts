import {
  PointF,
  Presentation,
  ShapeType,
  SlideLayoutType,
  SlideSizeScaleType,
  TableStylePreset,
} from "@deckwright/slides";
import { changedEntries, saved, savedForOffice, select } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import { addChart, addSmartArt, branded, partsLike, titlesOf } from "./decks.ts";

const accentOf = (slide) => slide.theme.colorScheme.accent1.color.toString();
const sizeOf = (shape) => shape.textFrame.paragraphs[0].portions[0].portionFormat.getEffective().fontHeight;

describe("within a deck", () => {
  test("a clone has its own notes, chart, workbook and SmartArt, and shares its images", async () => {
    const pres = branded("red", "One");
    const [slide] = pres.slides;
    slide.notesSlideManager.addNotesSlide().notesTextFrame.text = "Old";
    addChart(slide);
    addSmartArt(slide);
    pres.slides.insertClone(0, slide).notesSlideManager.notesSlide.notesTextFrame.text = "New";

    const { reopened } = await saved(pres);
    expect(
      reopened.slides.toArray().map((each) => each.notesSlideManager.notesSlide.notesTextFrame.text),
    ).toEqual(["New", "Old"]);
    expect(
      [/charts/, /embeddings/, /diagrams/, /media/, /slideMasters/].map(
        (kind) => partsLike(reopened, kind).length,
      ),
    ).toEqual([2, 2, 10, 2, 1]);
  });

  test("a link to the slide itself leads to the clone, and one to another slide stays", () => {
    const pres = branded("red", "One", "Two");
    const [first, second] = pres.slides;
    [first.shapes[0].hyperlinkClick, first.shapes[1].hyperlinkClick] = [first, second];
    const clone = pres.slides.addClone(first);
    expect(clone.shapes[0].hyperlinkClick.slide).toBe(clone);
    expect(clone.shapes[1].hyperlinkClick.slide).toBe(second);
  });
});

describe("across decks", () => {
  test("a slide brings its look, notes, comments and table style, and its source stays as it is", async () => {
    const made = branded("#aa0000", "One");
    const [slide] = made.slides;
    slide.notesSlideManager.addNotesSlide().notesTextFrame.text = "Say this";
    slide.shapes.addTable(0, 0, [50], [20]).stylePreset = TableStylePreset.DARK_STYLE2;
    const { comments } = made.commentAuthors.addAuthor("Legal", "L");
    const [question, answer] = ["Why?", "Because."].map((text) =>
      comments.addComment(text, slide, new PointF(1, 1)),
    );
    answer.parentComment = question;
    const { bytes, reopened: source } = await saved(made);

    const pres = new Presentation();
    pres.commentAuthors.addAuthor("Sales", "S");
    pres.slides.addClone(source.slides[0]);
    const result = await savedForOffice(pres);
    const copy = result.reopened.slides[1];
    expect(accentOf(copy)).toBe(accentOf(slide));
    expect(copy.notesSlideManager.notesSlide.notesTextFrame.text).toBe("Say this");
    expect(
      copy
        .getSlideComments()
        .map(({ author, text, parentComment }) => [author.name, text, parentComment?.text]),
    ).toEqual([
      ["Legal", "Why?", undefined],
      ["Legal", "Because.", "Why?"],
    ]);
    expect(select(result.bytes, "ppt/tableStyles.xml", "//@styleId")).toEqual([TableStylePreset.DARK_STYLE2]);
    expect(changedEntries(bytes, await source.toBuffer())).toEqual([]);
  });

  test("modern comments get new ids, and are anchored to the copy", async () => {
    const source = branded("red", "One");
    source.commentAuthors.format = "modern";
    const original = source.commentAuthors
      .addAuthor("Legal", "L")
      .comments.addComment("Why?", source.slides[0], new PointF(1, 1));
    const pres = new Presentation();
    const copy = pres.slides.addClone(source.slides[0]);
    const [{ element, author }] = (await savedForOffice(pres)).reopened.slides[1].getSlideComments();
    expect(author.name).toBe("Legal");
    expect(element.getAttribute("id")).not.toBe(original.element.getAttribute("id"));
    expect(element.descendants("pc:sldMk")[0].getAttribute("sldId")).toBe(String(copy.slideId));
  });

  test.for([960, 720])(
    "100 slides, one by one, add their master and images once to a deck %i wide, and none after reopening",
    async (width) => {
      const { bytes, reopened: source } = await saved(
        branded("red", ...Array.from({ length: 100 }, (_, index) => `${index}`)),
      );
      const pres = new Presentation();
      pres.slideSize.setSize(width, 540, SlideSizeScaleType.ENSURE_FIT);
      for (const slide of source.slides) pres.slides.addClone(slide);
      const { reopened } = await saved(pres);
      reopened.slides.addClone((await Presentation.open(bytes)).slides[0]);
      expect(
        [reopened.slides, reopened.masters, reopened.layoutSlides, reopened.images].map(
          ({ length }) => length,
        ),
      ).toEqual([102, 2, 22, 2]);
    },
  );

  test("a master is reused only if it looks the same, and gains a layout that it lacks", () => {
    const pres = branded("red", "Own");
    const twin = branded("red", "Twin");
    twin.slides[0].layoutSlide.background.fillFormat.solidFillColor.color = "black";
    pres.slides.addClone(twin.slides[0]);
    expect([pres.masters.length, pres.layoutSlides.length]).toEqual([1, 12]);
    pres.slides.addClone(branded("blue", "Other").slides[0]);
    expect(pres.masters).toHaveLength(2);
  });

  test("a link to a slide that stays behind is dropped, and one to a slide that came earlier is kept", async () => {
    const source = branded("red", "One", "Two");
    const [first, second] = source.slides;
    [first.title.hyperlinkClick, second.title.hyperlinkClick] = [second, first];
    const pres = new Presentation();
    pres.slides.addClone(first);
    expect((await saved(pres)).reopened.slides[1].title.hyperlinkClick).toBeUndefined();
    pres.slides.addClone(second);
    expect((await saved(pres)).reopened.slides[2].title.hyperlinkClick.slide.slideNumber).toBe(2);
  });

  test("text keeps the defaults of its own deck", async () => {
    const source = branded("red", "One");
    source.element.find("p:defaultTextStyle", "a:lvl1pPr", "a:defRPr").setAttribute("sz", "1100");
    source.slides[0].shapes.addTextBox(0, 0, 99, 99, "Small");
    const pres = new Presentation();
    pres.slides.addClone(source.slides[0]);
    expect(sizeOf((await saved(pres)).reopened.slides[1].shapes.at(-1))).toBe(11);
  });
});

describe("under another look", () => {
  test("content moves to the placeholders of a given layout", async () => {
    const pres = branded("blue");
    const layout = pres.layoutSlides.getByType(SlideLayoutType.TITLE_OBJECT_AND_CAPTION);
    const copy = pres.slides.addClone(branded("red", "One").slides[0], layout);
    await saved(pres);
    expect(pres.masters).toHaveLength(1);
    expect(copy.placeholders.toArray().map(({ frame }) => frame)).toEqual(
      layout.placeholders.toArray(0, 2).map(({ frame }) => frame),
    );
  });

  test("a given master takes the slide under its like layout, and copies one only if allowed", () => {
    const pres = branded("blue");
    const [slide] = branded("red", "One").slides;
    expect(pres.slides.addClone(slide, pres.masters[0], false).layoutSlide).toBe(
      pres.layoutSlides.findByName("Title and Content"),
    );

    const bare = new Presentation();
    bare.layoutSlides.removeUnused();
    expect(() => bare.slides.addClone(slide, bare.masters[0], false)).toThrow(
      'destMaster has no layout like "Title and Content"',
    );
    expect(bare.slides).toHaveLength(1);
    expect(bare.slides.addClone(slide, bare.masters[0], true).layoutSlide.masterSlide).toBe(bare.masters[0]);
  });
});

describe("sizes", () => {
  function sized() {
    const pres = branded("red", "One");
    const { shapes } = pres.slides[0];
    shapes.addTextBox(40, 40, 200, 100, "Text").lineFormat.width = 4;
    shapes.addGroupShape().shapes.addAutoShape(ShapeType.ELLIPSE, 400, 100, 80, 40);
    shapes.addTable(0, 400, [120], [40]).rows[0][0].textFrame.text = "Cell";
    return pres;
  }

  /** 960 × 540 in 480 × 540 is half the size, 135 points down. */
  function expectHalved({ shapes, title }) {
    const [box, group, table] = shapes.toArray(3);
    expect(box.frame.rectangle).toEqual({ x: 20, y: 155, width: 100, height: 50 });
    expect(group.shapes[0].getAbsoluteFrame().rectangle).toEqual({ x: 200, y: 185, width: 40, height: 20 });
    expect([table.y, table.columns[0].width, table.rows[0].height, box.lineFormat.width]).toEqual([
      335, 60, 20, 2,
    ]);
    expect([title, box, table.rows[0][0]].map(sizeOf)).toEqual([18, 9, 9]);
    expect([title.x, title.y, box.textFrame.textFrameFormat.getEffective().marginLeft]).toEqual([
      27, 149, 3.6,
    ]);
  }

  test("a slide of another size is scaled to fit, unless the option says not to", async () => {
    const pres = new Presentation();
    pres.slideSize.setSize(480, 540);
    pres.slides.addClone(sized().slides[0]);
    pres.slides.addClone(sized().slides[0], { scale: false });
    const { slides } = (await savedForOffice(pres)).reopened;
    expectHalved(slides[1]);
    expect([slides[2].shapes[3].x, slides[2].title.x]).toEqual([40, 54]);
  });

  test("setSize scales slides, layouts and masters alike", async () => {
    const pres = sized();
    pres.slideSize.setSize(480, 540, SlideSizeScaleType.ENSURE_FIT);
    expectHalved((await saved(pres)).reopened.slides[0]);
  });

  test("MAXIMIZE covers the slide", () => {
    const pres = sized();
    pres.slideSize.setSize(480, 540, SlideSizeScaleType.MAXIMIZE);
    expect(pres.slides[0].shapes[3].frame.rectangle).toEqual({ x: -200, y: 40, width: 200, height: 100 });
  });
});

describe("merge", () => {
  const outlineOf = ({ sections }) =>
    sections.toArray().map(({ name, slides }) => [name, ...titlesOf(slides)]);

  test("keeps sections, and links in both directions", async () => {
    const other = branded("red", "A", "B", "C");
    other.sections.addSection("Start", other.slides[0]);
    other.sections.addSection("End", other.slides[2]);
    other.sections.appendEmptySection("Spare");
    [other.slides[0].title.hyperlinkClick, other.slides[2].title.hyperlinkClick] = [
      other.slides[2],
      other.slides[1],
    ];
    const pres = branded("blue", "Own");
    expect(titlesOf(pres.merge(other))).toEqual(["A", "B", "C"]);

    const { reopened } = await savedForOffice(pres);
    expect(outlineOf(reopened)).toEqual([
      ["Default Section", "Own"],
      ["Start", "A", "B"],
      ["End", "C"],
      ["Spare"],
    ]);
    expect(reopened.slides.toArray().map(({ title }) => title.hyperlinkClick?.slide.slideNumber)).toEqual([
      undefined,
      4,
      undefined,
      3,
    ]);
  });

  test("gives slides that had no section one of their own", () => {
    const pres = branded("blue", "Own");
    pres.sections.addSection("Ours", pres.slides[0]);
    const other = branded("red", "A");
    other.documentProperties.title = "Theirs";
    pres.merge(other);
    expect(outlineOf(pres)).toEqual([
      ["Ours", "Own"],
      ["Theirs", "A"],
    ]);
  });

  test("can give the slides the destination's theme, and can double a deck", async () => {
    const pres = branded("blue", "Own");
    const [copy] = pres.merge(branded("red", "A"), { theme: "destination" });
    expect(accentOf(copy)).toBe(accentOf(pres.slides[0]));
    pres.merge(pres);
    const { reopened } = await saved(pres);
    expect([titlesOf(reopened.slides), reopened.masters.length]).toEqual([["Own", "A", "Own", "A"], 1]);
  });
});

test("unused masters and layouts go, with their themes and images", async () => {
  const pres = branded("blue");
  pres.merge(new Presentation());
  expect([pres.masters.removeUnused(), pres.layoutSlides.removeUnused()]).toEqual([1, 10]);
  const { reopened } = await savedForOffice(pres);
  expect(
    [/slideMasters/, /slideLayouts/, /theme/, /media/].map((kind) => partsLike(reopened, kind).length),
  ).toEqual([1, 1, 1, 0]);
});

test("bad arguments are refused, and change nothing", async () => {
  const [pres, other] = [branded("blue", "Own"), branded("red", "A", "Gone")];
  const [slide, gone] = other.slides;
  gone.remove();
  const before = await pres.toBuffer();
  expect(() => pres.slides.addClone(gone)).toThrow(expect.objectContaining({ code: "REMOVED_OBJECT" }));
  expect(() => pres.slides.addClone(slide, other.layoutSlides[0])).toThrow(
    "destLayout must be a layout of this presentation",
  );
  expect(() => pres.slides.addClone(slide, "Blank")).toThrow("must be a layout, a master or options");
  expect(() => pres.slides.insertClone(5, slide)).toThrow("index must be");
  expect(() => pres.merge(other, { theme: "mine" })).toThrow("theme must be one of");
  expect(changedEntries(before, await pres.toBuffer())).toEqual([]);
});
