import { OpcPackage } from "@deckwright/opc";
import { PresentationDocument } from "@deckwright/pml";
import { EffectType, Presentation } from "@deckwright/slides";
import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";

test("a deck that is saved through its package animates no paragraph that was removed", async () => {
  const pres = new Presentation();
  const { shapes, timeline } = pres.slides[0];
  timeline.mainSequence.addEffectsByParagraph(shapes.addTextBox(0, 0, 90, 90, "A\nB"), EffectType.APPEAR);

  const file = await OpcPackage.open((await saved(pres)).bytes);
  new PresentationDocument(file.mainPart).slides[0].shapes[0].textFrame.paragraphs.removeAt(1);
  const bytes = await file.toBuffer();

  expect(select(bytes, "ppt/slides/slide1.xml", "//p:pRg/@end")).toEqual(["0"]);
  await saved(await Presentation.open(bytes));
});
