import { type AnyShape, type BaseSlide, Slide } from "@deckwright/slides";
import { FontLibrary } from "../fonts/library.ts";
import { Gallery } from "../images/gallery.ts";
import type { RenderOptions } from "../options.ts";
import { rectangle } from "../scene/paths.ts";
import { sized } from "../scene/rectangles.ts";
import { type Scene, type SceneNode, solid, WHITE } from "../scene/scene.ts";
import { messageOf, type RenderWarningCode } from "../warnings.ts";
import type { LayoutContext } from "./context.ts";
import { layOutControls } from "./embedded.ts";
import { layOutBackground } from "./fill.ts";
import { placed } from "./frame.ts";
import { layOutShape } from "./shape.ts";
import { crossedBox } from "./stand-in.ts";

/** What is wrong with a font is wrong everywhere, so it is said once. */
const ONCE_A_DECK: readonly RenderWarningCode[] = ["FONT_SUBSTITUTED", "MISSING_GLYPH"];

/** Turns slides into scenes. The slides of one job share their fonts and pictures. */
export class SlideLayouter {
  readonly #options: RenderOptions;
  readonly #shared: Pick<LayoutContext, "fonts" | "gallery" | "date">;
  readonly #reported = new Set<string>();
  /** The listener is called after layout, so that what it throws is not taken for damage. */
  readonly #reports: (() => void)[] = [];

  constructor(options: RenderOptions) {
    const fonts = FontLibrary.for(options);
    this.#options = options;
    this.#shared = { fonts, gallery: new Gallery(fonts), date: options.date ?? new Date() };
  }

  layOut(slide: Slide): Scene {
    const { width, height } = slide.presentation.slideSize.size;
    const page = sized({ width, height });
    const context = this.contextFor(slide);
    const damaged = (): SceneNode[] => crossedBox(page, "This slide cannot be read", context);
    const children: SceneNode[] = [
      { kind: "path", path: rectangle(page), fill: solid(WHITE) },
      ...guarded(context, () => layOutBackground(context)),
      ...guarded(context, () => inheritedShapes(slide).flatMap((shape) => this.#layOutShape(shape, slide))),
      ...guarded(
        context,
        () => [
          ...slide.shapes.toArray().flatMap((shape) => this.#layOutShape(shape, slide)),
          ...layOutControls(context),
        ],
        damaged,
      ),
    ];
    this.report();
    return { width, height, children };
  }

  contextFor(slide: BaseSlide, shape?: AnyShape): LayoutContext {
    const slideNumber = slide instanceof Slide ? slide.slideNumber : 0;
    return {
      ...this.#shared,
      slide,
      warn: (code, message) => {
        const shapeName = shape?.name;
        const key = ONCE_A_DECK.includes(code) ? message : JSON.stringify([slideNumber, shapeName, message]);
        if (!this.#reported.has(key))
          this.#reports.push(() => this.#options.onWarning?.({ code, slideNumber, shapeName, message }));
        this.#reported.add(key);
      },
    };
  }

  /** Passes on the warnings so far. */
  report(): void {
    for (const report of this.#reports.splice(0)) report();
  }

  #layOutShape(shape: AnyShape, slide: Slide): SceneNode[] {
    const context = this.contextFor(slide, shape);
    return guarded(
      context,
      () => layOutShape(shape, context, (child) => this.#layOutShape(child, slide)),
      () => {
        const frame = shape.getAbsoluteFrame();
        return frame === undefined ? [] : placed(frame, crossedBox(sized(frame), shape.name, context));
      },
    );
  }
}

/** Damage to one thing never costs the rest. */
function guarded(
  context: LayoutContext,
  layOut: () => SceneNode[],
  standIn?: () => SceneNode[],
): SceneNode[] {
  try {
    return layOut();
  } catch (error) {
    context.warn("DAMAGED_CONTENT", messageOf(error));
    return standIn === undefined ? [] : guarded(context, standIn);
  }
}

/** What master and layout put behind a slide. Their placeholders are only patterns. */
function inheritedShapes({ layoutSlide: layout, showMasterShapes }: Slide): AnyShape[] {
  if (layout === undefined || showMasterShapes === false) return [];
  const master = layout.showMasterShapes === false ? undefined : layout.masterSlide;
  return [...(master?.shapes ?? []), ...layout.shapes].filter(({ placeholder }) => placeholder === undefined);
}
