import { Presentation } from "@deckwright/slides";
import { microsoftErrors, png, savedForOffice } from "@deckwright/tools/testing";
import PptxGenJS from "pptxgenjs";
import { expect, test } from "vitest";

async function generatedDeck() {
  const deck = new PptxGenJS();
  deck.defineSlideMaster({
    title: "Plain",
    objects: [{ placeholder: { options: { name: "body", type: "body", x: 1, y: 1, w: 4, h: 1 } } }],
    slideNumber: { x: 0.3, y: "90%" },
  });
  deck.addSection({ title: "All" });
  const first = deck.addSlide({ masterName: "Plain", sectionTitle: "All" });
  first.addText("In a placeholder", { placeholder: "body" });
  first.addText(
    [
      { text: "Bold ", options: { bold: true, bullet: true } },
      { text: "linked", options: { hyperlink: { url: "https://example.com/?a=1&b=2" } } },
    ],
    { x: 1, y: 2, w: 4, h: 1, align: "center" },
  );
  first.addShape("line", { x: 1, y: 4, w: 2, h: -1, line: { color: "FF0000", width: 1.25 } });
  first.addShape("roundRect", {
    x: 5,
    y: 1,
    w: 2,
    h: 1,
    rectRadius: 0.2,
    shadow: { type: "outer", angle: 45, blur: 3, offset: 2, color: "000000", opacity: 0.4 },
  });
  first.addImage({ data: `image/png;base64,${png(4, 4).toString("base64")}`, x: 7, y: 3, w: 1, h: 1 });
  first.addNotes("Spoken");
  const second = deck.addSlide({ sectionTitle: "All" });
  second.addTable(
    [
      [
        { text: "Wide", options: { colspan: 2 } },
        { text: "Tall", options: { rowspan: 2 } },
      ],
      ["a", "b"],
    ],
    { x: 1, y: 1, valign: "middle" },
  );
  const data = [{ name: "Sales", labels: ["Q1", "Q2"], values: [3, 5] }];
  for (const type of ["bar", "line", "pie", "area", "doughnut", "radar"])
    deck
      .addSlide({ sectionTitle: "All" })
      .addChart(type, data, { x: 1, y: 1, w: 6, h: 4, showValue: true, showTitle: true, title: type });
  return deck.write({ outputType: "nodebuffer" });
}

test("a deck from PptxGenJS fails Microsoft's validator, and passes it after repair with its text intact", async () => {
  const bytes = await generatedDeck();
  expect(await microsoftErrors(bytes)).not.toEqual([]);
  const pres = await Presentation.open(bytes);
  const text = pres.toText();
  expect(pres.repair().remaining).toEqual([]);
  expect((await savedForOffice(pres)).reopened.toText()).toBe(text);
});
