// Windows metafiles, as [MS-WMF] defines them. Offsets count from a record's parameters, which are mostly in reverse order.

import type { Rectangle } from "@deckwright/slides";
import { decodeDib } from "../images/dib.ts";
import type { Point } from "../scene/matrix.ts";
import { ellipse, polygon, polyline, rectangle } from "../scene/paths.ts";
import { around } from "../scene/rectangles.ts";
import { solid } from "../scene/scene.ts";
import type { Device } from "./device.ts";
import { Fields, partOfEllipse, roundedRectangle } from "./shapes.ts";
import { brushOf, colorAt, fontAt, type GdiObject, patternBrushOf } from "./state.ts";
import { decodeString } from "./text.ts";

// prettier-ignore
const META = {
  endOfFile: 0, saveDc: 0x001e, createPalette: 0x00f7, setRop2: 0x0104, setPolyFillMode: 0x0106, restoreDc: 0x0127,
  selectObject: 0x012d, setTextAlign: 0x012e, dibCreatePatternBrush: 0x0142, deleteObject: 0x01f0, createPatternBrush: 0x01f9,
  setBkColor: 0x0201, setTextColor: 0x0209, setWindowOrg: 0x020b, setWindowExt: 0x020c, lineTo: 0x0213, moveTo: 0x0214,
  createPen: 0x02fa, createFont: 0x02fb, createBrush: 0x02fc, polygon: 0x0324, polyline: 0x0325, excludeClipRect: 0x0415,
  intersectClipRect: 0x0416, ellipse: 0x0418, rectangle: 0x041b, textOut: 0x0521, polyPolygon: 0x0538, roundRect: 0x061c,
  patBlt: 0x061d, createRegion: 0x06ff, arc: 0x0817, pie: 0x081a, chord: 0x0830, dibBitBlt: 0x0940, extTextOut: 0x0a32,
  dibStretchBlt: 0x0b41, stretchDib: 0x0f43,
} as const;

/** Records that draw, and that we do not follow. */
const UNSUPPORTED = [0x012a, 0x012b, 0x0228, 0x0419, 0x0429, 0x0548, 0x0922, 0x0b23, 0x0d33];
const PLACEABLE = 0x9ac6cdd7;
const [PLACEABLE_HEADER, HEADER] = [22, 18];
const [NO_OPERATION, OPAQUE, CLIPPED] = [11, 2, 4];
/** The window is stretched over a square of this side, whatever its extent. */
const SIDE = 1000;

const reversedPoint = (fields: Fields, at: number): Point => ({
  x: fields.number(at + 2),
  y: fields.number(at),
});
const reversedBox = (fields: Fields, at: number): Rectangle =>
  around([reversedPoint(fields, at), reversedPoint(fields, at + 4)]);
const sizeAndCorner = (fields: Fields, at: number): Rectangle => ({
  ...reversedPoint(fields, at + 4),
  width: fields.number(at + 2),
  height: fields.number(at),
});

/** Draws a file, and returns the rectangle of the device that is the picture. */
export function playWmf(file: Buffer, device: Device, aspect: number): Rectangle {
  const isPlaceable = file.readUInt32LE(0) === PLACEABLE;
  const frame = { x: 0, y: 0, width: SIDE * aspect, height: SIDE };
  const window = isPlaceable ? new Fields(file, 2).box(6) : frame;
  Object.assign(device.state, {
    fixedScale: undefined,
    windowOrigin: window,
    windowExtent: { x: window.width, y: window.height },
    viewportExtent: { x: frame.width, y: SIDE },
  });
  const objects: (GdiObject | undefined)[] = [];
  for (let at = HEADER + (isPlaceable ? PLACEABLE_HEADER : 0); at + 6 <= file.length;) {
    const [end, type] = [at + 2 * Math.max(file.readUInt32LE(at), 3), file.readUInt16LE(at + 4)];
    if (type === META.endOfFile) break;
    const fields = new Fields(file.subarray(at + 6, end), 2);
    const created = objectOf(type, fields);
    // A new object takes the lowest free number.
    if (created !== undefined)
      objects[objects.includes(undefined) ? objects.indexOf(undefined) : objects.length] = created;
    else if (type === META.selectObject) Object.assign(device.state, objects[fields.number(0)]);
    else if (type === META.deleteObject) objects[fields.number(0)] = undefined;
    else if (UNSUPPORTED.includes(type)) device.isIncomplete = true;
    else for (const step of [setState, drawShape, drawBitmap, drawText]) step(type, fields, device);
    at = end;
  }
  return frame;
}

