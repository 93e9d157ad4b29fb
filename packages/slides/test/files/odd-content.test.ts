import { Presentation } from "@deckwright/slides";
import {
  changedEntries,
  entryText,
  png,
  readEverything,
  rewrite,
  saved,
  select,
  unzip,
} from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import {
  addRelationship,
  clean,
  everywhere,
  IMAGE,
  MAIN,
  openWith,
  RELATIONSHIP,
  SLIDE,
  SLIDE_RELS,
  TYPES,
} from "./decks.ts";

/** Opens a changed deck, after showing that reading all of it neither fails nor writes. */
async function read(changes) {
  const file = changes instanceof Uint8Array ? changes : rewrite(clean, changes);
  const pres = await Presentation.open(file);
  readEverything(pres);
  expect(changedEntries(file, await pres.toBuffer())).toEqual([]);
  return pres;
}
const onSlide = (pattern, replacement) => ({ [SLIDE]: (xml) => xml.replace(pattern, replacement) });
const named = (pres, name) => pres.slides[0].shapes.findByName(name);
const FIRST_SHAPE = /<p:sp>.*?<\/p:sp>/s;

test("numbers and flags are read in every form", async () => {
  const pres = await read({
    [SLIDE]: (xml) =>
      xml
        .replace('<a:off x="127000" y="254000"/>', '<a:off x="2.54cm" y="6350.0"/>')
        .replace('<a:srgbClr val="112233"/>', '<a:srgbClr val="112233"><a:alpha val="20%"/></a:srgbClr>')
        .replace('sz="2000"', 'b="true" i="0" spc="1.5pt"'),
  });
  const { x, y, fillFormat, textFrame } = named(pres, "Box");
  const { fontBold, fontItalic, spacing } = textFrame.paragraphs[0].portions[0].portionFormat;
  expect([Math.round(x), y, fillFormat.solidFillColor.color.a, fontBold, fontItalic, spacing]).toEqual([
    72,
    0.5,
    51,
    true,
    false,
    1.5,
  ]);
});

test("a shape in alternate content is listed once, and both branches move and go together", async () => {
  const pres = await read(
    onSlide(
      FIRST_SHAPE,
      `<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:a14="http://schemas.microsoft.com/office/drawing/2010/main">
        <mc:Choice Requires="a14">$&</mc:Choice><mc:Fallback>$&</mc:Fallback></mc:AlternateContent>`,
    ),
  );
  expect([...pres.slides[0].shapes].filter(({ name }) => name === "Box")).toHaveLength(1);
  named(pres, "Box").x = 100;
  expect(select((await saved(pres)).bytes, SLIDE, "//mc:AlternateContent//a:off/@x")).toEqual([
    "1270000",
    "1270000",
  ]);
  named(pres, "Box").remove();
  expect(select((await saved(pres)).bytes, SLIDE, "//mc:AlternateContent")).toEqual([]);
});

test("unknown elements, attributes and tokens stay where they are through an edit", async () => {
  const unknown = '<x:new xmlns:x="urn:x" x:a="1">text</x:new>';
  const pres = await read(onSlide('<a:ln w="25400"/>', `${unknown}<a:ln w="25400" cap="pointy"/>`));
  const { lineFormat } = named(pres, "Box");
  expect(lineFormat.capStyle).toBe("pointy");
  lineFormat.width = 1;
  expect(entryText(await pres.toBuffer(), SLIDE)).toContain(`${unknown}<a:ln w="12700" cap="pointy"/>`);
});

test("a deck with no properties reads as empty, and gets them on the first write", async () => {
  const without = (text) => text.replace(/<(Relationship|Override) [^>]*docProps[^>]*>/g, "");
  const properties = Object.keys(unzip(clean)).filter((name) => name.startsWith("docProps/"));
  const pres = await read(
    rewrite(everywhere(without), Object.fromEntries(properties.map((name) => [name, undefined]))),
  );
  expect([pres.documentProperties.title, pres.documentProperties.countOfCustomProperties]).toEqual([
    undefined,
    0,
  ]);
  Object.assign(pres.documentProperties, { title: "New", company: "Ours" }).setCustomPropertyValue(
    "Draft",
    true,
  );
  const { documentProperties: after } = (await saved(pres)).reopened;
  expect([after.title, after.company, after.getCustomPropertyValue("Draft")]).toEqual(["New", "Ours", true]);
});

