import { Presentation, ShapeType } from "@deckwright/slides";
import { saved } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { addChart, addSmartArt, branded, partsLike } from "./decks.ts";

test("a picture goes to another deck with its image and link", async () => {
  const picture = branded("red", "One").slides[0].shapes[2];
  picture.hyperlinkClick = { url: "https://example.com/" };
  const pres = new Presentation();
  pres.slides[0].shapes.addClone(picture, 5, 6);
  const [copy] = (await saved(pres)).reopened.slides[0].shapes;
  expect(copy.frame.rectangle).toEqual({ x: 5, y: 6, width: 300, height: 150 });
  expect([copy.pictureFormat.picture.image.width, copy.hyperlinkClick.url]).toEqual([
    2,
    "https://example.com/",
  ]);
});

test.for(["its own slide", "another deck"])(
  "a chart and SmartArt get parts of their own on %s, and take them along when removed",
  async (place) => {
    const [source] = new Presentation().slides;
    const originals = [addChart(source), addSmartArt(source)];
    const slide = place === "its own slide" ? source : new Presentation().slides[0];
    const count = () => partsLike(slide.presentation, /charts|embeddings|diagrams/).length;
    const before = count();
    const [chart, smartArt] = originals.map((shape) => slide.shapes.addClone(shape));
    await saved(slide.presentation);
    expect(count()).toBe(before + 7);
    expect(smartArt.getSmartArtText()).toEqual([
      { text: "Plan", depth: 0 },
      { text: "Budget", depth: 1 },
      { text: "Ship", depth: 0 },
    ]);
    expect(smartArt.smartArtDrawing.name).toMatch(/drawing/);
    expect(smartArt.smartArtDrawing).not.toBe(originals[1].smartArtDrawing);
    for (const shape of [chart, smartArt]) shape.remove();
    expect(count()).toBe(before);
  },
);

test("a copied group has new ids, and keeps only the connections inside it", async () => {
  const pres = new Presentation();
  const { shapes } = pres.slides[0];
  const outside = shapes.addAutoShape(ShapeType.RECTANGLE, 300, 0, 50, 50);
  const group = shapes.addGroupShape();
  const inside = group.shapes.addAutoShape(ShapeType.RECTANGLE, 0, 0, 50, 50);
  Object.assign(group.shapes.addConnector(ShapeType.LINE, 0, 0, 1, 1), {
    startShapeConnectedTo: inside,
    endShapeConnectedTo: outside,
  });
  const [box, connector] = shapes.addClone(group).shapes;
  expect(connector.startShapeConnectedTo).toBe(box);
  expect(connector.endShapeConnectedTo).toBeUndefined();
  expect((await saved(pres)).reopened.validate()).toEqual([]);
});

test("a shape out of a moved group, and a placeholder under another layout, show where they did", () => {
  const [slide] = branded("red", "One").slides;
  const group = slide.shapes.addGroupShape();
  const child = group.shapes.addAutoShape(ShapeType.RECTANGLE, 10, 10, 50, 50);
  group.frame = group.frame.clone({ x: 110, width: 100 });
  const { shapes } = new Presentation().slides[0];
  expect(shapes.addClone(child).frame.rectangle).toEqual({ x: 110, y: 10, width: 100, height: 50 });
  expect(shapes.addClone(slide.title).frame).toEqual(slide.title.frame);
});
