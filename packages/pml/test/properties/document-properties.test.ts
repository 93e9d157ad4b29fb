import { changedEntries, saved, savedForOffice, select } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import { addSlide, blank, expectRefusals, reopenedWith, titled } from "../decks.ts";

const [CORE, APP, CUSTOM] = ["core", "app", "custom"].map((name) => `docProps/${name}.xml`);
const [TIME, STORED_TIME] = [new Date("2026-03-04T05:06:07Z"), "2026-03-04T05:06:07Z"];

/** Each property, its element, a value, and that value in the file if it differs. */
const BUILT_IN = [
  ["title", "dc:title", "R&D <2026>"],
  ["subject", "dc:subject", "Subject"],
  ["author", "dc:creator", "Author"],
  ["comments", "dc:description", "Two\nlines"],
  ["lastSavedBy", "cp:lastModifiedBy", "Saver"],
  ["keywords", "cp:keywords", "a; b"],
  ["category", "cp:category", "Category"],
  ["contentStatus", "cp:contentStatus", "Draft"],
  ["revisionNumber", "cp:revision", 7, "7"],
  ["createdTime", "dcterms:created", TIME, STORED_TIME],
  ["lastSavedTime", "dcterms:modified", TIME, STORED_TIME],
  ["lastPrinted", "cp:lastPrinted", TIME, STORED_TIME],
  ["company", "ep:Company", "Company"],
  ["manager", "ep:Manager", "Manager"],
  ["presentationFormat", "ep:PresentationFormat", "Wide"],
  ["hyperlinkBase", "ep:HyperlinkBase", "https://example.com/"],
  ["nameOfApplication", "ep:Application", "Writer"],
  ["applicationTemplate", "ep:Template", "Brand"],
  ["sharedDoc", "ep:SharedDoc", true, "true"],
  ["scaleCrop", "ep:ScaleCrop", false, "false"],
  ["linksUpToDate", "ep:LinksUpToDate", true, "true"],
  ["hyperlinksChanged", "ep:HyperlinksChanged", false, "false"],
  ["totalEditingTime", "ep:TotalTime", 90, "90"],
];

const withoutProperties = () =>
  reopenedWith(blank().pres, {
    [CORE]: undefined,
    [APP]: undefined,
    "_rels/.rels": (xml) => xml.replace(/<Relationship [^>]*docProps[^>]*>/g, ""),
    "[Content_Types].xml": (xml) => xml.replace(/<Override [^>]*docProps[^>]*>/g, ""),
  });

test("in a deck with no properties, reading and unsetting them makes none", async () => {
  const pres = await withoutProperties();
  const [before, properties] = [await pres.toBuffer(), pres.documentProperties];
  for (const [key] of BUILT_IN) {
    expect(properties[key]).toBeUndefined();
    properties[key] = undefined;
  }
  properties.clearBuiltInProperties();
  properties.clearCustomProperties();
  expect(changedEntries(before, await pres.toBuffer())).toEqual([]);
});

test("each built-in property is written to its element, read back and cleared", async () => {
  const pres = await withoutProperties();
  for (const [key, , value] of BUILT_IN) pres.documentProperties[key] = value;
  const { bytes, reopened } = await savedForOffice(pres);
  for (const [key, element, value, stored = value] of BUILT_IN) {
    expect(select(bytes, element.startsWith("ep:") ? APP : CORE, `/*/${element}`)).toEqual([stored]);
    expect(reopened.documentProperties[key]).toEqual(value);
  }
  expect(select(bytes, CORE, "//@xsi:type")).toEqual(["dcterms:W3CDTF", "dcterms:W3CDTF"]);
  reopened.documentProperties.clearBuiltInProperties();
  expect(select((await saved(reopened)).bytes, CORE, "/*/*")).toEqual([]);
});

