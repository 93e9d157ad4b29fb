import type { EffectiveTextFrameFormat, Rectangle } from "@deckwright/slides";
import type { LayoutContext } from "../layout/context.ts";
import { about, rotation } from "../scene/matrix.ts";
import { clamp, largest, sum } from "../scene/numbers.ts";
import { centerOf, inset } from "../scene/rectangles.ts";
import { type SceneNode, transformed } from "../scene/scene.ts";
import type { TextContent } from "./content.ts";
import { type Line, linesOf } from "./paragraph.ts";
import type { Setting } from "./pieces.ts";

interface Flow {
  readonly turn: number;
  readonly upright?: Setting["upright"];
  /** Whether the lines follow each other from left to right once they are turned. */
  readonly isReversed?: boolean;
}

const FLOWS: Readonly<Partial<Record<EffectiveTextFrameFormat["textVerticalType"], Flow>>> = {
  vert: { turn: 90 },
  vert270: { turn: 270 },
  eaVert: { turn: 90, upright: "eastAsian" },
  mongolianVert: { turn: 90, upright: "eastAsian", isReversed: true },
  wordArtVert: { turn: 90, upright: "all", isReversed: true },
  wordArtVertRtl: { turn: 90, upright: "all" },
};

const MOST_COLUMNS = 16;

/** Text in its box. Widths run along the lines and heights across them, whichever way the text is turned. */
export interface Body {
  readonly lines: readonly Line[];
  readonly width: number;
  readonly height: number;
  /** The box without its insets. */
  readonly room: Rectangle;
  /** The height of a box that would just hold the text. */
  readonly neededHeight: number;
  draw(): SceneNode[];
}

/** @param turn Degrees on top of what the text frame says. */
export function layOutBody(
  { format, paragraphs }: TextContent,
  box: Rectangle,
  context: LayoutContext,
  turn: number = 0,
): Body {
  const flow = FLOWS[format.textVerticalType] ?? { turn: 0 };
  const inner = withinInsets(box, format);
  const center = centerOf(inner);
  const isSideways = Math.round((flow.turn + turn) / 90) % 2 !== 0;
  const room = isSideways
    ? {
        x: center.x - inner.height / 2,
        y: center.y - inner.width / 2,
        width: inner.height,
        height: inner.width,
      }
    : inner;

  const count = clamp(format.columnCount, 1, MOST_COLUMNS);
  const pitch = (room.width + format.columnSpacing) / count;
  const width = pitch - format.columnSpacing;
  const { fontScale, lineSpacingReduction } = format;
  // Some programs anchor a label with a shape of no size.
  const wraps = format.wrapText && (isSideways ? box.height : box.width) > 0;
  const lines = linesOf(
    paragraphs,
    { width, wraps, fontScale: fontScale / 100, lineSpacingReduction, upright: flow.upright },
    context,
  );
  const columns = inColumns(lines, count, room.height);
  const height = largest(columns.map(heightOf));

  const draw = (): SceneNode[] => {
    const share = format.anchoringType === "t" ? 0 : format.anchoringType === "b" ? 1 : 0.5;
    const left = room.x + (format.centerText ? centering(lines, width) : 0);
    const nodes = columns.flatMap((column, index) => {
      let bottom = share * (room.height - height) - (column[0]?.gap ?? 0);
      return column.flatMap((line) => {
        bottom += line.gap + line.height;
        return line.draw(
          left + index * pitch,
          room.y + (flow.isReversed ? room.height - bottom : bottom - line.height),
        );
      });
    });
    const angle = flow.turn + turn + format.rotationAngle;
    return angle === 0 ? nodes : transformed(about(center, rotation(angle)), nodes);
  };
  const widest = largest(lines.map(({ neededWidth }) => neededWidth));
  return {
    lines,
    width: (columns.length - 1) * pitch + widest,
    height,
    room,
    neededHeight: height + format.marginTop + format.marginBottom,
    draw,
  };
}

/** Insets that cross from top and bottom meet half way. */
function withinInsets(box: Rectangle, format: EffectiveTextFrameFormat): Rectangle {
  const inner = inset(box, format.marginLeft, format.marginTop, format.marginRight, format.marginBottom);
  return inner.height < 0 ? { ...inner, y: centerOf(inner).y, height: 0 } : inner;
}

export function heightOf(lines: readonly Line[]): number {
  return sum(lines.map(({ gap, height }, index) => height + (index === 0 ? 0 : gap)));
}

/** Fills column after column. Text that is too long for them all makes them equally too tall. */
function inColumns(lines: readonly Line[], count: number, room: number): (readonly Line[])[] {
  if (count === 1) return [lines];
  const limit = Math.max(room, heightOf(lines) / count);
  const columns: Line[][] = [];
  let used = 0;
  for (const line of lines) {
    used += line.gap + line.height;
    const isFull = (limit > room ? used - line.height / 2 : used) > limit + 0.01;
    if (columns.length === 0 || (isFull && columns.length < count)) {
      columns.push([]);
      used = line.height;
    }
    columns.at(-1)?.push(line);
  }
  return columns;
}

/** How far to move lines, as one block, to the middle of their column. */
function centering(lines: readonly Line[], width: number): number {
  const shown = lines.filter(({ text }) => text !== "");
  const [left, right] = [
    -largest(
      shown.map((line) => -line.left),
      -Infinity,
    ),
    largest(
      shown.map((line) => line.right),
      -Infinity,
    ),
  ];
  return shown.length === 0 ? 0 : (width - left - right) / 2;
}
