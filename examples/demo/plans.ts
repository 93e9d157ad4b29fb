// Next season: a picture and a table in placeholders, connectors, fills, effects and 3D.

import {
  type AutoShape,
  BevelPresetType,
  type Connector,
  LineArrowheadStyle,
  LineDashStyle,
  MaterialPresetType,
  ParagraphFormat,
  PatternStyle,
  type PPImage,
  type Presentation,
  SchemeColor,
  ShapeType,
  type Slide,
  TableStylePreset,
  TextAlignment,
  TextAnchorType,
  TextFrameFormat,
} from "@deckwright/slides";
import { addPanel, addShadow, addSlide, column, textPlaceholder, write } from "./style.ts";

const { BACKGROUND1: WHITE, BACKGROUND2: MIST, TEXT1: INK, TEXT2: NAVY } = SchemeColor;
const { ACCENT1: BLUE, ACCENT2: ORANGE, ACCENT3: GREEN, ACCENT4: GOLD } = SchemeColor;

export function addNewRoute(pres: Presentation, coast: PPImage): Slide {
  const slide = addSlide(
    pres,
    "Picture with Caption",
    "New in May: a sunset boat to the lighthouse",
    "This is the later way home.",
  );
  const picture = textPlaceholder(slide, 1).placeholder?.insertPicture(coast);
  if (picture) picture.alternativeText = "The lighthouse, seen from the boat";
  const [, , link] = write(textPlaceholder(slide, 2), [
    ["It leaves at 19:30, and calls at both islands on the way back.", 20, INK],
    ["No new boat is needed: the morning ferry lies idle by then.", 20, INK],
    ["See the route map", 20, BLUE, "bold"],
  ]);
  link.portions[0].portionFormat.hyperlinkClick = { url: "https://example.com/routes" };
  return slide;
}

export function addTimetable(pres: Presentation): void {
  const rows = [
    ["Route", "Days", "First boat", "Last boat", "Crossing"],
    ["North Island", "Weekdays", "06:15", "21:45", "40 min"],
    ["", "Weekends", "07:30", "21:45", "40 min"],
    ["Seal Bay", "Weekdays", "08:00", "18:30", "55 min"],
    ["", "Weekends", "08:00", "20:00", "55 min"],
    ["Lighthouse", "Every day", "19:30", "19:30", "70 min"],
  ];
  const slide = addSlide(
    pres,
    "Title and Content",
    "The timetable gains one row",
    "The rest stays as it is.",
  );
  const table = textPlaceholder(slide, 1).placeholder?.insertTable(rows.length, rows[0].length);
  if (table === undefined) return;
  table.stylePreset = TableStylePreset.LIGHT_STYLE_2_ACCENT_1;
  table.firstCol = true;
  table.height = 342;
  rows.forEach((texts, row) => texts.forEach((text, at) => (table.rows[row][at].textFrame.text = text)));
  for (const row of [1, 3]) {
    const { borderTop, borderBottom } = table.mergeCells(
      table.rows[row][0],
      table.rows[row + 1][0],
    ).cellFormat;
    for (const border of [borderTop, borderBottom]) {
      border.width = 0.75;
      border.fillFormat.solidFillColor.schemeColor = BLUE;
    }
  }

  table.setTextFormat(
    Object.assign(new TextFrameFormat(), {
      anchoringType: TextAnchorType.CENTER,
      marginLeft: 18,
      marginRight: 18,
    }),
  );
  const figures = Object.assign(new ParagraphFormat(), { alignment: TextAlignment.RIGHT });
  for (const each of table.columns.toArray(2)) each.setTextFormat(figures);
  for (const { cellFormat } of table.rows[5]) {
    cellFormat.fillFormat.solidFillColor.schemeColor = GOLD;
    cellFormat.fillFormat.solidFillColor.transforms = [
      { name: "lumMod", value: 40 },
      { name: "lumOff", value: 60 },
    ];
  }
}

const [LEFT, BOTTOM, RIGHT, TOP] = [1, 2, 3, 0];

