// The state of a GDI drawing surface, which both kinds of metafile drive.

import type { Pixels } from "../images/bitmap.ts";
import { reduced } from "../images/pixels.ts";
import { compose, IDENTITY, type Matrix, type Point, scaling, translation } from "../scene/matrix.ts";
import { BLACK, type Paint, type Path, type Rgba, solid, WHITE } from "../scene/scene.ts";

export interface Pen {
  /** The `PenStyle` flags. */
  readonly style: number;
  readonly width: number;
  readonly color: Rgba;
}

export interface LogicalFont {
  /** Of the letters if negative, and else of the line. */
  readonly height: number;
  /** In tenths of a degree, anticlockwise. */
  readonly escapement: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly charset: number;
  readonly family: string;
}

export interface State {
  pen: Pen;
  brush: Paint | undefined;
  font: LogicalFont;
  textColor: Rgba;
  backgroundColor: Rgba;
  /** The `TextAlignmentMode` flags. */
  textAlignment: number;
  nonZero: boolean;
  /** Whether the mix mode leaves the surface as it is. */
  isIdle: boolean;
  position: Point;
  world: Matrix;
  windowOrigin: Point;
  viewportOrigin: Point;
  windowExtent: Point;
  viewportExtent: Point;
  /** Set in the mapping modes that ignore the extents. */
  fixedScale: Point | undefined;
  /** On the device. What shows lies within them all. */
  clips: readonly Path[];
}

/** What selecting an object changes. */
export type GdiObject = Partial<Pick<State, "pen" | "brush" | "font">>;

export const NULL_PEN = 5;
const [HOLLOW_BRUSH, HATCHED_BRUSH] = [1, 2];
const ORIGIN: Point = { x: 0, y: 0 };
const UNIT: Point = { x: 1, y: 1 };

export function initialState(): State {
  return {
    pen: { style: 0, width: 0, color: BLACK },
    brush: solid(WHITE),
    font: {
      height: 16,
      escapement: 0,
      bold: false,
      italic: false,
      underline: false,
      charset: 0,
      family: "Arial",
    },
    textColor: BLACK,
    backgroundColor: WHITE,
    textAlignment: 0,
    nonZero: false,
    isIdle: false,
    position: ORIGIN,
    world: IDENTITY,
    windowOrigin: ORIGIN,
    viewportOrigin: ORIGIN,
    windowExtent: UNIT,
    viewportExtent: UNIT,
    fixedScale: UNIT,
    clips: [],
  };
}

/** From logical units to the device. */
export function mappingOf({
  world,
  windowOrigin,
  viewportOrigin,
  windowExtent,
  viewportExtent,
  fixedScale,
}: State): Matrix {
  const { x, y } = fixedScale ?? {
    x: viewportExtent.x / (windowExtent.x || 1),
    y: viewportExtent.y / (windowExtent.y || 1),
  };
  return compose(
    translation(viewportOrigin.x, viewportOrigin.y),
    scaling(x, y),
    translation(-windowOrigin.x, -windowOrigin.y),
    world,
  );
}

export function colorAt(record: Buffer, at: number): Rgba {
  return { r: record.readUInt8(at), g: record.readUInt8(at + 1), b: record.readUInt8(at + 2), a: 255 };
}

/** Hatching shows as a tint. */
export function brushOf(style: number, color: Rgba): GdiObject {
  return {
    brush: style === HOLLOW_BRUSH ? undefined : solid(style === HATCHED_BRUSH ? { ...color, a: 64 } : color),
  };
}

/** A pattern shows as its average colour. */
export function patternBrushOf(pattern: Pixels): GdiObject {
  return { brush: solid(colorAt(Buffer.from(reduced(pattern, 1, 1).data), 0)) };
}

/** @param size The bytes of each of the five numbers that a `LOGFONT` starts with. */
export function fontAt(record: Buffer, at: number, size: 2 | 4): GdiObject {
  const number = (index: number): number => record.readIntLE(at + index * size, size);
  const flags = at + 5 * size;
  const name = record.toString(size === 4 ? "utf16le" : "latin1", flags + 8, flags + 8 + 16 * size);
  return {
    font: {
      height: number(0) || 16,
      escapement: number(2),
      bold: number(4) >= 600,
      italic: record[flags] !== 0,
      underline: record[flags + 1] !== 0,
      charset: record[flags + 3] ?? 0,
      family: name.split("\0")[0] ?? "",
    },
  };
}
