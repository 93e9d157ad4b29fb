import { ShapeFrame, ShapeType } from "@deckwright/slides";
import { saved, select } from "@deckwright/tools/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addBox, addSlide, blank, emu, expectRefusals, near, reopenedWith, SLIDE } from "../decks.ts";

const [TOP, LEFT, BOTTOM, RIGHT] = [0, 1, 2, 3];
/** The sites of a rectangle, as shares of its frame. */
const SITES = [
  [0.5, 0],
  [0, 0.5],
  [0.5, 1],
  [1, 0.5],
];

function connect(shapes, type, start, startSite, end, endSite) {
  return Object.assign(shapes.addConnector(type, 0, 0, 10, 10), {
    startShapeConnectedTo: start,
    startShapeConnectionSiteIndex: startSite,
    endShapeConnectedTo: end,
    endShapeConnectionSiteIndex: endSite,
  });
}

/** Where a point, given as shares of a shape's frame, is on the slide: worked out from the XML alone. */
function locate(element, [across, down]) {
  const transformOf = (shape) => (shape.child("p:spPr") ?? shape.child("p:grpSpPr")).child("a:xfrm");
  const read = (transform, name) =>
    Object.values(transform.child(name).attributes).map((value) => value / 12700);
  const transform = transformOf(element);
  const { rot = 0, flipH, flipV } = transform.attributes;
  const [[left, top], [width, height]] = [read(transform, "a:off"), read(transform, "a:ext")];
  const [dx, dy] = [
    (across - 0.5) * width * (flipH === "1" ? -1 : 1),
    (down - 0.5) * height * (flipV === "1" ? -1 : 1),
  ];
  const angle = (rot / 10_800_000) * Math.PI;
  const x = left + width / 2 + dx * Math.cos(angle) - dy * Math.sin(angle);
  const y = top + height / 2 + dx * Math.sin(angle) + dy * Math.cos(angle);
  if (element.parent.name !== "p:grpSp") return { x, y };
  const [origin, size] = ["a:chOff", "a:chExt"].map((name) => read(transformOf(element.parent), name));
  return locate(element.parent, [(x - origin[0]) / size[0], (y - origin[1]) / size[1]]);
}

/** The corners of a connector's course, by the standard's definitions of the elbows. */
function courseOf({ element, shapeType, adjustments }) {
  const [a, b, c] = [...adjustments].map(({ rawValue }) => rawValue / 100_000);
  const corners = {
    bentConnector2: [[1, 0]],
    bentConnector3: [
      [a, 0],
      [a, 1],
    ],
    bentConnector4: [
      [a, 0],
      [a, b],
      [1, b],
    ],
    bentConnector5: [
      [a, 0],
      [a, b],
      [c, b],
      [c, 1],
    ],
  };
  return [[0, 0], ...(corners[shapeType] ?? []), [1, 1]].map((point) => locate(element, point));
}

function expectAttached(connector) {
  const course = courseOf(connector);
  for (const [end, point] of [
    ["start", course[0]],
    ["end", course.at(-1)],
  ]) {
    const site = SITES[connector[`${end}ShapeConnectionSiteIndex`]];
    expect(point).toMatchObject(near(locate(connector[`${end}ShapeConnectedTo`].element, site), 1));
  }
}

const rounded = (course) => course.map(({ x, y }) => [Math.round(x), Math.round(y)].join());

test("a connector that is given only shapes and sites runs between those sites", async () => {
  const { pres, shapes } = blank();
  const [left, right] = [
    addBox(shapes, "Left", 50, 100, 150, 60),
    addBox(shapes, "Right", 350, 100, 150, 60),
  ];
  connect(shapes, ShapeType.BENT_CONNECTOR3, left, RIGHT, right, LEFT);
  const { bytes } = await saved(pres);
  expect(select(bytes, SLIDE, "//p:cxnSp//a:xfrm//@*")).toEqual(emu(200, 130, 150, 0));
  expect(select(bytes, SLIDE, "//a:stCxn/@* | //a:endCxn/@*")).toEqual(["2", "3", "3", "1"]);
  expect(select(bytes, SLIDE, "//a:gd")).toEqual([]);
});