export function addBoarding(pres: Presentation): void {
  const { shapes } = addSlide(
    pres,
    "Title Only",
    "A full boat no longer means a queue",
    "Drag a box: the arrows follow.",
  );
  const addStep = (text: string, x: number, y: number, color: SchemeColor, type?: ShapeType, height = 76) => {
    const step = addPanel(
      shapes,
      { x, y: y - height / 2, width: 164, height },
      color,
      type ?? ShapeType.ROUND_CORNER_RECTANGLE,
    );
    write(step, [[text, 20, WHITE, "bold"]], TextAlignment.CENTER);
    return step;
  };
  const join = (
    from: AutoShape,
    fromSite: number,
    to: AutoShape,
    toSite: number,
    type?: ShapeType,
  ): Connector => {
    const arrow = shapes.addConnector(type ?? ShapeType.STRAIGHT_CONNECTOR1, 0, 0, 10, 10);
    arrow.startShapeConnectedTo = from;
    arrow.startShapeConnectionSiteIndex = fromSite;
    arrow.endShapeConnectedTo = to;
    arrow.endShapeConnectionSiteIndex = toSite;
    arrow.lineFormat.width = 2.5;
    arrow.lineFormat.fillFormat.solidFillColor.schemeColor = NAVY;
    arrow.lineFormat.endArrowheadStyle = LineArrowheadStyle.TRIANGLE;
    return arrow;
  };

  const book = addStep("Book online", 61, 215, BLUE);
  const scan = addStep("Scan at the gate", 281, 215, BLUE);
  const room = addStep("Seat free?", 501, 215, NAVY, ShapeType.DIAMOND, 136);
  const board = addStep("Board", 735, 215, GREEN);
  const wait = addStep("Get a seat on the next boat", 501, 400, ORANGE);
  join(book, RIGHT, scan, LEFT);
  join(scan, RIGHT, room, LEFT);
  join(room, RIGHT, board, LEFT);
  join(room, BOTTOM, wait, TOP);
  join(wait, RIGHT, board, BOTTOM, ShapeType.BENT_CONNECTOR2).lineFormat.dashStyle = LineDashStyle.DASH;
  shapes.addTextBox(668, 182, 56, 28, "Yes");
  shapes.addTextBox(586, 302, 56, 28, "No");
}

export function addTickets(pres: Presentation, coast: PPImage): void {
  const { shapes } = addSlide(
    pres,
    "Title Only",
    "Four tickets replace eleven fares",
    "Each has a look of its own.",
  );
  const fares = [
    ["Single", "€6"],
    ["Day return", "€10"],
    ["With a bicycle", "€13"],
    ["Sunset", "€18"],
  ];
  const [solid, gradient, pattern, picture] = fares.map(([name, price], index) => {
    const place = column(index, fares.length, 150, 290);
    const ticket = addPanel(shapes, place, MIST);
    addShadow(ticket);
    Object.assign(ticket.textFrame.textFrameFormat, {
      anchoringType: TextAnchorType.BOTTOM,
      marginBottom: 28,
    });
    write(
      ticket,
      [
        [name, 22, INK],
        [price, 40, NAVY, "bold"],
      ],
      TextAlignment.CENTER,
    );
    return addPanel(shapes, { ...place, height: place.width * 0.75 }, BLUE).fillFormat;
  });
  solid.solidFillColor.schemeColor = BLUE;
  gradient.gradientFormat.gradientStops.add(0, GOLD);
  gradient.gradientFormat.gradientStops.add(1, SchemeColor.ACCENT6);
  gradient.gradientFormat.linearGradientAngle = 45;
  pattern.patternFormat.patternStyle = PatternStyle.WIDE_UPWARD_DIAGONAL;
  pattern.patternFormat.foreColor.schemeColor = WHITE;
  pattern.patternFormat.backColor.schemeColor = GREEN;
  picture.pictureFillFormat.picture.image = coast;

  const seal = addPanel(shapes, { x: 846, y: 112, width: 78, height: 78 }, GOLD, ShapeType.ELLIPSE);
  write(seal, [["New", 18, NAVY, "bold"]], TextAlignment.CENTER);
  seal.rotation = 12;
  seal.effectFormat.enableGlowEffect().color.color = "#edb23066";
  seal.threeDFormat.bevelTop.bevelType = BevelPresetType.CIRCLE;
  seal.threeDFormat.material = MaterialPresetType.METAL;
}
