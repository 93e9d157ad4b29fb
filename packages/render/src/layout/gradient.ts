import type { EffectiveGradient, Rectangle } from "@deckwright/slides";
import { compose, type Matrix, onto, radians, rotation, scaling, translation } from "../scene/matrix.ts";
import { largest } from "../scene/numbers.ts";
import { distance, polygon, rectangle } from "../scene/paths.ts";
import { centerOf, cornersOf, inset, insetByPercent, sized } from "../scene/rectangles.ts";
import { clipped, type Paint, type SceneNode, solid, type Stop } from "../scene/scene.ts";

const UNIT = sized({ width: 1, height: 1 });
/** A level line has no height, and a gradient over it would have no area. */
const LEAST_SIZE = 0.01;

export function gradientPaint(
  gradient: EffectiveGradient,
  area: Rectangle,
  turn: number = 0,
): Paint | undefined {
  const { gradientStops: stops, gradientShape, linearGradientAngle, linearGradientScaled } = gradient;
  if (stops.length < 2) return stops[0] && solid(stops[0].color);
  const box = { ...area, width: Math.max(area.width, LEAST_SIZE), height: Math.max(area.height, LEAST_SIZE) };
  if (gradientShape === "linear") {
    const angle = linearGradientAngle + turn;
    const transform = linearGradientScaled ? compose(onto(box), across(UNIT, angle)) : across(box, angle);
    return { kind: "linear", stops, transform };
  }
  const center = centerOf(focusOf(gradient, box));
  const radius = largest(cornersOf(box).map((corner) => distance(corner, center)));
  const extent = gradientShape === "circle" ? scaling(radius) : scaling(box.width / 2, box.height / 2);
  return { kind: "radial", stops, transform: compose(translation(center.x, center.y), extent) };
}

/** Lays the unit gradient through a box at an angle, so that its ends touch the corners. */
export function across(box: Rectangle, angle: number): Matrix {
  const length =
    Math.abs(box.width * Math.cos(radians(angle))) + Math.abs(box.height * Math.sin(radians(angle)));
  const { x, y } = centerOf(box);
  return compose(translation(x, y), rotation(angle), scaling(length), translation(-0.5, 0));
}

/** Rectangles that grow from the focus: a linear gradient towards each side. */
export function layOutRectangularGradient(gradient: EffectiveGradient, box: Rectangle): SceneNode[] {
  const stops: readonly Stop[] = gradient.gradientStops;
  const focus = focusOf(gradient, box);
  const [left, top] = [box.x - focus.x, box.y - focus.y];
  const [right, bottom] = [left + box.width - focus.width, top + box.height - focus.height];
  const towards = (area: Rectangle, transform: Matrix): SceneNode[] =>
    area.width > 0 && area.height > 0
      ? [{ kind: "path", path: rectangle(area), fill: { kind: "linear", stops, transform } }]
      : [];
  const [[a, b, c, d], [e, f, g, h]] = [cornersOf(box), cornersOf(focus)];
  // The upper and lower gradients lie under the whole box, so that no seam shows along the diagonals.
  return [
    ...towards(box, [0, Math.min(top, -LEAST_SIZE), 1, 0, 0, focus.y]),
    ...towards(inset(box, 0, g.y - box.y, 0, 0), [0, Math.max(bottom, LEAST_SIZE), 1, 0, 0, g.y]),
    ...clipped(polygon([a, e, h, d]), left < 0 ? towards(box, [left, 0, 0, 1, focus.x, 0]) : []),
    ...clipped(polygon([b, c, g, f]), right > 0 ? towards(box, [right, 0, 0, 1, g.x, 0]) : []),
  ];
}

function focusOf({ focus }: EffectiveGradient, box: Rectangle): Rectangle {
  return insetByPercent(box, focus.left, focus.top, focus.right, focus.bottom);
}
