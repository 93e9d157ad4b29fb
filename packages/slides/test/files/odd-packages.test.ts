import { createElement, Presentation } from "@deckwright/slides";
import {
  changedEntries,
  entriesOf,
  entryText,
  oddZip,
  png,
  rewrite,
  saved,
  savedForOffice,
  select,
  unzip,
} from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import {
  addRelationship,
  clean,
  contentOf,
  everywhere,
  failure,
  IMAGE,
  MAIN,
  MAIN_RELS,
  openWith,
  RELATIONSHIP,
  SLIDE,
  SLIDE_RELS,
  TYPES,
  warningsOf,
} from "./decks.ts";

const expected = contentOf(await Presentation.open(clean));
const keep = (text) => text;
const withEntries = (...extra) => oddZip([...entriesOf(clean), ...extra]);
const renamed = (from, inText, inName = inText) =>
  everywhere(
    (text) => text.replaceAll(from, inText),
    (name) => name.replace(from, inName),
  );
const utf16 = (text) => Buffer.from(text.replace("UTF-8", "UTF-16"), "utf16le");

const strict = () =>
  everywhere((text) =>
    text
      .replace(
        /http:\/\/schemas.openxmlformats.org\/(officeDocument|drawingml|presentationml)\/2006\//g,
        "http://purl.oclc.org/ooxml/$1/",
      )
      .replace(/(oclc[^"]*(?:extended|custom))-properties/g, "$1Properties")
      .replace(
        /(<a:(?:alpha|lumMod|lumOff|spcPct) val|<a:gs pos)="(\d+)"/g,
        (_, start, value) => `${start}="${value / 1000}%"`,
      )
      .replace("<p:presentation ", '$&conformance="strict" '),
  );

/** Each is the clean deck saved in another way, with the warnings that this earns. */
const ODDITIES = {
  "targets from the package root": [
    () => rewrite(clean, { [SLIDE_RELS]: (xml) => xml.replaceAll('Target="../', 'Target="/ppt/') }),
  ],
  "an encoded target for a name with a space": [() => renamed("image1.png", "my%20logo.png", "my logo.png")],
  "a target with a space for an encoded name": [() => renamed("image1.png", "my logo.png", "my%20logo.png")],
  "names that are not ASCII": [() => renamed("slide1.xml", "f%C3%B3lia.xml", "fólia.xml")],
  "names in another letter case": [() => everywhere(keep, (name) => name.toUpperCase())],
  "content types in another letter case": [
    () =>
      rewrite(clean, {
        [TYPES]: (xml) =>
          xml.replace(/(?<=(Extension|ContentType|PartName)=)"[^"]*"/g, (value) => value.toUpperCase()),
      }),
  ],
  "backslashes in entries": [
    () => everywhere(keep, (name) => name.replaceAll("/", "\\")),
    "NONSTANDARD_NAME",
  ],
  "slashes before entries": [() => everywhere(keep, (name) => `/${name}`), "NONSTANDARD_NAME"],
  "backslashes in targets": [
    () =>
      everywhere((text) => text.replace(/Target="(?!http)[^"]*"/g, (target) => target.replaceAll("/", "\\"))),
  ],
  "slides named against their order": [() => renamed("slide1.xml", "slide9.xml")],
  "a main part with another name and folder": [
    () => {
      const move = (text) => text.replaceAll("ppt/", "deck/").replaceAll("presentation.xml", "main.xml");
      return everywhere(move, move);
    },
  ],
  "relationship ids of any shape": [() => everywhere((text) => text.replace(/"rId(\d+)"/g, '"R$1e5.x"'))],
  "folders and trash": [
    () => withEntries({ name: "ppt/", content: "" }, { name: "[trash]/0000.dat", content: "junk" }),
  ],
  "data descriptors": [() => oddZip(entriesOf(clean), { dataDescriptors: true })],
  "ZIP64 records": [() => oddZip(entriesOf(clean), { zip64: true })],
  "stored entries": [() => oddZip(entriesOf(clean).map((entry) => ({ ...entry, method: 0 })))],
  "a comment that looks like an end record": [
    () => oddZip(entriesOf(clean), { comment: "PK\x05\x06".padEnd(40, "x") }),
  ],
  "an archive comment": [() => oddZip(entriesOf(clean), { comment: "Made by a script" })],
  "bytes after the archive": [
    () => Buffer.concat([clean, Buffer.from("\r\n--boundary--")]),
    "BYTES_AROUND_ZIP",
  ],
  "bytes before the archive": [
    () => Buffer.concat([Buffer.from("Notice: undefined index\n"), clean]),
    "BYTES_AROUND_ZIP",
  ],
  "bytes around a ZIP64 archive": [
    () => Buffer.concat([Buffer.from("\n"), oddZip(entriesOf(clean), { zip64: true }), Buffer.from("\n")]),
    "BYTES_AROUND_ZIP",
  ],
  "an entry that is there twice": [
    () => oddZip([{ name: SLIDE, content: "<old/>" }, ...entriesOf(clean)]),
    "DUPLICATE_ENTRY",
  ],
  "no content type for images": [
    () => rewrite(clean, { [TYPES]: (xml) => xml.replace(/<Default Extension="png"[^>]*>/, "") }),
    "MISSING_CONTENT_TYPE",
  ],
  "a content type for no part": [
    () =>
      rewrite(clean, {
        [TYPES]: (xml) =>
          xml.replace("</Types>", '<Override PartName="/gone.xml" ContentType="text/xml"/>$&'),
      }),
    "STALE_CONTENT_TYPE",
  ],
  "byte-order marks": [() => everywhere((text) => `\uFEFF${text}`)],
  "UTF-16, little-endian": [() => everywhere((text) => utf16(`\uFEFF${text}`))],
  "UTF-16, big-endian and unmarked": [() => everywhere((text) => utf16(text).swap16())],
  "other prefixes": [
    () =>
      everywhere((text) =>
        text.replace(/(<\/?|xmlns:| )([par])(?=[:=]["a-zA-Z])(?!="\d)(?!="[a-z]+")/g, "$1ns$2"),
      ),
  ],
  "a default namespace": [
    () => everywhere((text) => text.replace(/(<\/?)p:/g, "$1").replaceAll("xmlns:p=", "xmlns=")),
  ],
  "indented XML": [() => everywhere((text) => text.replace(/(\/>|<\/[\w:]+>)(?=<)/g, "$1\n  "))],
  "the Strict form": [strict],
};

describe.for(Object.entries(ODDITIES))("a deck with %s", ([, [build, ...warnings]]) => {
  const file = build();

  test("reads like the clean one, and says what was tolerated", async () => {
    const pres = await Presentation.open(file);
    expect(contentOf(pres)).toEqual(expected);
    expect(warningsOf(pres)).toEqual(warnings);
  });

  test("can be edited and saved", async () => {
    const pres = await Presentation.open(file);
    pres.slides[0].shapes[0].textFrame.text = "Grüße 😀";
    pres.slides[1].shapes.addPictureFrame("rect", 0, 0, 9, 9, pres.images.addImage(png(1, 1)));
    pres.slides.addClone(pres.slides[0]);
    const { reopened } = await saved(pres);
    expect(contentOf(reopened)).toEqual(contentOf(pres));
    expect(reopened.warnings).toEqual([]);
  });
});

test("a warning names its part and says what was done", async () => {
  const [build] = ODDITIES["no content type for images"];
  expect((await Presentation.open(build())).warnings).toEqual([
    { code: "MISSING_CONTENT_TYPE", part: `/${IMAGE}`, message: expect.stringContaining("image/png") },
  ]);
});

test("bytes around the archive are not written back", async () => {
  const pres = await Presentation.open(Buffer.concat([Buffer.from("x"), clean, Buffer.from("\n")]));
  const bytes = await pres.toBuffer();
  expect([
    bytes.toString("latin1", 0, 4),
    bytes.toString("latin1", bytes.length - 22, bytes.length - 18),
  ]).toEqual(["PK\x03\x04", "PK\x05\x06"]);
});

test("a part in UTF-16 stays so until it changes, and then declares UTF-8", async () => {
  const file = rewrite(clean, { [SLIDE]: (xml) => utf16(`\uFEFF${xml}`) });
  const pres = await Presentation.open(file);
  contentOf(pres);
  expect(changedEntries(file, await pres.toBuffer())).toEqual([]);
  pres.slides[0].name = "Ünï";
  expect(entryText(await pres.toBuffer(), SLIDE)).toMatch(
    /^<\?xml version="1.0" encoding="UTF-8".*name="Ünï"/s,
  );
});

test("a Strict deck stays as it is until it is edited, and then is transitional throughout", async () => {
  const pres = await Presentation.open(strict());
  contentOf(pres);
  expect(changedEntries(strict(), await pres.toBuffer())).toEqual([]);
  pres.slides[1].name = "Edited";
  pres.slides[0].shapes.findByName("Sales").remove();
  const entries = Object.entries(unzip((await savedForOffice(pres)).bytes));
  expect(
    entries.filter(([, bytes]) => /oclc|conformance|\d%"/.test(Buffer.from(bytes))).map(([name]) => name),
  ).toEqual([]);
});

test.for([
  ["15.987%", []],
  ["115.987%", ["invalid-value"]],
])("in a Strict deck, an opacity of %s has the findings %j", async ([opacity, rules]) => {
  const pres = await Presentation.open(strict());
  const [color] = pres.slides[0].element.descendants("a:srgbClr");
  color.append(createElement("a:alpha", { val: opacity }));
  expect(pres.validate().map(({ rule }) => rule)).toEqual(rules);
});

describe("a relationship", () => {
  test.for(['Target="NULL"', 'Target=""', "", 'Target="../media/gone.png"'])(
    "with the target [%s] stays until a repair",
    async (target) => {
      const file = rewrite(clean, {
        [SLIDE_RELS]: (xml) => xml.replace('Target="../media/image1.png"', target),
      });
      const pres = await Presentation.open(file);
      expect(pres.slides[0].shapes.findByName("Logo").pictureFormat.picture.image).toBeUndefined();
      expect(pres.warnings).toEqual([
        expect.objectContaining({ code: "DANGLING_RELATIONSHIP", part: `/${SLIDE}` }),
      ]);
      expect(changedEntries(file, await pres.toBuffer())).toEqual([]);
      pres.repair();
      expect(select((await saved(pres)).bytes, SLIDE, "//@r:embed")).toEqual([]);
    },
  );

  test.for([
    ["http://exa mple.com:port/%zz", ' TargetMode="External"'],
    ["mailto:a@@b", ' TargetMode="External"'],
    ["#_ftn1", ""],
  ])("to %s keeps that text, in a copy too", async ([url, mode]) => {
    const pres = await openWith({
      [SLIDE_RELS]: (xml) => xml.replace('"https://example.com/" TargetMode="External"', `"${url}"${mode}`),
    });
    pres.slides.addClone(pres.slides[0]);
    const { slides, warnings } = await Presentation.open(await pres.toBuffer());
    expect(slides[2].shapes[0].textFrame.paragraphs[0].portions[0].portionFormat.hyperlinkClick).toEqual({
      url,
    });
    expect(warnings).toEqual([]);
  });

  test("whose id is there twice means the first", async () => {
    const [id] = select(clean, SLIDE, "//@r:embed");
    const pres = await openWith({ [SLIDE_RELS]: addRelationship(id, `${RELATIONSHIP}/image`, "slide2.xml") });
    expect([contentOf(pres), warningsOf(pres)]).toEqual([expected, ["DUPLICATE_RELATIONSHIP"]]);
  });

  test("to the main part may be lost", async () => {
    const pres = await openWith({
      "_rels/.rels": (xml) => xml.replace(/<Relationship [^>]*ppt\/presentation.xml[^>]*>/, ""),
    });
    expect([contentOf(pres), warningsOf(pres)]).toEqual([expected, ["MISSING_RELATIONSHIP"]]);
  });

  test("to a slide may be lost, and the other slides are read", async () => {
    const pres = await openWith({
      [MAIN_RELS]: (xml) => xml.replace(/<Relationship [^>]*slide1.xml[^>]*>/, ""),
    });
    expect([contentOf(pres).slides, warningsOf(pres)]).toEqual([
      expected.slides.slice(1),
      ["MISSING_RELATIONSHIP"],
    ]);
  });
});

test("unknown parts keep their bytes through cycles and copies, even an .xml that holds no XML", async () => {
  const junk = Buffer.of(0, 255, 60, 1);
  const linksTo = (target) =>
    addRelationship(
      "rId1",
      "urn:add-in",
      target,
    )('<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>');
  const source = await openWith({
    "extra/a.xml": junk,
    "extra/b.xml": "<b  x='1' />",
    "extra/_rels/a.xml.rels": linksTo("b.xml"),
    "extra/_rels/b.xml.rels": linksTo("a.xml"),
    [SLIDE_RELS]: addRelationship("rData", "urn:add-in", "../../extra/a.xml"),
  });
  const pres = new Presentation();
  pres.merge(source);
  const extras = Object.entries(unzip((await saved(pres)).bytes)).filter(([name]) =>
    /^extra\/\w+\.xml$/.test(name),
  );
  expect(extras.map(([, bytes]) => Buffer.from(bytes))).toEqual([junk, Buffer.from("<b  x='1' />")]);
});

describe("one broken part", () => {
  const SECOND = "ppt/slides/slide2.xml";

  test.for([
    ["is cut short", { content: "<p:sld" }, "MALFORMED_XML"],
    ["is empty", { content: "" }, "MALFORMED_XML"],
    ["is not in its encoding", { content: Buffer.from("<a>\xe9</a>", "latin1") }, "MALFORMED_XML"],
    ["holds something else", { content: "<html/>" }, "CORRUPT_PACKAGE"],
    ["has a wrong checksum", { crc: 1 }, "CORRUPT_PACKAGE"],
    ["does not inflate", { data: Buffer.of(255, 255, 255) }, "CORRUPT_PACKAGE"],
  ])("that %s fails only when it is used, by name", async ([, damage, code]) => {
    const pres = await Presentation.open(oddZip(entriesOf(clean, { [SECOND]: damage })));
    pres.slides[0].shapes[0].textFrame.text = "Edited";
    const { slides } = await Presentation.open(await pres.toBuffer());
    expect([slides.length, slides[0].shapes[0].textFrame.text]).toEqual([2, "Edited"]);
    expect(() => slides[1].shapes.length).toThrow(failure(code, `/${SECOND}`));
  });

  test("does not stop slides from being added, nor itself from being removed", async () => {
    const pres = await openWith({ [SECOND]: "<p:sld" });
    pres.slides.addClone(pres.slides[0]);
    expect((await Presentation.open(await pres.toBuffer())).slides).toHaveLength(3);
    pres.slides.removeAt(1);
    expect((await saved(pres)).reopened.slides).toHaveLength(2);
  });

  test("of relationships is a warning, and costs no part", async () => {
    const file = rewrite(clean, { [SLIDE_RELS]: "<Relationships" });
    const pres = await Presentation.open(file);
    expect(warningsOf(pres)).toEqual(["UNREADABLE_PART"]);
    expect(() => pres.slides[0].layoutSlide).toThrow(failure("MALFORMED_XML", `/${SLIDE_RELS}`));
    pres.slides[1].name = "Edited";
    expect(changedEntries(file, await pres.toBuffer())).toEqual([SECOND]);
  });

  test("of media can be replaced by its own good bytes", async () => {
    const pres = await Presentation.open(oddZip(entriesOf(clean, { [IMAGE]: { data: Buffer.of(3, 0) } })));
    const { image } = pres.slides[0].shapes.findByName("Logo").pictureFormat.picture;
    expect(() => image.binaryData).toThrow(failure("CORRUPT_PACKAGE", `/${IMAGE}`));
    image.replaceImage(unzip(clean)[IMAGE]);
    expect(contentOf((await saved(pres)).reopened)).toEqual(expected);
  });

  test("fails the opening if it is the main one", async () => {
    await expect(openWith({ [MAIN]: "<p:presentation" })).rejects.toThrow(
      failure("MALFORMED_XML", `/${MAIN}`),
    );
    await expect(openWith({ [MAIN]: undefined })).rejects.toThrow(
      failure("CORRUPT_PACKAGE", "lost its presentation part"),
    );
  });
});

test.for([
  "../evil.xml",
  "ppt/../../evil.xml",
  "..\\evil.xml",
  "C:/evil.xml",
  "c:evil.xml",
  "/../evil.xml",
  "a\0.xml",
])("the entry %j is neither a part nor saved", async (name) => {
  const pres = await Presentation.open(withEntries({ name, content: "<evil/>" }));
  expect(warningsOf(pres)).toEqual(["IGNORED_ENTRY"]);
  expect(changedEntries(clean, await pres.toBuffer())).toEqual([]);
});
