import { createElement, type XmlElement } from "@deckwright/opc";
import {
  checkBoolean,
  checkNumber,
  checkObjects,
  checkOneOf,
  degrees,
  invalidValue,
  parseIndented,
  points,
  simpleType,
} from "@deckwright/opc/internal";
import { PathFillMode } from "../enums.generated.ts";
import type { PathSegment } from "./geometry.ts";

/** A step of a path to build. An arc begins where the pen is, which is the point of its ellipse at `startAngle`. */
export type PathCommand =
  | PathSegment
  | {
      readonly type: "arcTo";
      readonly radiusX: number;
      readonly radiusY: number;
      readonly startAngle: number;
      readonly sweepAngle: number;
    };

/** A path to build, in points from the top left of its shape. */
export interface CustomPath {
  readonly commands: readonly PathCommand[];
  readonly fillMode?: PathFillMode;
  readonly stroke?: boolean;
}

/** Like a rectangle, it can be connected at the middle of each side and holds text everywhere. */
const EMPTY_GEOMETRY = `
  <a:custGeom>
    <a:avLst/>
    <a:gdLst/>
    <a:ahLst/>
    <a:cxnLst>
      <a:cxn ang="3cd4"><a:pos x="hc" y="t"/></a:cxn>
      <a:cxn ang="cd2"><a:pos x="l" y="vc"/></a:cxn>
      <a:cxn ang="cd4"><a:pos x="hc" y="b"/></a:cxn>
      <a:cxn ang="0"><a:pos x="r" y="vc"/></a:cxn>
    </a:cxnLst>
    <a:rect l="l" t="t" r="r" b="b"/>
  </a:custGeom>`;

/** An `a:custGeom` whose paths stretch with a shape that is now `width` by `height`. */
export function customGeometryElement(
  paths: readonly CustomPath[],
  width: number,
  height: number,
): XmlElement {
  checkList("paths", paths);
  const elements = paths.map(({ commands, fillMode, stroke }) => {
    checkList("commands", commands);
    if (fillMode !== undefined) checkOneOf("fillMode", fillMode, Object.values(PathFillMode));
    if (stroke !== undefined) checkBoolean("stroke", stroke);
    if (commands[0]?.type !== "moveTo")
      throw invalidValue("The first command of a path", "a moveTo", commands[0]?.type);
    const attributes = {
      w: length("width", width),
      h: length("height", height),
      fill: fillMode === "norm" ? undefined : fillMode,
      stroke: stroke === false ? 0 : undefined,
    };
    return createElement("a:path", attributes, commands.map(commandElement));
  });
  const geometry = parseIndented(EMPTY_GEOMETRY);
  geometry.append(createElement("a:pathLst", {}, elements));
  return geometry;
}

function checkList(name: string, list: readonly unknown[]): void {
  checkObjects(name, list);
  if (list.length === 0) throw invalidValue(name, "an array of at least one object", list);
}

function length(name: string, value: number): string {
  return points.format(value, name, simpleType("a:ST_Coordinate32"));
}

function commandElement(command: PathCommand): XmlElement {
  const point = (x: number, y: number): XmlElement =>
    createElement("a:pt", { x: length("x", x), y: length("y", y) });
  const angle = (name: string, value: number): string =>
    degrees.format(value, name, simpleType("a:ST_Angle"));
  checkOneOf("A command's type", command.type, [
    "moveTo",
    "lineTo",
    "quadraticTo",
    "cubicTo",
    "arcTo",
    "close",
  ]);
  switch (command.type) {
    case "moveTo":
      return createElement("a:moveTo", {}, [point(command.x, command.y)]);
    case "lineTo":
      return createElement("a:lnTo", {}, [point(command.x, command.y)]);
    case "quadraticTo":
      return createElement("a:quadBezTo", {}, [point(command.x1, command.y1), point(command.x, command.y)]);
    case "cubicTo":
      return createElement("a:cubicBezTo", {}, [
        point(command.x1, command.y1),
        point(command.x2, command.y2),
        point(command.x, command.y),
      ]);
    case "arcTo":
      checkNumber("radiusX", command.radiusX, 0);
      checkNumber("radiusY", command.radiusY, 0);
      return createElement("a:arcTo", {
        wR: length("radiusX", command.radiusX),
        hR: length("radiusY", command.radiusY),
        stAng: angle("startAngle", command.startAngle),
        swAng: angle("sweepAngle", command.sweepAngle),
      });
    case "close":
      return createElement("a:close");
  }
}
