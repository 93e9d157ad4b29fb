// The cover, the agenda and the closing slide: backgrounds, a cropped picture, links and freeform shapes.

import {
  EffectType,
  NumberedBulletStyle,
  type PPImage,
  type Presentation,
  SchemeColor,
  ShapeFrame,
  ShapeType,
  type Slide,
  TextAlignment,
  TextAnchorType,
  TransitionDirection,
  TransitionType,
} from "@deckwright/slides";
import { ACCENTS, addPanel, addSlide, column, textPlaceholder, write } from "./style.ts";

const { BACKGROUND1: WHITE, BACKGROUND2: MIST, TEXT1: INK, TEXT2: NAVY, ACCENT4: GOLD } = SchemeColor;

export function addCover(pres: Presentation, coast: PPImage): void {
  const slide = addSlide(pres, "Title Slide", "Island Ferries", "Every figure in this deck is made up.");
  slide.background.fillFormat.solidFillColor.schemeColor = NAVY;
  const [title, subtitle] = [textPlaceholder(slide, 0), textPlaceholder(slide, 1)];
  title.width = subtitle.width = 380;
  write(title, [["Island Ferries", 54, WHITE, "bold"]]);
  write(subtitle, [
    ["Draft {{year}}", 26, GOLD],
    ["A sample deck, written by Deckwright", 16, MIST],
  ]);

  const picture = slide.shapes.addPictureFrame(ShapeType.RECTANGLE, 480, 0, 480, 540, coast);
  picture.cropToFill();
  picture.alternativeText = "A lighthouse on a headland at sunset";
}

export function fillAgenda(
  slide: Slide,
  parts: readonly { name: string; summary: string; start: Slide }[],
): void {
  for (const [index, { name, summary, start }] of parts.entries()) {
    const place = column(index, parts.length, 140, 300);
    const card = addPanel(slide.shapes, place, MIST);
    Object.assign(card.textFrame.textFrameFormat, {
      anchoringType: TextAnchorType.TOP,
      marginTop: 116,
      marginLeft: 26,
      marginRight: 26,
    });
    write(card, [
      [name, 32, NAVY, "bold"],
      [summary, 20, INK],
    ]);

    const badge = addPanel(
      slide.shapes,
      { x: place.x + 26, y: place.y + 32, width: 64, height: 64 },
      ACCENTS[index],
      ShapeType.ELLIPSE,
    );
    write(badge, [[String(index + 1), 28, WHITE, "bold"]], TextAlignment.CENTER);
    card.hyperlinkClick = badge.hyperlinkClick = start;
    slide.shapes.addGroupShape([card, badge]).name = name;

    start.slideShowTransition.type = TransitionType.PUSH;
    start.slideShowTransition.direction = TransitionDirection.UP;
  }
}

export function addClosing(pres: Presentation): Slide {
  const title = "Three decisions before the winter";
  const slide = addSlide(pres, "Title and Content", title, "Take one decision at a time.");
  const { gradientFormat } = slide.background.fillFormat;
  gradientFormat.gradientStops.add(0, NAVY);
  gradientFormat.gradientStops.add(1, SchemeColor.ACCENT1);
  gradientFormat.linearGradientAngle = 90;
  write(textPlaceholder(slide, 0), [[title, 36, WHITE, "bold"]]);

  const list = textPlaceholder(slide, 1);
  list.frame = new ShapeFrame(54, 130, 852, 250);
  const decisions = [
    "Open the Lighthouse route in May",
    "Charter a third boat for July and August",
    "Replace eleven fares with four tickets",
  ];
  for (const { paragraphFormat } of write(
    list,
    decisions.map((text) => [text, 30, WHITE]),
  )) {
    paragraphFormat.bullet.numberedBulletStyle = NumberedBulletStyle.BULLET_ARABIC_PERIOD;
    paragraphFormat.bullet.color.schemeColor = GOLD;
    Object.assign(paragraphFormat, { marginLeft: 44, indent: -44, spaceBefore: -26 });
  }
  slide.timeline.mainSequence.addEffectsByParagraph(list, EffectType.FADE);

  addWave(slide, 400, 70, SchemeColor.ACCENT3);
  addWave(slide, 455, -45, MIST);
  return slide;
}

function addWave({ shapes }: Slide, top: number, swell: number, color: SchemeColor): void {
  const [width, height] = [960, 540 - top];
  const wave = addPanel(shapes, { x: 0, y: top, width, height }, color);
  wave.isDecorative = true;
  wave.setCustomGeometry([
    {
      commands: [
        { type: "moveTo", x: 0, y: 24 },
        { type: "cubicTo", x1: 320, y1: 24 - swell, x2: 640, y2: 24 + swell, x: width, y: 24 },
        { type: "lineTo", x: width, y: height },
        { type: "lineTo", x: 0, y: height },
        { type: "close" },
      ],
    },
  ]);
}
