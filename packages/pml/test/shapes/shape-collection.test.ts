import {
  AutoShape,
  Connector,
  GroupShape,
  PictureFrame,
  ShapeFrame,
  ShapeType,
  Table,
} from "@deckwright/slides";
import { png, saved, select, unzip } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { addBox, blank, emu, expectRefusals, namesOf, reopenedWith, SLIDE } from "../decks.ts";

test("each kind of shape is inserted where it is asked for, and reads back as its class", async () => {
  const { pres, shapes } = blank();
  shapes.addTextBox(1, 2, 3, 4, "One\nTwo");
  shapes.addGroupShape();
  shapes.insertAutoShape(0, ShapeType.ELLIPSE, 10, 20, 30, 40, false);
  shapes.insertConnector(1, ShapeType.STRAIGHT_CONNECTOR1, 0, 0, 10, 0);
  shapes.insertPictureFrame(0, ShapeType.RECTANGLE, 0, 0, 9, 9, pres.images.addImage(png(2, 2)));
  shapes.insertTable(4, 5, 6, [10, 20], [30]);

  const { bytes, reopened } = await saved(pres);
  const read = reopened.slides[0].shapes.toArray();
  expect(read.map((shape) => [shape.kind, shape.constructor])).toEqual([
    ["picture", PictureFrame],
    ["autoShape", AutoShape],
    ["connector", Connector],
    ["autoShape", AutoShape],
    ["table", Table],
    ["group", GroupShape],
  ]);
  expect(select(bytes, SLIDE, "//p:sp[1]//a:xfrm/*/@*")).toEqual(emu(10, 20, 30, 40));
  expect(select(bytes, SLIDE, "//p:xfrm/*/@*")).toEqual(emu(5, 6, 30, 30));
  expect(select(bytes, SLIDE, "//p:sp[1]/p:style | //p:sp[1]/p:txBody")).toEqual([]);
  expect(new Set(select(bytes, SLIDE, "//p:cNvPr/@id")).size).toBe(7);
  expect([read[1].isTextBox, read[3].isTextBox, read[3].textFrame.text]).toEqual([false, true, "One\nTwo"]);
});

test("reordering puts the first moved shape at the index", () => {
  const { shapes } = blank();
  const [a, b, , d] = [..."ABCD"].map((name) => addBox(shapes, name));
  shapes.reorder(3, a);
  expect(namesOf(shapes)).toEqual([..."BCDA"]);
  shapes.reorder(1, [d, b]);
  expect(namesOf(shapes)).toEqual([..."CDBA"]);
  expect(b.zOrderPosition).toBe(2);
});

test("new and moved shapes stay ahead of the tree's extension list", async () => {
  const pres = await reopenedWith(blank().pres, {
    [SLIDE]: (xml) => xml.replace("</p:spTree>", "<p:extLst/>$&"),
  });
  const { shapes } = pres.slides[0];
  const [first] = [..."AB"].map((name) => addBox(shapes, name));
  shapes.reorder(1, first);
  expect(select((await saved(pres)).bytes, SLIDE, "name(//p:spTree/*[last()])")).toEqual(["p:extLst"]);
});

test("name, alt text, visibility and frame are written as the standard spells them, and unset", async () => {
  const { pres, shapes } = blank();
  const box = addBox(shapes, 'A "box" & <more>');
  Object.assign(box, {
    alternativeText: "Two\nlines",
    alternativeTextTitle: "Title",
    hidden: true,
    isDecorative: true,
  });
  box.frame = new ShapeFrame(-1, 2.5, 3, 4, true, undefined, -30);
  const stated = async (path) => select((await saved(pres)).bytes, SLIDE, path);
  expect(await stated("//p:sp//p:cNvPr/@*")).toEqual(["2", 'A "box" & <more>', "Two\nlines", "Title", "1"]);
  expect(await stated("//adec:decorative/@val")).toEqual(["1"]);
  expect(await stated("//a:xfrm//@*")).toEqual(["-1800000", "1", ...emu(-1, 2.5, 3, 4)]);

  for (const key of ["alternativeText", "alternativeTextTitle", "hidden", "isDecorative", "rotation"])
    box[key] = undefined;
  expect(await stated("count(//p:sp//p:cNvPr//@*)")).toEqual(["2"]);
  expect(await stated("//a:xfrm/@*")).toEqual(["1"]);
});

test("replacing or removing a picture leaves other uses of its image alone", async () => {
  const { pres, shapes } = blank();
  const [old, fresh] = [png(2, 2), png(3, 3)];
  const [first, second] = [0, 1].map(() =>
    shapes.addPictureFrame(ShapeType.RECTANGLE, 0, 0, 9, 9, pres.images.addImage(old)),
  );
  const media = async () =>
    Object.entries(unzip((await saved(pres)).bytes)).flatMap(([name, bytes]) =>
      name.includes("media") ? Buffer.from(bytes) : [],
    );
  first.pictureFormat.picture.image = pres.images.addImage(fresh);
  expect(await media()).toEqual([old, fresh]);
  second.remove();
  expect(await media()).toEqual([fresh]);
});

