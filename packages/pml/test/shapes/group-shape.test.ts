import { FillType, ShapeFrame } from "@deckwright/slides";
import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { addBox, blank, emu, namesOf, near, SLIDE } from "../decks.ts";

/** Two boxes in a group that spans 100,100 to 400,250. */
function pair(shapes) {
  const group = shapes.addGroupShape();
  return [group, addBox(group.shapes, "A", 100, 100), addBox(group.shapes, "B", 300, 200)];
}

test("the bounds follow the children as they are added, moved and removed", async () => {
  const { pres, shapes } = blank();
  const [group, a, b] = pair(shapes);
  expect(select((await saved(pres)).bytes, SLIDE, "//p:grpSp/p:grpSpPr/a:xfrm/*/@*")).toEqual(
    emu(100, 100, 300, 150, 100, 100, 300, 150),
  );
  b.x = 50;
  expect(group.frame).toMatchObject({ x: 50, y: 100, width: 150, height: 150 });
  b.remove();
  a.rotation = 90;
  expect(group.frame).toMatchObject(near({ x: 125, y: 75, width: 50, height: 100 }));
  expect([a.isGrouped, group.isGrouped]).toEqual([true, false]);
  expect(group.shapes.parentGroup).toBe(group);
});

test("moving, scaling, flipping and turning a group takes its children along", () => {
  const [group, a] = pair(blank().shapes);
  group.frame = new ShapeFrame(0, 0, 600, 150);
  expect(a.getAbsoluteFrame()).toMatchObject(near({ x: 0, y: 0, width: 200, height: 50 }));
  group.frame = group.frame.clone({ flipH: true });
  expect(a.getAbsoluteFrame()).toMatchObject({ ...near({ x: 400, y: 0 }), flipH: true });
  // A's centre is 200 right of the group's and 50 above it; a quarter turn puts it 50 right and 200 below.
  group.rotation = 90;
  expect(a.getAbsoluteFrame()).toMatchObject(near({ centerX: 350, centerY: 275, rotation: 90 }));
  expect([a.x, a.y]).toEqual([100, 100]);
});

test.for([1, 2, 3])("a child of turned groups, %i deep, stays put when its sibling moves", (depth) => {
  let { shapes } = blank();
  const outer = [];
  while (outer.length < depth - 1) ({ shapes } = outer[outer.push(shapes.addGroupShape()) - 1]);
  const [group, a, b] = pair(shapes);
  for (const each of [group, ...outer.reverse()])
    each.frame = each.frame.clone({
      x: 20,
      width: each.width * 2,
      height: each.height * 2,
      rotation: 30,
      flipV: true,
    });
  const { x, y, width, height, rotation } = a.getAbsoluteFrame();
  b.y = -300;
  addBox(group.shapes, "C", 900, 900);
  expect(a.getAbsoluteFrame()).toMatchObject(near({ x, y, width, height, rotation }, 2));
});

test("an empty group has no part in the bounds, and its own frame does not displace its first child", () => {
  const [outer, a] = pair(blank().shapes);
  const inner = outer.shapes.addGroupShape();
  inner.frame = new ShapeFrame(700, 700, 10, 10);
  expect(outer.width).toBe(300);
  expect(addBox(inner.shapes, "C", 500, 100).getAbsoluteFrame()).toMatchObject({
    x: 500,
    y: 100,
    width: 100,
  });
  expect(outer.width).toBe(500);
  inner.shapes.clear();
  expect([outer.width, a.getAbsoluteFrame().x]).toEqual([300, 100]);
});

test("shapes are grouped at the place of the frontmost, in their own order", () => {
  const { shapes } = blank();
  const [a, , c] = [..."ABCD"].map((name, index) => addBox(shapes, name, 10 * index));
  const group = Object.assign(shapes.addGroupShape([c, a]), { name: "Group" });
  expect(namesOf(shapes.descendants())).toEqual(["B", "Group", "A", "C", "D"]);
  expect(group.frame).toMatchObject({ x: 0, width: 120 });
  expect(shapes.findByName("C")).toBe(c);
  expect(shapes.findById(a.uniqueId).parentGroup).toBe(group);
});

test("ungrouping leaves each child where it showed, with the fill that it had from the group", async () => {
  const { pres, shapes } = blank();
  const [group, a] = pair(shapes);
  addBox(shapes, "Front");
  group.frame = new ShapeFrame(0, 0, 600, 150, true, false, 90);
  group.fillFormat.solidFillColor.color = "#123456";
  a.fillFormat.fillType = FillType.GROUP;
  expect(namesOf(group.ungroup())).toEqual(["A", "B"]);

  const { bytes, reopened } = await saved(pres);
  expect(namesOf(reopened.slides[0].shapes)).toEqual(["A", "B", "Front"]);
  expect(a.frame).toMatchObject(near({ centerX: 350, centerY: 275, width: 200, rotation: 90 }));
  expect(select(bytes, SLIDE, "//p:sp[1]/p:spPr//a:srgbClr/@val")).toEqual(["123456"]);
});

test("children too far apart for one frame are still placed", async () => {
  const { pres, shapes } = blank();
  const [, a, b] = pair(shapes);
  a.x = -160_000;
  b.x = 160_000;
  const [group] = (await saved(pres)).reopened.slides[0].shapes;
  expect([...group.shapes].map((shape) => shape.getAbsoluteFrame().x)).toEqual([-160_000, 160_000]);
});

test("the bounds follow a child that leaves the middle of the group, and returns", () => {
  const [group] = pair(blank().shapes);
  const inner = addBox(group.shapes, "C", 200, 150);
  const edges = [210, 500, 220].map((x) => {
    inner.x = x;
    return [group.x, group.x + group.width];
  });
  expect(edges).toEqual([
    [100, 400],
    [100, 600],
    [100, 400],
  ]);
});
