import { BackgroundType, FillType, SchemeColor } from "@deckwright/slides";
import { png, saved, savedForOffice, select, unzip } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { addSlide, blank, expectRefusals, SLIDE } from "../decks.ts";

const shown = ({ background }) => {
  const { r, g, b } = background.getEffective().fillFormat.solidFillColor;
  return [r, g, b];
};

test("a slide shows its own background, or else its layout's, or else its master's", () => {
  const { pres, slide } = blank();
  const colors = [
    [pres.masters[0], "red", [255, 0, 0]],
    [slide.layoutSlide, "lime", [0, 255, 0]],
    [slide, "blue", [0, 0, 255]],
  ];
  expect(shown(slide)).toEqual([255, 255, 255]);
  for (const [{ background }, color, channels] of colors) {
    background.fillFormat.solidFillColor.color = color;
    expect(shown(slide)).toEqual(channels);
  }
});

test("a themed background is one of the theme's fills, in its own colour", async () => {
  const { pres, slide } = blank();
  pres.masterTheme.colorScheme.accent2.color = "#102030";
  slide.background.styleColor.schemeColor = SchemeColor.ACCENT2;
  expect(slide.background).toMatchObject({ type: BackgroundType.THEMED, styleIndex: 1 });
  expect(shown(slide)).toEqual([16, 32, 48]);
  slide.background.styleIndex = 3;
  expect(select((await saved(pres)).bytes, SLIDE, "//p:bgRef/@idx")).toEqual(["1003"]);
});

test.for([
  ["its type", (background) => (background.type = BackgroundType.NOT_DEFINED)],
  ["its fill", (background) => (background.fillFormat.fillType = undefined)],
])("unsetting %s removes a background, and its image", async ([, unset]) => {
  const { pres, slide } = blank();
  slide.background.fillFormat.pictureFillFormat.picture.image = pres.images.addImage(png(2, 2));
  unset(slide.background);
  const { bytes } = await saved(pres);
  expect(select(bytes, SLIDE, "count(//p:bg)")).toEqual(["0"]);
  expect(Object.keys(unzip(bytes)).filter((name) => name.includes("media"))).toEqual([]);
});

test("a background is valid after any two changes", async () => {
  const { pres } = blank();
  const changes = [
    ...Object.values(BackgroundType).map((type) => (background) => (background.type = type)),
    ...[FillType.NO_FILL, FillType.GRADIENT, FillType.PICTURE].map(
      (type) => (background) => (background.fillFormat.fillType = type),
    ),
    (background) => (background.styleIndex = 2),
    (background) => (background.styleIndex = undefined),
    (background) => background.effectFormat.enableGlowEffect(),
    (background) => background.effectFormat.disableGlowEffect(),
  ];
  for (const first of changes) {
    for (const second of changes) {
      const { background } = addSlide(pres, "Blank");
      first(background);
      second(background);
    }
  }
  expect((await savedForOffice(pres)).reopened.slides).toHaveLength(changes.length ** 2 + 1);
});

test("bad values are named, and make no background", async () => {
  const {
    pres,
    slide: { background },
  } = blank();
  await expectRefusals(pres, "INVALID_ARGUMENT", [
    [() => (background.type = "own"), /type must be one of/],
    [() => (background.fillFormat.fillType = FillType.GROUP), /fillType must be one of/],
    [() => (background.styleIndex = -1), /styleIndex/],
    [() => (background.fillFormat.solidFillColor.color = "reddish"), /color/],
  ]);
});