test.for([
  ["facing sites", "bentConnector3", BOTTOM, [300, 300], TOP, ["150,150", "150,225", "350,225", "350,300"]],
  ["sites on one side", "bentConnector3", TOP, [300, 100], TOP, ["150,100", "150,82", "350,82", "350,100"]],
  ["sites at a right angle", "bentConnector2", BOTTOM, [300, 300], LEFT, ["150,150", "150,325", "300,325"]],
  [
    "a site behind the start",
    "bentConnector4",
    LEFT,
    [300, 300],
    BOTTOM,
    ["100,125", "82,125", "82,368", "350,368", "350,350"],
  ],
  [
    "sites back to back",
    "bentConnector5",
    LEFT,
    [300, 300],
    RIGHT,
    ["100,125", "82,125", "82,225", "418,225", "418,325", "400,325"],
  ],
  [
    "sites back to back in a row",
    "bentConnector5",
    LEFT,
    [300, 100],
    RIGHT,
    ["100,125", "82,125", "82,168", "418,168", "418,125", "400,125"],
  ],
])("an elbow between %s keeps clear of its shapes", ([, type, startSite, place, endSite, course]) => {
  const { shapes } = blank();
  const connector = connect(
    shapes,
    type,
    addBox(shapes, "A", 100, 100),
    startSite,
    addBox(shapes, "B", ...place),
    endSite,
  );
  expect(rounded(courseOf(connector))).toEqual(course);
});