test.for([
  ["2019", "2019-01-01T00:00:00.000Z"],
  ["2019-05-17T09:30:00+02:00", "2019-05-17T07:30:00.000Z"],
  ["2019-05-17T09:30:00", "2019-05-17T09:30:00.000Z"],
  ["2019-05-17T09:30:00.1234567Z", "2019-05-17T09:30:00.123Z"],
  ["1601-01-01T00:00:00Z", "1601-01-01T00:00:00.000Z"],
  ["last Tuesday", undefined],
  ["2019-13-45T99:00:00Z", undefined],
])("the date %s is read, and its text kept", async ([text, time]) => {
  const pres = await openWith({
    "docProps/core.xml": (xml) => xml.replace(/(<dcterms:created[^>]*>)[^<]*/, `$1${text}`),
  });
  expect(pres.documentProperties.createdTime?.toISOString()).toBe(time);
  pres.documentProperties.title = "Edited";
  expect(select(await pres.toBuffer(), "docProps/core.xml", "//dcterms:created")).toEqual([text]);
});

test("a deck with no slide list and no size has no slides, and 10 × 7.5 inches", async () => {
  const empty = new Presentation();
  empty.slides.removeAt(0);
  const pres = await read(
    rewrite(await empty.toBuffer(), { [MAIN]: (xml) => xml.replace(/<p:(sldIdLst|sldSz)[^>]*\/>/g, "") }),
  );
  expect([pres.slides.length, { ...pres.slideSize.size }]).toEqual([0, { width: 720, height: 540 }]);
  pres.slides.addEmptySlide(pres.layoutSlides[0]);
  expect((await saved(pres)).reopened.slides).toHaveLength(1);
});

test("shapes that share an id and a name are each their own", async () => {
  const { shapes } = (await read(onSlide(FIRST_SHAPE, "$&$&"))).slides[0];
  shapes[1].textFrame.text = "Twin";
  shapes[0].remove();
  expect([shapes[0].name, shapes[0].textFrame.text]).toEqual(["Box", "Twin"]);
});

test("a placeholder that matches none, and states nothing, has no frame and no text", async () => {
  const bare =
    '<p:sp><p:nvSpPr><p:cNvPr id="70" name="Bare"/><p:cNvSpPr/><p:nvPr><p:ph idx="4294967295"/></p:nvPr></p:nvSpPr><p:spPr/></p:sp>';
  const shape = named(await read(onSlide("</p:spTree>", `${bare}$&`)), "Bare");
  expect([shape.x, shape.width, shape.frame, shape.textFrame.text]).toEqual([
    undefined,
    undefined,
    undefined,
    "",
  ]);
});

test("a word is found across runs, and the blank runs, fields and breaks around it stay", async () => {
  const runs = ["Qu", "", "arter"].map((text) => `<a:r><a:t>${text}</a:t></a:r>`).join("");
  const pres = await read(onSlide(/<a:r>.*?<\/a:r>/s, `${runs}<a:r><a:t> </a:t></a:r><a:br/>`));
  expect(pres.replaceText("Quarter", "Year")).toBe(1);
  const { portions, text } = named(pres, "Box").textFrame.paragraphs[0];
  expect([text, portions.at(-1).kind]).toEqual(["Year \v1", "field"]);
});

