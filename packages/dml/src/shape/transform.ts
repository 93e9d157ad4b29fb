import type { XmlElement } from "@deckwright/opc";
import { checkInstance, degrees, flag, points, simpleType, type Slot } from "@deckwright/opc/internal";
import type { Rectangle } from "../geometry/geometry.ts";
import { ShapeFrame } from "./shape-frame.ts";

function lengthOf(element: XmlElement | undefined, attribute: string): number | undefined {
  const stored = element?.getAttribute(attribute);
  return stored === undefined ? undefined : points.parse(stored);
}

/** One coordinate of the nearest `xfrm` that states it. */
export function readCoordinate(
  transforms: readonly (XmlElement | undefined)[],
  name: "x" | "y" | "cx" | "cy",
): number | undefined {
  for (const transform of transforms) {
    const value = lengthOf(transform?.child(name.length === 1 ? "a:off" : "a:ext"), name);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** The frame that an `xfrm` and those it inherits from state; `undefined` if they give neither position nor size. */
export function readFrame(transforms: readonly (XmlElement | undefined)[]): ShapeFrame | undefined {
  const [x, y, width, height] = (["x", "y", "cx", "cy"] as const).map((name) =>
    readCoordinate(transforms, name),
  );
  if ((x ?? y ?? width ?? height) === undefined) return undefined;
  const stated = (name: string): string => transforms.find(Boolean)?.getAttribute(name) ?? "";
  return new ShapeFrame(
    x ?? 0,
    y ?? 0,
    width ?? 0,
    height ?? 0,
    flag.parse(stated("flipH")),
    flag.parse(stated("flipV")),
    degrees.parse(stated("rot")),
  );
}

type StoredRectangle = readonly [x: string, y: string, cx: string, cy: string];

/** Checks a rectangle and gives it in EMU. Office holds these in 32 bits, though the schema allows more. */
export function formatRectangle({ x, y, width, height }: Rectangle): StoredRectangle {
  const [position, size] = [simpleType("a:ST_Coordinate32"), simpleType("a:ST_PositiveCoordinate32")];
  return [
    points.format(x, "x", position),
    points.format(y, "y", position),
    points.format(width, "width", size),
    points.format(height, "height", size),
  ];
}

export function writeRectangle(
  transform: Slot,
  [x, y, cx, cy]: StoredRectangle,
  offset: string = "a:off",
  extent: string = "a:ext",
): void {
  const [corner, size] = [transform.child(offset).ensure(), transform.child(extent).ensure()];
  corner.setAttribute("x", x);
  corner.setAttribute("y", y);
  size.setAttribute("cx", cx);
  size.setAttribute("cy", cy);
}

export function writeFrame(transform: Slot, frame: ShapeFrame): void {
  checkInstance("frame", frame, ShapeFrame);
  const rectangle = formatRectangle(frame);
  const rotation =
    frame.rotation === 0 ? undefined : transform.format("rot", degrees, frame.rotation, "rotation");
  writeRectangle(transform, rectangle);
  const element = transform.ensure();
  element.setAttribute("rot", rotation);
  for (const name of ["flipH", "flipV"] as const) {
    if (transform.read(name, flag) !== frame[name]) transform.write(name, flag, frame[name], name);
  }
}

/** The rectangle in which a group's children have their coordinates. */
export function readChildSpace(transform: XmlElement | undefined): Rectangle | undefined {
  const [corner, size] = [transform?.child("a:chOff"), transform?.child("a:chExt")];
  return (
    size && {
      x: lengthOf(corner, "x") ?? 0,
      y: lengthOf(corner, "y") ?? 0,
      width: lengthOf(size, "cx") ?? 0,
      height: lengthOf(size, "cy") ?? 0,
    }
  );
}
