import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Presentation } from "@deckwright/slides";
import {
  changedEntries,
  microsoftErrors,
  rewrite,
  saved,
  savedForOffice,
  select,
  withFolder,
} from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/validation/finding.ts";
import { REPAIRABLE, UNREPAIRABLE } from "./faults.ts";
import { CHART, goodDeck, SLIDE } from "./good-deck.ts";

const good = await goodDeck();
const rulesOf = (findings) => findings.map(({ rule }) => rule);
const broken = (entry, from, to) =>
  Presentation.open(rewrite(good, { [entry]: (xml) => xml.replace(from, to) }));
const wordsOf = (pres) => pres.toText().match(/Hello|Last cell|Notes$/gm);

test("a good deck has no finding, here or in Microsoft's validator, and repairing it changes no byte", async () => {
  const pres = await Presentation.open(good);
  expect(pres.validate()).toEqual([]);
  expect(await microsoftErrors(good)).toEqual([]);
  expect(pres.repair()).toEqual({ fixed: [], remaining: [] });
  expect(changedEntries(good, await pres.toBuffer())).toEqual([]);
});

test.for(REPAIRABLE)("%s is found by %s, and repaired with all text kept", async ([, rule, damage]) => {
  const pres = await Presentation.open(damage(good));
  expect(rulesOf(pres.validate())).toContain(rule);
  const { fixed, remaining } = pres.repair();
  expect(rulesOf(fixed)).toContain(rule);
  expect(remaining).toEqual([]);
  const { reopened } = await saved(pres);
  expect(reopened.validate()).toEqual([]);
  expect(wordsOf(reopened)).toEqual(["Hello", "Last cell", "Notes", "Notes"]);
});

test.for(UNREPAIRABLE)("%s is found by %s, and reported as left", async ([, rule, damage]) => {
  const pres = await Presentation.open(damage(good));
  expect(pres.validate()).toContainEqual(expect.objectContaining({ rule, severity: "error" }));
  expect(rulesOf(pres.repair().remaining)).toContain(rule);
});

test("every rule has a fault that shows it", () => {
  const shown = [...REPAIRABLE, ...UNREPAIRABLE].map(([, rule]) => rule);
  expect(Object.keys(RULES).filter((rule) => !shown.includes(rule))).toEqual(["tolerated-by-powerpoint"]);
});

test("Microsoft's validator passes all the repaired decks, merged into one", async () => {
  const merged = new Presentation();
  for (const [, , damage] of REPAIRABLE) {
    const pres = await Presentation.open(damage(good));
    pres.repair();
    merged.merge(pres);
  }
  expect((await savedForOffice(merged)).reopened.slides).toHaveLength(1 + 2 * REPAIRABLE.length);
});

describe("a finding", () => {
  test("names the slide and shape, and gives a path that finds the element", async () => {
    const bytes = rewrite(good, { [SLIDE]: (xml) => xml.replace('sz="2000"', 'sz="7"') });
    const [finding, ...others] = (await Presentation.open(bytes)).validate();
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ severity: "error", part: `/${SLIDE}` });
    expect(finding.message).toBe(
      'Slide 1, shape "Box": sz of a:rPr must be a whole number from 100 to 400000, but is "7"',
    );
    expect(select(bytes, SLIDE, `${finding.path}/@sz`)).toEqual(["7"]);
  });

  test("in a chart names the slide and frame that show it", async () => {
    const [{ message }] = (await broken(CHART, 'val="ctr"', 'val="t"')).validate();
    expect(message).toMatch(/^Slide 1, shape "Sales" \(\/ppt\/charts\/chart1.xml\): /);
  });

  test("says when a file's name promises another format", () =>
    withFolder(async (folder) => {
      await writeFile(join(folder, "deck.potx"), good);
      expect(rulesOf((await Presentation.open(join(folder, "deck.potx"))).validate())).toEqual([
        "file-format",
      ]);
    }));
});

describe("what PowerPoint itself writes", () => {
  test.for([
    ["negative axis ids", CHART, /val="1([12])"/g, 'val="-1$1"'],
    ["a late c:showDLblsOverMax", CHART, "</c:chart>", '<c:extLst/><c:showDLblsOverMax val="0"/>$&'],
  ])("%s are a warning, and stay", async ([, ...change]) => {
    const { fixed, remaining } = (await broken(...change)).repair();
    expect(fixed).toEqual([]);
    expect(new Set(remaining.map(({ severity, rule }) => `${severity} ${rule}`))).toEqual(
      new Set(["warning tolerated-by-powerpoint"]),
    );
  });

  test.for([
    ["a bullet size as an integer", SLIDE, '<a:pPr algn="ctr"/>', '<a:pPr><a:buSzPct val="75000"/></a:pPr>'],
    ["#N/A in a cache", CHART, "<c:v>3<", "<c:v>#N/A<"],
    [
      "an ignorable element",
      SLIDE,
      "<p:cSld>",
      '<p:cSld xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:n="urn:new" mc:Ignorable="n" n:flag="1"><n:thing/>',
    ],
  ])("%s is no finding", async ([, ...change]) => {
    expect((await broken(...change)).validate()).toEqual([]);
  });
});

describe("a repair keeps the meaning", () => {
  test.for([
    [
      "a negative height becomes a flip from the other corner",
      'cy="635000"',
      'cy="-127000"',
      "(//a:xfrm)[1]/@flipV | (//a:off)[1]/@y | (//a:ext)[1]/@cy",
      ["1", "127000", "127000"],
    ],
    ["an angle of -90° becomes 270°", 'dir="2700000"', 'dir="-5400000"', "//a:outerShdw/@dir", ["16200000"]],
    [
      "a percentage becomes thousandths",
      '<a:gs pos="100000"',
      '<a:gs pos="62.5%"',
      "//a:gs[2]/@pos",
      ["62500"],
    ],
    [
      "a span gets back the cell that it covers",
      /<a:tc hMerge="1">.*?<\/a:tc>/,
      "",
      "//a:tr[1]/a:tc[2]/@hMerge",
      ["1"],
    ],
    [
      "a merge that would hide text is undone",
      /(<\/a:tr><a:tr [^>]*><a:tc)>/,
      '$1 gridSpan="3">',
      "//a:tr[2]/a:tc/@*",
      [],
    ],
    ["the other shape keeps its animation", 'spid="3"', 'spid="77"', "//p:spTgt/@spid", ["2"]],
  ])("%s", async ([, from, to, path, expected]) => {
    const pres = await broken(SLIDE, from, to);
    pres.repair();
    expect(select((await saved(pres)).bytes, SLIDE, path)).toEqual(expected);
  });
});
