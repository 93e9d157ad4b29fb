import { attribute, flag, token } from "@deckwright/opc/internal";
import { SlideLayoutType } from "../enums.generated.ts";
import { MASTER, relatedPart } from "../part-kinds.ts";
import { BaseSlide } from "../slides/base-slide.ts";
import type { Slide } from "../slides/slide.ts";
import type { MasterSlide } from "./master-slide.ts";

/** An arrangement of placeholders that slides follow (`p:sldLayout`). */
export class LayoutSlide extends BaseSlide {
  /** Whether the master's shapes show. They do unless this is false. */
  @attribute("@showMasterSp", flag) declare showMasterShapes: boolean | undefined;

  get layoutType(): SlideLayoutType {
    return this.slot.read("type", token<SlideLayoutType>()) ?? SlideLayoutType.CUSTOM;
  }

  /** `undefined` only in a damaged file. */
  get masterSlide(): MasterSlide | undefined {
    const part = relatedPart(this.part, MASTER);
    return part && this.presentation.masters.viewOf(part);
  }

  get slideId(): number | undefined {
    const id = this.masterSlide?.layoutSlides.entryOf(this)?.getAttribute("id");
    return id === undefined ? undefined : Number(id);
  }

  /** The slides that follow this layout. */
  getDependingSlides(): Slide[] {
    const { package: file, slides } = this.presentation;
    const users = file
      .relationshipsTo(this.part)
      .flatMap(({ sourcePart }) => (sourcePart && slides.slideOf(sourcePart)) ?? []);
    return [...new Set(users)].sort((first, second) => slides.indexOf(first) - slides.indexOf(second));
  }

  /** @internal */
  get template(): MasterSlide | undefined {
    return this.masterSlide;
  }
}
