import { FontData, Presentation, Theme } from "@deckwright/slides";
import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { INVALID } from "../fixtures.ts";

test("colours and fonts are written to the theme's part", async () => {
  const pres = new Presentation();
  const { colorScheme, fontScheme } = pres.masterTheme;
  colorScheme.followedHyperlink.color = "#0b7285";
  fontScheme.major.latinFont = new FontData("Georgia");
  const { bytes, reopened } = await saved(pres);

  expect(select(bytes, "ppt/theme/theme1.xml", "//a:folHlink/*/@val | //a:majorFont/a:latin/@*")).toEqual([
    "0B7285",
    "Georgia",
  ]);
  expect(new FontData("+mj-lt").getFontName(reopened.masterTheme)).toBe("Georgia");
});

test("a theme cannot lose a colour or a font, nor refer to itself", () => {
  const { colorScheme, fontScheme, element } = new Presentation().masterTheme;
  const before = element.toString();
  expect(() => (colorScheme.accent1.color = undefined)).toThrow(INVALID);
  expect(() => (colorScheme.accent1.schemeColor = "accent2")).toThrow(INVALID);
  expect(() => (colorScheme.name = undefined)).toThrow(INVALID);
  expect(() => (fontScheme.minor.latinFont = undefined)).toThrow(INVALID);
  expect(element.toString()).toBe(before);
});

test("only a theme part has a theme", () => {
  for (const part of [new Presentation().part, undefined]) expect(() => Theme.of(part)).toThrow(INVALID);
});