function objectOf(type: number, fields: Fields): GdiObject | undefined {
  const { record } = fields;
  if (type === META.createPen)
    return { pen: { style: fields.number(0), width: fields.number(2), color: colorAt(record, 6) } };
  if (type === META.createBrush) return brushOf(fields.number(0), colorAt(record, 2));
  if (type === META.createFont) return fontAt(record, 0, 2);
  if (type === META.dibCreatePatternBrush) return patternBrushOf(decodeDib(record.subarray(4)));
  return type === META.createPalette || type === META.createRegion || type === META.createPatternBrush
    ? {}
    : undefined;
}

function setState(type: number, fields: Fields, device: Device): void {
  const { state } = device;
  if (type === META.setWindowOrg) state.windowOrigin = reversedPoint(fields, 0);
  else if (type === META.setWindowExt) state.windowExtent = reversedPoint(fields, 0);
  else if (type === META.setPolyFillMode) state.nonZero = fields.number(0) === 2;
  else if (type === META.setRop2) state.isIdle = fields.number(0) === NO_OPERATION;
  else if (type === META.setTextAlign) state.textAlignment = fields.number(0);
  else if (type === META.setTextColor) state.textColor = colorAt(fields.record, 0);
  else if (type === META.setBkColor) state.backgroundColor = colorAt(fields.record, 0);
  else if (type === META.moveTo) state.position = reversedPoint(fields, 0);
  else if (type === META.saveDc) device.save();
  else if (type === META.restoreDc) device.restore(fields.number(0));
  else if (type === META.intersectClipRect) device.clip(device.mapped(rectangle(reversedBox(fields, 0))));
  else if (type === META.excludeClipRect) device.excludeFromClip(reversedBox(fields, 0));
}

function drawShape(type: number, fields: Fields, device: Device): void {
  const part = (["arc", "chord", "pie"] as const).find((name) => META[name] === type);
  if (part !== undefined)
    device.shape(
      partOfEllipse(part, reversedBox(fields, 8), reversedPoint(fields, 4), reversedPoint(fields, 0)),
      part !== "arc",
    );
  else if (type === META.lineTo)
    device.continue([{ type: "lineTo", ...reversedPoint(fields, 0) }], reversedPoint(fields, 0));
  else if (type === META.polygon) device.shape(polygon(fields.points(2, fields.number(0))), true);
  else if (type === META.polyline) device.shape(polyline(fields.points(2, fields.number(0))), false);
  else if (type === META.polyPolygon)
    device.shape(
      fields.polygons(2 + 2 * fields.number(0), fields.numbers(2, fields.number(0))).flatMap(polygon),
      true,
    );
  else if (type === META.rectangle) device.shape(rectangle(reversedBox(fields, 0)), true);
  else if (type === META.ellipse) device.shape(ellipse(reversedBox(fields, 0)), true);
  else if (type === META.roundRect)
    device.shape(roundedRectangle(reversedBox(fields, 4), reversedPoint(fields, 0)), true);
}

function drawBitmap(type: number, fields: Fields, device: Device): void {
  const { record } = fields;
  // Where the destination's size and corner start. The bitmap follows them.
  const at = { [META.patBlt]: 4, [META.dibBitBlt]: 8, [META.dibStretchBlt]: 12, [META.stretchDib]: 14 }[type];
  if (at === undefined) return;
  const operation = record.readUInt32LE(0);
  if (record.length <= at + 10) {
    device.fillBy(sizeAndCorner(fields, record.length - 8), operation);
    return;
  }
  const [pixels, box] = [decodeDib(record.subarray(at + 8)), sizeAndCorner(fields, at)];
  const source =
    type === META.dibBitBlt ? { ...box, ...reversedPoint(fields, 4) } : sizeAndCorner(fields, at - 8);
  device.image(
    pixels,
    type === META.stretchDib ? { ...source, y: pixels.height - source.y - source.height } : source,
    box,
    operation,
  );
}

function drawText(type: number, fields: Fields, device: Device): void {
  const stringAt = (at: number, length: number): string =>
    decodeString(fields.record.subarray(at, at + length), device.state);
  const padded = (length: number): number => length + (length % 2);
  if (type === META.textOut)
    device.text(stringAt(2, fields.number(0)), reversedPoint(fields, 2 + padded(fields.number(0))), []);
  if (type !== META.extTextOut) return;
  const [length, options] = [fields.number(4), fields.number(6)];
  const start = options & (OPAQUE | CLIPPED) ? 16 : 8;
  if (options & OPAQUE) device.fill(fields.box(8), solid(device.state.backgroundColor));
  const text = stringAt(start, length);
  const hasAdvances = text.length === length && fields.record.length >= start + padded(length) + 2 * length;
  device.text(
    text,
    reversedPoint(fields, 0),
    hasAdvances ? fields.numbers(start + padded(length), length) : [],
  );
}
