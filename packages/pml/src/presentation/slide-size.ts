import { SizeF } from "@deckwright/dml";
import { checkInstance, checkOneOf, points, type Slot } from "@deckwright/opc/internal";
import type { PresentationDocument } from "./document.ts";
import { fitScale, prepareScaling } from "./scaling.ts";

/** What becomes of the content when slides change their size. It always keeps its proportions. */
export const SlideSizeScaleType = {
  DO_NOT_SCALE: "doNotScale",
  /** As large as fits, centred. */
  ENSURE_FIT: "ensureFit",
  /** As small as covers the slide, centred. */
  MAXIMIZE: "maximize",
} as const;
export type SlideSizeScaleType = (typeof SlideSizeScaleType)[keyof typeof SlideSizeScaleType];

function readSize(slot: Slot, width: number, height: number): SizeF {
  return new SizeF(slot.read("cx", points) ?? width, slot.read("cy", points) ?? height);
}

function writeSize(slot: Slot, width: number, height: number): void {
  const [cx, cy] = [slot.format("cx", points, width, "width"), slot.format("cy", points, height, "height")];
  slot.ensure().setAttribute("cx", cx);
  slot.ensure().setAttribute("cy", cy);
}

/** The size of all slides (`p:sldSz`). */
export class SlideSize {
  readonly #presentation: PresentationDocument;

  /** @internal */
  constructor(presentation: PresentationDocument) {
    this.#presentation = presentation;
  }

  /** In points; 720 × 540 if the file states none. Assigning does not scale the content. */
  get size(): SizeF {
    return readSize(this.#presentation.slot.child("p:sldSz"), 720, 540);
  }

  set size(value: SizeF) {
    checkInstance("size", value, SizeF);
    this.setSize(value.width, value.height);
  }

  /** Each side is from 72 to 4032 points. */
  setSize(
    width: number,
    height: number,
    scaleType: SlideSizeScaleType = SlideSizeScaleType.DO_NOT_SCALE,
  ): void {
    checkOneOf("scaleType", scaleType, Object.values(SlideSizeScaleType));
    const old = this.size;
    const slot = this.#presentation.slot.child("p:sldSz");
    const scale =
      scaleType === SlideSizeScaleType.DO_NOT_SCALE ? undefined : prepareScaling(this.#presentation);
    writeSize(slot, width, height);
    const { size } = this;
    if (size.width === old.width && size.height === old.height) return;
    // The name of the old size, such as `screen4x3`, no longer holds.
    slot.ensure().setAttribute("type", undefined);
    scale?.(fitScale(old, size, scaleType === SlideSizeScaleType.MAXIMIZE));
  }
}

/** The size of notes pages (`p:notesSz`). */
export class NotesSize {
  readonly #presentation: PresentationDocument;

  /** @internal */
  constructor(presentation: PresentationDocument) {
    this.#presentation = presentation;
  }

  /** In points. */
  get size(): SizeF {
    return readSize(this.#presentation.slot.child("p:notesSz"), 540, 720);
  }

  set size(value: SizeF) {
    checkInstance("size", value, SizeF);
    writeSize(this.#presentation.slot.child("p:notesSz"), value.width, value.height);
  }
}
