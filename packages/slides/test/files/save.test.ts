import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { PointF, Presentation, SaveFormat } from "@deckwright/slides";
import {
  microsoftErrors,
  rewrite,
  savedForOffice,
  select,
  unzip,
  withFolder,
} from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import { addRelationship, clean, failure, MAIN, MAIN_RELS, TYPES } from "./decks.ts";

const OPEN_XML = "application/vnd.openxmlformats-officedocument.presentationml";
const MAIN_TYPES = {
  pptx: `${OPEN_XML}.presentation.main+xml`,
  potx: `${OPEN_XML}.template.main+xml`,
  ppsx: `${OPEN_XML}.slideshow.main+xml`,
  pptm: "application/vnd.ms-powerpoint.presentation.macroEnabled.main+xml",
  potm: "application/vnd.ms-powerpoint.template.macroEnabled.main+xml",
  ppsm: "application/vnd.ms-powerpoint.slideshow.macroEnabled.main+xml",
};
const mainTypeOf = (bytes) => select(bytes, TYPES, `//ct:Override[@PartName="/${MAIN}"]/@ContentType`)[0];

test.for(Object.values(SaveFormat))("a .%s is made by format or by extension, and stays one", (format) =>
  withFolder(async (folder) => {
    const pres = await Presentation.open(clean);
    const path = join(folder, `DECK.${format.toUpperCase()}`);
    await pres.save(path);
    const reopened = await Presentation.open(path);
    const files = [
      await readFile(path),
      await pres.toBuffer(format),
      await pres.toBuffer({ format }),
      await reopened.toBuffer(),
    ];
    expect(files.map(mainTypeOf)).toEqual(Array(4).fill(MAIN_TYPES[format]));
    expect([reopened.sourceFormat, reopened.validate()]).toEqual([format, []]);
  }),
);

test("a stated format goes before the extension, and a name that says nothing keeps the deck's own", () =>
  withFolder(async (folder) => {
    const template = await Presentation.open(await new Presentation().toBuffer(SaveFormat.POTX));
    await template.save(join(folder, "a.pptx"), SaveFormat.PPSX);
    await template.save(join(folder, "b.tmp"));
    const files = await Promise.all(["a.pptx", "b.tmp"].map((name) => readFile(join(folder, name))));
    expect(files.map(mainTypeOf)).toEqual([MAIN_TYPES.ppsx, MAIN_TYPES.potx]);
  }));

test("saving as another kind leaves the open deck the kind it was", () =>
  withFolder(async (folder) => {
    await writeFile(join(folder, "deck.pptx"), clean);
    const pres = await Presentation.open(join(folder, "deck.pptx"));
    await pres.save(join(folder, "deck.potx"));
    expect([pres.validate(), mainTypeOf(await pres.toBuffer())]).toEqual([[], MAIN_TYPES.pptx]);
  }));

test.for([
  ["deck.pdf"],
  ["deck.ppt"],
  ["deck.pptx", "pdf"],
  ["deck.pptx", 3],
  ["deck.pptx", { dropMacros: "yes" }],
  ["deck.pptx", "pptx", true],
])("saving as %s with %o is refused, and writes nothing", ([name, ...options]) =>
  withFolder(async (folder) => {
    await expect(new Presentation().save(join(folder, name), ...options)).rejects.toThrow(
      failure("INVALID_ARGUMENT"),
    );
    expect(await readdir(folder)).toEqual([]);
  }),
);