test("it stays attached through any moves, turns and flips of shapes and of the groups around them", () => {
  const length = (min, max) => fc.integer({ min, max });
  const frame = fc
    .tuple(
      length(-200, 800),
      length(-200, 500),
      length(20, 300),
      length(20, 300),
      fc.boolean(),
      fc.boolean(),
      fc.constantFrom(0, 0, 20, 90, 135, 180, 270, -60),
    )
    .map((values) => new ShapeFrame(...values));
  const type = fc.constantFrom(
    "line",
    "straightConnector1",
    "curvedConnector3",
    ...[2, 3, 4, 5].map((count) => `bentConnector${count}`),
  );
  const moves = fc.array(fc.tuple(fc.nat(3), frame), { maxLength: 6 });
  const { pres } = blank();
  fc.assert(
    fc.property(type, fc.nat(3), fc.nat(3), fc.nat(2), moves, (type, startSite, endSite, home, moves) => {
      const { shapes } = addSlide(pres, "Blank");
      const outer = shapes.addGroupShape();
      const inner = outer.shapes.addGroupShape();
      const [start, end] = [addBox(inner.shapes, "A", 0, 0), addBox(shapes, "B", 300, 200)];
      const connector = connect(
        [shapes, outer.shapes, inner.shapes][home],
        type,
        start,
        startSite,
        end,
        endSite,
      );
      for (const [index, frame] of moves) {
        const shape = [start, end, inner, outer][index];
        // An uneven scale would skew a turned child, which PowerPoint does not do.
        shape.frame =
          shape.kind === "group"
            ? frame.clone({ width: shape.width * 1.25, height: shape.height * 1.25 })
            : frame;
      }
      expectAttached(connector);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test("it uses the true sites of a preset, and follows its handles", () => {
  const { shapes } = blank();
  const [circle, triangle] = [ShapeType.ELLIPSE, ShapeType.TRIANGLE].map((type, index) =>
    shapes.addAutoShape(type, 300 * index, 0, 100, 100),
  );
  const connector = connect(shapes, ShapeType.LINE, circle, 5, triangle, 0);
  const onCircle = 50 + 50 * Math.SQRT1_2;
  expect([circle.connectionSiteCount, triangle.connectionSiteCount]).toEqual([8, 6]);
  expect(courseOf(connector)).toMatchObject([near({ x: onCircle, y: onCircle }), near({ x: 350, y: 0 })]);
  triangle.adjustments[0].rawValue = 10_000;
  expect(courseOf(connector)[1]).toMatchObject(near({ x: 310, y: 0 }));
});

test("when a shape takes another outline, its connectors move to the nearest sites", () => {
  const { shapes } = blank();
  const [start, end] = [addBox(shapes, "A"), addBox(shapes, "B", 300)];
  const connector = connect(shapes, ShapeType.LINE, start, RIGHT, end, LEFT);
  start.shapeType = ShapeType.ELLIPSE;
  expect(connector.startShapeConnectionSiteIndex).toBe(6);
});

test("a bend that was placed between the shapes is kept, and a moved group leaves its own connectors alone", () => {
  const { shapes } = blank();
  const [start, end] = [addBox(shapes, "A"), addBox(shapes, "B", 300, 200)];
  const connector = connect(shapes, ShapeType.BENT_CONNECTOR3, start, RIGHT, end, LEFT);
  connector.adjustments[0].rawValue = 20_000;
  end.x = 500;
  expect(connector.adjustments[0].rawValue).toBe(20_000);
  connector.adjustments[0].rawValue = -20_000;
  const markup = String(connector.element);
  shapes.addGroupShape(shapes.toArray()).x = 40;
  expect(String(connector.element)).toBe(markup);
});

test("a site can be chosen before its shape, and a loose end stays where it is", () => {
  const { shapes } = blank();
  const connector = shapes.addConnector(ShapeType.LINE, 0, 0, 400, 300);
  connector.startShapeConnectionSiteIndex = BOTTOM;
  connector.startShapeConnectedTo = addBox(shapes, "A", 500, 400);
  expect(rounded(courseOf(connector))).toEqual(["550,450", "400,300"]);
});

test("removing a shape, or unsetting an end, frees that end alone", async () => {
  const { pres, shapes } = blank();
  const [start, end] = [addBox(shapes, "A"), addBox(shapes, "B", 300)];
  const connector = connect(shapes, ShapeType.LINE, start, RIGHT, end, LEFT);
  start.remove();
  expect(select((await saved(pres)).bytes, SLIDE, "//p:cNvCxnSpPr/*/@id")).toEqual([String(end.uniqueId)]);
  connector.endShapeConnectedTo = undefined;
  end.y = 400;
  expect(rounded(courseOf(connector))).toEqual(["100,25", "300,25"]);
});

test("a shape that shares its id with another gets its own, so that the connection means it", async () => {
  const original = blank();
  for (const x of [0, 300]) addBox(original.shapes, "Box", x);
  const pres = await reopenedWith(original.pres, { [SLIDE]: (xml) => xml.replace('id="3"', 'id="2"') });
  const { shapes } = pres.slides[0];
  connect(shapes, ShapeType.LINE, shapes[0], RIGHT, shapes[1], LEFT);
  const [, second, connector] = (await saved(pres)).reopened.slides[0].shapes;
  expect(connector.endShapeConnectedTo).toBe(second);
});

test("it follows a placeholder to another layout", () => {
  const { pres } = blank();
  const slide = addSlide(pres, "Title Only");
  slide.title.textFrame.text = "Title";
  const connector = connect(
    slide.shapes,
    ShapeType.LINE,
    slide.title,
    BOTTOM,
    addBox(slide.shapes, "B", 0, 480),
    TOP,
  );
  slide.layoutSlide = pres.layoutSlides.findByName("Section Header");
  const { centerX, y, height } = slide.layoutSlide.title.frame;
  expect(courseOf(connector)[0]).toMatchObject(near({ x: centerX, y: y + height }));
});

test("bad ends are named, and change nothing", async () => {
  const { pres, shapes } = blank();
  const [box, group] = [addBox(shapes, "Box"), shapes.addGroupShape()];
  const elsewhere = addBox(addSlide(pres, "Blank").shapes, "Elsewhere");
  const connector = connect(shapes, ShapeType.LINE, box, RIGHT, undefined, undefined);
  await expectRefusals(pres, "INVALID_ARGUMENT", [
    [() => (connector.startShapeConnectionSiteIndex = 4), /startShapeConnectionSiteIndex .* 0 to 3, got 4/],
    [() => (connector.endShapeConnectionSiteIndex = 0.5), /endShapeConnectionSiteIndex/],
    [() => (connector.endShapeConnectedTo = elsewhere), /on the connector's slide/],
    [() => (connector.endShapeConnectedTo = connector), /connection sites/],
    [() => (connector.endShapeConnectedTo = group), /connection sites/],
  ]);
});
