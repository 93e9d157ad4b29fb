import "@deckwright/dml";
import { createElement, parseElement } from "@deckwright/opc";
import { insertChild } from "@deckwright/opc/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

const namesIn = (parent) => parent.children().map(({ localName }) => localName);

// The orders are those of CT_ShapeProperties, CT_TextCharacterProperties and CT_TextParagraphProperties.
test.for([
  ["a:spPr", "xfrm prstGeom gradFill ln effectLst scene3d sp3d extLst"],
  ["a:rPr", "ln solidFill effectLst highlight uLn uFill latin ea cs sym hlinkClick hlinkMouseOver extLst"],
  ["a:pPr", "lnSpc spcBef spcAft buClr buSzPct buFont buChar tabLst defRPr extLst"],
])("the children of %s end up in the schema's order", ([name, order]) => {
  const names = order.split(" ");
  const inAnyOrder = fc.property(fc.shuffledSubarray(names, { minLength: names.length }), (shuffled) => {
    const parent = createElement(name);
    for (const child of shuffled) insertChild(parent, createElement(`a:${child}`));
    expect(namesIn(parent)).toEqual(names);
  });
  fc.assert(inAnyOrder, { seed: 1, numRuns: 30 });
});

test("a child replaces its twin and the other members of its choice, and leaves unknown ones", () => {
  const parent = parseElement('<a:spPr><a:noFill/><z:new xmlns:z="urn:z"/><a:ln w="1"/></a:spPr>');
  insertChild(parent, createElement("a:solidFill"));
  insertChild(parent, createElement("a:ln", { w: 2 }));
  expect(namesIn(parent).sort()).toEqual(["ln", "new", "solidFill"]);
  expect(parent.child("a:ln").attributes).toEqual({ w: "2" });
});

test("a child replaces a rival that is wrapped in alternate content", () => {
  const parent = parseElement(`<a:spPr><mc:AlternateContent>
    <mc:Choice Requires="a14"><a:blipFill/></mc:Choice><mc:Fallback><a:blipFill/></mc:Fallback>
  </mc:AlternateContent></a:spPr>`);
  insertChild(parent, createElement("a:solidFill"));
  expect(namesIn(parent)).toEqual(["solidFill"]);
});

test("a child that may repeat goes after its kind and before what must follow", () => {
  const paragraph = parseElement("<a:p><a:pPr/><a:r/><a:br/><a:endParaRPr/></a:p>");
  insertChild(paragraph, createElement("a:r"));
  expect(namesIn(paragraph)).toEqual(["pPr", "r", "br", "r", "endParaRPr"]);
});

test("a child that has no place is refused", () => {
  expect(() => insertChild(createElement("a:ln"), createElement("a:blipFill"))).toThrow(
    "a:ln cannot hold a:blipFill",
  );
});