test("a picture is scaled against its size at 96 dpi, and cropped to its frame", () => {
  const { pres, shapes } = blank();
  const picture = shapes.addPictureFrame(
    ShapeType.RECTANGLE,
    0,
    0,
    72,
    72,
    pres.images.addImage(png(96, 48)),
  );
  expect([picture.relativeScaleWidth, picture.relativeScaleHeight]).toEqual([1, 2]);
  picture.cropToFill();
  expect(picture.pictureFormat).toMatchObject({ cropLeft: 25, cropRight: 25, cropTop: undefined });
  picture.cropToFit();
  expect(picture.pictureFormat).toMatchObject({ cropLeft: undefined, cropTop: -50, cropBottom: -50 });
  picture.relativeScaleHeight = 0.5;
  expect(picture.height).toBe(18);
});

test("a table's frame follows its grid, and its grid its frame", () => {
  const table = blank().shapes.addTable(0, 0, [100, 300], [20, 20]);
  table.columns[0].width = 200;
  table.rows.addClone(table.rows[0], false);
  expect([table.width, table.height]).toEqual([500, 60]);
  table.width = 250;
  expect([...table.columns].map(({ width }) => width)).toEqual([100, 150]);
  expect(table.width).toBe(250);
});

test("bad arguments are named, and change nothing", async () => {
  const [{ pres, shapes }, other] = [blank(), blank()];
  const [box, foreign] = [addBox(shapes, "Box"), addBox(other.shapes, "Foreign")];
  const table = shapes.addTable(0, 0, [10], [10]);
  const image = other.pres.images.addImage(png(2, 2));
  await expectRefusals(pres, "INVALID_ARGUMENT", [
    [() => shapes.addAutoShape("blob", 0, 0, 1, 1), /shapeType/],
    [() => shapes.addAutoShape(ShapeType.CUSTOM, 0, 0, 1, 1), /shapeType/],
    [() => shapes.addAutoShape(ShapeType.RECTANGLE, NaN, 0, 1, 1), /x must be a finite number, got NaN/],
    [() => shapes.addConnector(ShapeType.LINE, 0, 0, -1, 1), /width must be from 0/],
    [() => shapes.addTextBox(0, 0, 1, 1e9), /height/],
    [() => shapes.addTextBox(0, 0, 1, 1, 5), /text/],
    [() => shapes.insertAutoShape(9, ShapeType.RECTANGLE, 0, 0, 1, 1), /index/],
    [() => shapes.addPictureFrame(ShapeType.RECTANGLE, 0, 0, 1, 1, image), /image/],
    [() => shapes.addPictureFrame(ShapeType.RECTANGLE, 0, 0, 1, 1, png(2, 2)), /image/],
    [() => shapes.addTable(0, 0, [], [10]), /columnWidths/],
    [() => shapes.addTable(0, "0", [10], [10]), /y must be/],
    [() => shapes.addGroupShape([box, table]), /neither a placeholder nor a table/],
    [() => shapes.remove(foreign), /shape must be a shape of this collection/],
    [() => shapes.reorder(2, box), /index/],
    [() => (box.width = -1), /width/],
    [() => (box.x = undefined), /x must be/],
    [() => (box.rotation = Infinity), /rotation/],
    [() => (box.frame = { x: 1 }), /frame must be a ShapeFrame/],
    [() => (box.name = 5), /name/],
    [() => (box.shapeType = "blob"), /shapeType/],
    [() => (table.frame = undefined), /cannot be unset/],
    [() => (table.lineFormat.width = 1), /cannot have/],
  ]);
});

test("a removed shape refuses to be used", async () => {
  const { pres, shapes } = blank();
  const group = shapes.addGroupShape();
  const box = addBox(group.shapes, "Box");
  const connector = shapes.addConnector(ShapeType.LINE, 0, 0, 1, 1);
  group.remove();
  const uses = [
    () => box.remove(),
    () => (box.x = 1),
    () => (box.name = "Late"),
    () => (box.textFrame.text = "Late"),
    () => (box.fillFormat.solidFillColor.color = "red"),
    () => (box.hyperlinkClick = { url: "https://example.com" }),
    () => box.zOrderPosition,
    () => addBox(group.shapes, "Late"),
    () => group.ungroup(),
    () => shapes.reorder(0, group),
    () => shapes.addClone(box),
    () => (connector.endShapeConnectedTo = box),
  ];
  await expectRefusals(
    pres,
    "REMOVED_OBJECT",
    uses.map((use) => [use, /was removed/]),
  );
});