describe("an image", () => {
  const logoOf = (pres) => named(pres, "Logo").pictureFormat.picture;
  // A JPEG's start with the segment that makes it a multi-picture file, then a frame of 3 × 2 pixels.
  const MPO = Buffer.from("ffd8ffe200064d504600ffc00011080002000303012200021101031101ffd9", "hex");

  test("is what its bytes say, whatever its name and content type", async () => {
    const { image } = logoOf(
      await read({ [IMAGE]: MPO, [TYPES]: (xml) => xml.replace("image/png", "image/jpg") }),
    );
    expect([image.contentType, image.width, image.height]).toEqual(["image/jpeg", 3, 2]);
  });

  test("of an unknown kind passes through, into another deck too", async () => {
    const photo = Buffer.from("4949bc01080000000000", "hex");
    const asPhoto = (text) => text.replace("image/png", "image/vnd.ms-photo").replace(/\bpng\b/g, "wdp");
    const pres = new Presentation();
    const [slide] = pres.merge(await read(everywhere(asPhoto, asPhoto, rewrite(clean, { [IMAGE]: photo }))));
    const { image } = slide.shapes.findByName("Logo").pictureFormat.picture;
    expect([image.contentType, image.width, Buffer.from(image.binaryData)]).toEqual([
      "image/vnd.ms-photo",
      undefined,
      photo,
    ]);
  });

  test("that is linked has a path and no bytes", async () => {
    const link = addRelationship(
      "rLink",
      `${RELATIONSHIP}/image`,
      'file:///C:/logo.png" TargetMode="External',
    );
    const { image, linkPathLong } = logoOf(
      await read({ ...onSlide(/r:embed="\w+"/, 'r:link="rLink"'), [SLIDE_RELS]: link }),
    );
    expect([image, linkPathLong]).toEqual([undefined, "file:///C:/logo.png"]);
  });

  test("may be an SVG with no fallback", async () => {
    const svgOnly = `<a:blip><a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">
      <asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" $1/></a:ext></a:extLst></a:blip>`;
    const { image, svgImage } = logoOf(
      await read({
        ...onSlide(/<a:blip (r:embed="\w+")\/>/, svgOnly),
        [IMAGE]: '<svg width="4" height="3"/>',
      }),
    );
    expect([image === svgImage, image.contentType, image.width]).toEqual([true, "image/svg+xml", 4]);
  });

  test("that two pictures share is replaced in one only", async () => {
    const pres = await Presentation.open(clean);
    pres.slides.addClone(pres.slides[0]);
    logoOf(pres).image = pres.images.addImage(png(5, 5));
    const { slides } = (await saved(pres)).reopened;
    expect(
      [0, 2].map((index) => slides[index].shapes.findByName("Logo").pictureFormat.picture.image.width),
    ).toEqual([5, 2]);
  });
});

test("short rows and oversize spans are read as far as they go, with the text of covered cells", async () => {
  const pres = await read({
    [SLIDE]: (xml) =>
      xml
        .replace('gridSpan="2"', 'gridSpan="99" rowSpan="99"')
        .replace(/(hMerge="1">.*?)<a:p\/>/s, "$1<a:p><a:r><a:t>Hidden</a:t></a:r></a:p>")
        .replace(/<a:tc>(?:(?!<a:tc>).)*Last cell.*?<\/a:tc>/s, ""),
  });
  const { rows } = [...pres.slides[0].shapes].find(({ kind }) => kind === "table");
  expect([rows[0][0].colSpan, rows[0][0].rowSpan, rows[0][1].textFrame.text, rows[1].length]).toEqual([
    3,
    2,
    "Hidden",
    2,
  ]);
});

test("notes with no master and no body, and comments with no author and no parent, are read", async () => {
  const pres = await read(
    everywhere((text, name) => {
      if (name.startsWith("ppt/notesSlides/notes")) return text.replace(/<p:sp>.*<\/p:sp>/s, "");
      return text
        .replace(/<(Relationship [^>]*notesMaster"|p:notesMasterId |p:cmAuthor )[^>]*\/>/g, "")
        .replace(/(parentCm [^>]*idx=)"\d+"/, '$1"77"');
    }),
  );
  const [slide] = pres.slides;
  expect(slide.notesSlideManager.notesSlide.notesTextFrame).toBeUndefined();
  expect(slide.getSlideComments().map(({ text, parentComment }) => [text, parentComment])).toEqual([
    ["Why?", undefined],
    ["Because.", undefined],
  ]);
});

test("a group of no extent divides nothing by zero", async () => {
  const zero =
    '<a:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/><a:chOff x="0" y="0"/><a:chExt cx="0" cy="0"/></a:xfrm>';
  const group = `<p:grpSp><p:nvGrpSpPr><p:cNvPr id="70" name="Group"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr>${zero}</p:grpSpPr>$&</p:grpSp>`;
  const pres = await read(onSlide(FIRST_SHAPE, group));
  named(pres, "Box").x = 30;
  const { x, width } = named((await saved(pres)).reopened, "Box").getAbsoluteFrame();
  expect([x, width]).toEqual([30, 100]);
});

test("the harmless faults of real charts are kept, and are no errors", async () => {
  const chart = "ppt/charts/chart1.xml";
  const pres = await read({
    [chart]: (xml) =>
      xml.replace(/val="(1[12])"/g, 'val="-$1"').replace("<c:plotVisOnly", '<c:showDLblsOverMax val="0"/>$&'),
  });
  pres.slides[0].name = "Edited";
  expect(select((await saved(pres)).bytes, chart, "//c:crossAx/@val")).toEqual(["-12", "-11"]);
});
