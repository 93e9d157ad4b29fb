import { Collection } from "@deckwright/opc";
import { checkOneOf, checkString } from "@deckwright/opc/internal";
import { PlaceholderType } from "../enums.generated.ts";
import type { BaseSlide } from "../slides/base-slide.ts";
import type { AnyShape } from "./shape.ts";

const TYPES = Object.values(PlaceholderType);

/** The shapes of a slide that are placeholders. */
export class PlaceholderCollection extends Collection<AnyShape> {
  readonly #slide: BaseSlide;

  /** @internal */
  constructor(slide: BaseSlide) {
    super();
    this.#slide = slide;
  }

  /** The first placeholder of a type. */
  findByType(type: PlaceholderType): AnyShape | undefined {
    checkOneOf("type", type, TYPES);
    return this.items().find(({ placeholder }) => placeholder?.type === type);
  }

  /** The placeholder with this `placeholder.index`, which is not its position in this list. */
  findByIndex(index: number): AnyShape | undefined {
    return this.items().find(({ placeholder }) => placeholder?.index === index);
  }

  /** The first placeholder that has this name, on the slide or else on its layout. */
  findByName(name: string): AnyShape | undefined {
    checkString("name", name);
    const { host, template } = this.#slide;
    const model = (): unknown => template?.placeholders.items().find((shape) => shape.name === name)?.element;
    return (
      this.items().find((shape) => shape.name === name) ??
      this.items().find(({ element }) => host.inheritedShapes(element).some((each) => each === model()))
    );
  }

  /** @internal */
  items(): readonly AnyShape[] {
    return this.#slide.shapes.items().filter(({ placeholder }) => placeholder !== undefined);
  }

  /** @internal */
  override isGone({ element }: AnyShape): boolean {
    return element.isDiscarded;
  }
}
