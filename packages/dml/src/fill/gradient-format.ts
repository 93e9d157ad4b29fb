import { createElement, FormatView } from "@deckwright/opc";
import {
  attribute,
  bearing,
  bindProperty,
  checkOneOf,
  type Codec,
  defineStarters,
  flag,
  nested,
  percent,
  type PropertyBinding,
  type Slot,
  token,
} from "@deckwright/opc/internal";
import { GradientShape, type TileFlip } from "../enums.generated.ts";
import { GradientStopCollection, STARTING_STOPS } from "./gradient-stops.ts";

defineStarters(`<a:gradFill>${STARTING_STOPS}<a:lin ang="5400000"/></a:gradFill>`, "<a:lin/>");

/** Where a radial or rectangular gradient starts. The corners are top left, top right, bottom left and bottom right. */
export const GradientDirection = {
  NOT_DEFINED: undefined,
  FROM_CORNER1: "fromCorner1",
  FROM_CORNER2: "fromCorner2",
  FROM_CORNER3: "fromCorner3",
  FROM_CORNER4: "fromCorner4",
  FROM_CENTER: "fromCenter",
} as const;
export type GradientDirection = (typeof GradientDirection)[keyof typeof GradientDirection];

/** Each direction's starting point, in percent of the width and height. */
const ORIGINS = new Map<GradientDirection, readonly [x: number, y: number]>([
  [GradientDirection.FROM_CORNER1, [0, 0]],
  [GradientDirection.FROM_CORNER2, [100, 0]],
  [GradientDirection.FROM_CORNER3, [0, 100]],
  [GradientDirection.FROM_CORNER4, [100, 100]],
  [GradientDirection.FROM_CENTER, [50, 50]],
]);

/** Changes the kind of a gradient. The tile of one that starts in a corner would shift any other. */
function reshape(gradient: Slot, change: () => void): void {
  const focusOf = (): unknown => gradient.element?.find("a:path", "a:fillToRect");
  const focus = focusOf();
  change();
  if (focus !== focusOf()) gradient.child("a:tileRect").remove();
}

function linear<Value>(name: string, codec: Codec<Value>): PropertyBinding<Value | undefined> {
  return bindProperty<Value | undefined>(
    [],
    (slot) => slot.child("a:lin").read(name, codec),
    (slot, value, property) => reshape(slot, () => slot.child("a:lin").write(name, codec, value, property)),
  );
}

/** A gradient (`a:gradFill`). Assigning to any member makes the fill a gradient. */
export class GradientFormat extends FormatView {
  @nested("a:gsLst", GradientStopCollection) declare readonly gradientStops: GradientStopCollection;
  /** In degrees, clockwise from left-to-right. Assigning makes the gradient linear. */
  @linear("ang", bearing) declare linearGradientAngle: number | undefined;
  /** Whether the angle stretches with the shape. */
  @linear("scaled", flag) declare linearGradientScaled: boolean | undefined;
  @attribute("@flip", token<TileFlip>()) declare tileFlip: TileFlip;

  get gradientShape(): GradientShape {
    if (this.element?.child("a:lin") !== undefined) return GradientShape.LINEAR;
    return this.slot.child("a:path").read("path", token<GradientShape>());
  }

  set gradientShape(value: GradientShape) {
    checkOneOf("gradientShape", value, Object.values(GradientShape));
    const path = this.slot.child("a:path");
    if (value === undefined) {
      reshape(this.slot, () => path.remove());
      this.slot.child("a:lin").remove();
    } else if (value === GradientShape.LINEAR) {
      reshape(this.slot, () => this.slot.child("a:lin").ensure());
    } else {
      if (path.element === undefined) this.gradientDirection = GradientDirection.FROM_CENTER;
      path.ensure().setAttribute("path", value);
    }
  }

  /** Assigning makes a linear gradient radial. */
  get gradientDirection(): GradientDirection {
    const focus = this.slot.child("a:path").child("a:fillToRect");
    const [left, top, right, bottom] = ["l", "t", "r", "b"].map((side) => focus.read(side, percent) ?? 0);
    return [...ORIGINS].find(
      ([, [x, y]]) => left === x && top === y && right === 100 - x && bottom === 100 - y,
    )?.[0];
  }

  set gradientDirection(value: GradientDirection) {
    checkOneOf("gradientDirection", value, Object.values(GradientDirection));
    const path = this.slot.child("a:path");
    const origin = ORIGINS.get(value);
    if (origin === undefined) {
      reshape(this.slot, () => path.child("a:fillToRect").remove());
      return;
    }
    const [x, y] = origin;
    path.insert(
      createElement("a:fillToRect", { l: x * 1000, t: y * 1000, r: (100 - x) * 1000, b: (100 - y) * 1000 }),
    );
    // PowerPoint centres a tile of twice the shape's size on a corner, so that the gradient spans the shape.
    const outset = (isAtSide: boolean): number | undefined => (isAtSide ? -100_000 : undefined);
    const tile = { l: outset(x === 0), t: outset(y === 0), r: outset(x === 100), b: outset(y === 100) };
    if (value === GradientDirection.FROM_CENTER) this.slot.child("a:tileRect").remove();
    else this.slot.insert(createElement("a:tileRect", tile));
    if (path.element?.getAttribute("path") === undefined)
      path.ensure().setAttribute("path", GradientShape.RADIAL);
  }
}
