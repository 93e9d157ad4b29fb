import type { PathSegment, Rectangle } from "@deckwright/slides";
import type { FontLibrary } from "../fonts/library.ts";
import type { Pixels } from "../images/bitmap.ts";
import { encodePng } from "../images/png.ts";
import { compose, onto, type Point, scaleOf, scaling } from "../scene/matrix.ts";
import { rectangle, transformPath } from "../scene/paths.ts";
import { sized } from "../scene/rectangles.ts";
import { BLACK, type Paint, type Path, type SceneNode, solid, type Stroke, WHITE } from "../scene/scene.ts";
import { initialState, mappingOf, NULL_PEN, type State } from "./state.ts";
import { layOutString } from "./text.ts";

/** In pen widths, by the low bits of a pen's style. */
const DASHES: readonly (readonly number[] | undefined)[] = [
  undefined,
  [6, 2],
  [1, 1],
  [4, 2, 1, 2],
  [4, 2, 1, 2, 1, 2],
];
const [CAPS, JOINS] = [
  ["round", "square", "butt"],
  ["round", "bevel", "miter"],
] as const;
const RASTER = {
  patternCopy: 0xf0,
  blackness: 0x00,
  whiteness: 0xff,
  and: 0x88,
  or: 0xee,
  invert: 0x66,
} as const;
const MOST_CLIPS = 32;

/** Turns GDI's drawing calls into nodes, in the coordinates of the device. */
export class Device {
  state: State = initialState();

  isIncomplete: boolean = false;
  /** While this is set, shapes are added to it and not drawn. */
  bracket: PathSegment[] | undefined;
  readonly #fonts: FontLibrary;
  readonly #saved: State[] = [];
  readonly #stretches: { readonly clips: readonly Path[]; readonly nodes: SceneNode[] }[] = [];

  constructor(fonts: FontLibrary) {
    this.#fonts = fonts;
  }

  get nodes(): SceneNode[] {
    return this.#stretches.flatMap(({ clips, nodes }) =>
      clips.reduce<SceneNode[]>((children, clip) => [{ kind: "group", clip, children }], nodes),
    );
  }

  save(): void {
    this.#saved.push({ ...this.state });
  }

  /** @param level From the latest if negative, and else from 1 for the first. */
  restore(level: number): void {
    this.state = this.#saved.splice(level < 0 ? level : level - 1)[0] ?? this.state;
  }

  mapped(path: Path): PathSegment[] {
    return transformPath(mappingOf(this.state), path);
  }

  /** Draws a path in logical units with the pen and, if it is closed, the brush. */
  shape(path: Path, isFilled: boolean): void {
    if (this.bracket === undefined) this.paint(this.mapped(path), isFilled, true);
    else for (const segment of this.mapped(path)) this.bracket.push(segment);
  }

  /** Draws on from the current position. */
  continue(segments: Path, end: Point): void {
    const isJoined = this.bracket !== undefined && this.bracket.length > 0;
    this.shape(isJoined ? segments : [{ type: "moveTo", ...this.state.position }, ...segments], false);
    this.state.position = end;
  }

  paint(path: Path, isFilled: boolean, isStroked: boolean): void {
    const [fill, stroke] = [isFilled ? this.state.brush : undefined, isStroked ? this.#stroke() : undefined];
    if ((fill ?? stroke) && !this.state.isIdle)
      this.#add([{ kind: "path", path, fill, stroke, nonZero: this.state.nonZero }]);
  }

  fill(box: Rectangle, fill: Paint | undefined): void {
    if (fill !== undefined) this.#add([{ kind: "path", path: this.mapped(rectangle(box)), fill }]);
  }

  /** A raster operation that has no source. */
  fillBy(box: Rectangle, operation: number): void {
    const paints = {
      [RASTER.patternCopy]: this.state.brush,
      [RASTER.blackness]: solid(BLACK),
      [RASTER.whiteness]: solid(WHITE),
    };
    this.fill(box, (paints as Partial<Record<number, Paint>>)[(operation >> 16) & 0xff]);
  }

  /** Narrows what shows to a path on the device. */
  clip(path: Path): void {
    this.state.clips = [...this.state.clips.slice(-MOST_CLIPS), path];
  }

  excludeFromClip(box: Rectangle): void {
    this.clip([...rectangle({ x: -1e5, y: -1e5, width: 2e5, height: 2e5 }), ...this.mapped(rectangle(box))]);
  }

  /** @param source The part of the pixels that goes into the box, from their top left. */
  image(pixels: Pixels, source: Rectangle, box: Rectangle, operation: number): void {
    if (source.width === 0 || source.height === 0) return;
    // Icons are drawn as a mask that is ANDed and a picture that is ORed, where white and black change nothing.
    const unchanging = { [RASTER.and]: 255, [RASTER.or]: 0, [RASTER.invert]: 0 }[(operation >> 16) & 0xff];
    const { data } = pixels;
    if (unchanging !== undefined)
      for (let at = 0; at < data.length; at += 4)
        if (data[at] === unchanging && data[at + 1] === unchanging && data[at + 2] === unchanging)
          data[at + 3] = 0;
    const transform = compose(mappingOf(this.state), onto(box), scaling(1 / source.width, 1 / source.height));
    const whole = { x: -source.x, y: -source.y, width: pixels.width, height: pixels.height };
    this.#add([
      {
        kind: "group",
        transform,
        clip: rectangle(sized(source)),
        children: [{ kind: "image", bitmap: encodePng(pixels), box: whole }],
      },
    ]);
  }

  /** @param advances For each character, in logical units. */
  text(text: string, at: Point, advances: readonly number[]): void {
    this.#add(layOutString(text, at, advances, this.state, this.#fonts));
  }

  #stroke(): Stroke | undefined {
    const { style, width: logical, color } = this.state.pen;
    if ((style & 15) === NULL_PEN) return undefined;
    const width = Math.max(logical * scaleOf(mappingOf(this.state)), 1);
    const dashes = DASHES[style & 15]?.map((length) => length * width);
    return {
      paint: solid(color),
      width,
      dashes,
      cap: dashes ? "butt" : CAPS[(style >> 8) & 3],
      join: JOINS[(style >> 12) & 3],
    };
  }

  #add(nodes: SceneNode[]): void {
    const { clips } = this.state;
    const last = this.#stretches.at(-1);
    if (last?.clips === clips) last.nodes.push(...nodes);
    else this.#stretches.push({ clips, nodes });
  }
}