describe("macros", async () => {
  const PROJECT = "ppt/vbaProject.bin";
  const withMacros = rewrite(await new Presentation().toBuffer(SaveFormat.PPTM), {
    [PROJECT]: "Sub Main",
    [MAIN_RELS]: addRelationship(
      "rVba",
      "http://schemas.microsoft.com/office/2006/relationships/vbaProject",
      "vbaProject.bin",
    ),
    [TYPES]: (xml) =>
      xml.replace(
        "<Default",
        '<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/>$&',
      ),
  });
  const macrosIn = (bytes) => [
    unzip(bytes)[PROJECT]?.length,
    ...select(bytes, MAIN_RELS, "//@Target[contains(., 'vba')]"),
  ];

  test.for([undefined, "pptm", "potm", "ppsm"])("are kept in the format %s", async (format) => {
    expect(macrosIn(await (await Presentation.open(withMacros)).toBuffer(format))).toEqual([
      8,
      "vbaProject.bin",
    ]);
  });

  test.for(["pptx", "potx", "ppsx"])("are not dropped for a .%s unasked", async (format) => {
    const saving = (await Presentation.open(withMacros)).toBuffer(format);
    await expect(saving).rejects.toThrow(failure("INVALID_ARGUMENT", /has macros.*dropMacros: true/));
  });

  test("are dropped on request from that one file", async () => {
    const pres = await Presentation.open(withMacros);
    const plain = await pres.toBuffer(SaveFormat.PPTX, { dropMacros: true });
    expect([macrosIn(plain), await microsoftErrors(plain)]).toEqual([[undefined], []]);
    expect(macrosIn(await pres.toBuffer())).toEqual([8, "vbaProject.bin"]);
  });

  test("outlive a save that fails", async () => {
    const pres = await Presentation.open(withMacros);
    await expect(pres.save(undefined, SaveFormat.PPTX, { dropMacros: true })).rejects.toThrow(
      failure("INVALID_ARGUMENT"),
    );
    expect(macrosIn(await pres.toBuffer())).toEqual([8, "vbaProject.bin"]);
  });
});

test("users' text stays text in every element and attribute", async () => {
  const text = `"'/><x y="1">&amp; ]]> <!-- $& $1 %d _x0041_ 😀`;
  const given = `${text}\0\x1b\uFFFF\uD800`;
  const pres = new Presentation();
  const [slide] = pres.slides;
  slide.shapes.addTextBox(0, 0, 9, 9, "Word");
  slide.shapes.addTable(0, 0, [9], [9]);
  slide.notesSlideManager.addNotesSlide();
  pres.sections.addSection("Section", slide);
  pres.commentAuthors
    .addAuthor("A", "A")
    .comments.addComment("Comment", slide, new PointF(0, 0), new Date(0));
  const box = (deck) => deck.slides[0].shapes[0];
  const paragraph = (deck) => box(deck).textFrame.paragraphs[0];
  const places = [
    [box, "name", "alternativeText", "alternativeTextTitle"],
    [paragraph, "text"],
    [(deck) => paragraph(deck).paragraphFormat.bullet, "char", "font"],
    [(deck) => paragraph(deck).portions[0].portionFormat, "latinFont"],
    [(deck) => deck.slides[0], "name"],
    [(deck) => deck.slides[0].shapes[1].rows[0][0].textFrame, "text"],
    [(deck) => deck.slides[0].notesSlideManager.notesSlide.notesTextFrame, "text"],
    [(deck) => deck.slides[0].getSlideComments()[0], "text"],
    [(deck) => deck.commentAuthors[0], "name", "initials"],
    [(deck) => deck.sections[0], "name"],
    [(deck) => deck.masterTheme, "name"],
    [(deck) => deck.documentProperties, "title", "author", "keywords", "company"],
  ].flatMap(([holder, ...keys]) => keys.map((key) => [holder, key]));
  for (const [holder, key] of places) holder(pres)[key] = given;
  box(pres).hyperlinkClick = { url: `https://example.com/?${given}`, tooltip: given };
  pres.documentProperties.setCustomPropertyValue(given, given);

  const { bytes, reopened } = await savedForOffice(pres);
  expect(places.map(([holder, key]) => String(holder(reopened)[key]))).toEqual(places.map(() => text));
  expect(box(reopened).hyperlinkClick).toEqual({ url: `https://example.com/?${text}`, tooltip: text });
  expect(reopened.documentProperties.getCustomPropertyValue(text)).toBe(text);
  for (const entry of Object.keys(unzip(bytes)))
    expect(select(bytes, entry, "//*[local-name()='x']"), entry).toEqual([]);
});