test("custom properties keep their types", async () => {
  const values = [
    ["lpwstr", "A _x0041_ & B"],
    ["i4", -7],
    ["r8", 2 ** 31],
    ["r8", 1.5e-30],
    ["bool", false],
    ["filetime", TIME],
  ];
  const { pres } = blank();
  values.forEach(([, value], index) => pres.documentProperties.setCustomPropertyValue(`P${index}`, value));
  const { bytes, reopened } = await savedForOffice(pres);
  for (const [index, [type, value]] of values.entries()) {
    expect(
      select(bytes, CUSTOM, `local-name(//op:property[@name='P${index}' and @pid=${index + 2}]/*)`),
    ).toEqual([type]);
    expect(reopened.documentProperties.getCustomPropertyValue(`P${index}`)).toEqual(value);
  }
});

test("custom names ignore letter case", () => {
  const properties = blank().pres.documentProperties;
  properties.setCustomPropertyValue("Owner", "Sales");
  properties.setCustomPropertyValue("OWNER", 5);
  expect([properties.countOfCustomProperties, properties.getCustomPropertyName(0)]).toEqual([1, "Owner"]);
  expect(properties.getCustomPropertyValue("owner")).toBe(5);
  expect([1, 2].map(() => properties.removeCustomProperty("oWNER"))).toEqual([true, false]);
  expect(properties.containsCustomProperty("Owner")).toBe(false);
});

test("bad values are named, and make no part", async () => {
  const pres = await withoutProperties();
  const properties = pres.documentProperties;
  await expectRefusals(pres, "INVALID_ARGUMENT", [
    [() => (properties.title = 5), /title/],
    [() => (properties.createdTime = "2026-01-01"), /createdTime/],
    [() => (properties.revisionNumber = -1), /revisionNumber/],
    [() => properties.setCustomPropertyValue("", 1), /name/],
    [() => properties.setCustomPropertyValue("A", NaN), /value/],
    [() => properties.setCustomPropertyValue("A", [1]), /value/],
    [() => properties.getCustomPropertyName(0), /index/],
  ]);
});

describe("the summary of slides", () => {
  const titlesIn = async (pres) => select((await saved(pres)).bytes, APP, "//ep:TitlesOfParts//vt:lpstr");
  const inGerman = (xml) => xml.replace("Slide Titles", "Folientitel").replace(">Theme<", ">Design<");

  test.for(["English", "German"])("in %s follows slides, titles, notes and hiding", async (language) => {
    const pres = await reopenedWith(titled("A", "B", "C"), language === "German" ? { [APP]: inGerman } : {});
    const [a, b, c] = pres.slides;
    a.remove();
    b.title.textFrame.text = "New\vline";
    b.hidden = true;
    c.notesSlideManager.addNotesSlide();
    pres.slides.reorder(0, c);
    addSlide(pres, "Blank");
    expect(pres.documentProperties).toMatchObject({ slides: 3, hiddenSlides: 1, notes: 1 });
    expect(await titlesIn(pres)).toEqual(["Deckwright", "C", "New line", "PowerPoint Presentation"]);
    expect(pres.documentProperties.headingPairs.map(({ count }) => count)).toEqual([1, 3]);
  });

  test("is made true though another program left it stale", async () => {
    const pres = await reopenedWith(titled("A", "B"), {
      [APP]: (xml) =>
        inGerman(xml)
          .replace("<vt:i4>2", "<vt:i4>1")
          .replace("<vt:lpstr>B</vt:lpstr>", "")
          .replace('size="3"', 'size="2"'),
    });
    pres.slides.removeAt(0);
    expect(await titlesIn(pres)).toEqual(["Deckwright", "B"]);
  });

  test("leaves fonts and themes alone where no slide titles are listed", async () => {
    const pres = await reopenedWith(titled("A"), {
      [APP]: (xml) =>
        xml
          .replace(">Theme<", ">Fonts Used<")
          .replace("Slide Titles", "Theme")
          .replace("<vt:lpstr>Deckwright", "<vt:lpstr>Calibri")
          .replace(">A<", ">Deckwright<"),
    });
    addSlide(pres, "Blank");
    expect(await titlesIn(pres)).toEqual(["Calibri", "Deckwright"]);
  });
});
