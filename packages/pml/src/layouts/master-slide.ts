import { BaseSlide } from "../slides/base-slide.ts";
import { MasterLayoutSlideCollection } from "./layout-collections.ts";

/** The theme, text styles and shapes that a family of layouts shares (`p:sldMaster`). */
export class MasterSlide extends BaseSlide {
  readonly layoutSlides: MasterLayoutSlideCollection = new MasterLayoutSlideCollection(this);
  /** @internal */
  readonly template: undefined = undefined;

  get slideId(): number | undefined {
    const id = this.presentation.masters.entryOf(this)?.getAttribute("id");
    return id === undefined ? undefined : Number(id);
  }
}
