import { ShapeFrame, type ShapeType } from "@deckwright/dml";
import type { Point } from "./placement.ts";

/** One end of a connector, with the direction in which it leaves its shape if it has one. */
export interface Terminal {
  readonly point: Point;
  readonly direction?: Point;
}

export interface Route {
  readonly frame: ShapeFrame;
  /** Where the middle stretch of a three-part connector lies, in 100,000ths of the way; `undefined` for halfway. */
  readonly bend: number | undefined;
}

const WHOLE = 100_000;
/** How far a connector runs clear of its shapes before it turns back, in points. */
const CLEARANCE = 18;
/** A bend is a share of the frame's width, so a frame with a bend beyond it cannot be of no width. */
const LEAST_RUN = 0.1;

const isVertical = ({ x, y }: Point): boolean => Math.abs(y) > Math.abs(x);

/**
 * The frame whose corners are two ends. A connector runs from its frame's top left to the bottom right, and an
 * elbow leaves horizontally; flips and a quarter turn give every other course.
 */
export function route(start: Terminal, end: Terminal, shapeType: ShapeType, bend: number | undefined): Route {
  const [dx, dy] = [end.point.x - start.point.x, end.point.y - start.point.y];
  const elbows = Number(/^(?:bent|curved)Connector(\d)$/.exec(shapeType ?? "")?.[1] ?? 0);
  // An even number of parts ends across the way that it began.
  const fromEnd = end.direction !== undefined && isVertical(end.direction) === (elbows % 2 === 1);
  const leavesVertically =
    elbows > 0 && (start.direction === undefined ? fromEnd : isVertical(start.direction));
  const along = ({ x, y }: Point): number => (leavesVertically ? y : x);

  let run = along({ x: dx, y: dy });
  let newBend = bend !== undefined && bend > 0 && bend < WHOLE ? bend : undefined;
  if (elbows === 3 && start.direction !== undefined && end.direction !== undefined) {
    const heading = Math.sign(along(start.direction));
    if (isVertical(end.direction) !== leavesVertically) {
      newBend = WHOLE;
    } else if (Math.sign(along(end.direction)) === heading) {
      if (Math.abs(run) < LEAST_RUN) run = run < 0 ? -LEAST_RUN : LEAST_RUN;
      newBend = Math.round((WHOLE * heading * (Math.max(0, heading * run) + CLEARANCE)) / run);
    }
  }

  const [width, height] = [Math.abs(run), Math.abs(leavesVertically ? dx : dy)];
  const [x, y] = [start.point.x + dx / 2 - width / 2, start.point.y + dy / 2 - height / 2];
  const flag = (isSet: boolean): true | undefined => (isSet ? true : undefined);
  const isLeftward = dx < -1e-6;
  if (!leavesVertically)
    return { frame: new ShapeFrame(x, y, width, height, flag(run < -1e-6), flag(dy < -1e-6)), bend: newBend };
  const frame =
    run > 0 && isLeftward
      ? new ShapeFrame(x, y, width, height, undefined, undefined, 90)
      : new ShapeFrame(x, y, width, height, flag(run > 0), flag(isLeftward), 270);
  return { frame, bend: newBend };
}
