import { FontData, parseElement, RelationshipType } from "@deckwright/slides";
import { savedForOffice, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { titled } from "../decks.ts";
import { partsLike } from "./decks.ts";

test("the embedded fonts that imported slides use come along, once", async () => {
  const source = titled("A");
  const fonts = ["In Text", "In Theme", "Unused"].map((typeface) => {
    const part = source.package.addPart(
      "/ppt/fonts/font%d.fntdata",
      "application/x-fontdata",
      Buffer.from(typeface),
    );
    const { id } = source.part.relationships.add(RelationshipType.CHART.replace(/chart$/, "font"), part);
    return `<p:embeddedFont><p:font typeface="${typeface}"/><p:regular r:id="${id}"/></p:embeddedFont>`;
  });
  source.element.insertBefore(
    parseElement(`<p:embeddedFontLst>${fonts.join("")}</p:embeddedFontLst>`),
    source.element.child("p:notesSz").nextElement(),
  );
  source.slides[0].title.textFrame.paragraphs[0].portions[0].portionFormat.latinFont = new FontData(
    "In Text",
  );
  source.masterTheme.fontScheme.minor.latinFont = new FontData("In Theme");

  const pres = titled("B");
  pres.merge(source);
  pres.merge(source);
  const { bytes, reopened } = await savedForOffice(pres);
  expect(select(bytes, "ppt/presentation.xml", "//p:font/@typeface").sort()).toEqual(["In Text", "In Theme"]);
  expect(partsLike(reopened, /fntdata/)).toHaveLength(2);
});
