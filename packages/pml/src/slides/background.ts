import {
  Color,
  ColorFormat,
  EffectFormat,
  type EffectiveEffects,
  type EffectiveFill,
  FillFormat,
  FillType,
} from "@deckwright/dml";
import {
  effectiveEffects,
  effectiveFill,
  referencedStyle,
  solidFill,
  themeLayer,
} from "@deckwright/dml/internal";
import { FormatView } from "@deckwright/opc";
import { checkInteger, choice, defineStarters, integer, nested } from "@deckwright/opc/internal";
import { BackgroundType } from "../enums.generated.ts";
import type { BaseSlide } from "./base-slide.ts";

defineStarters(
  '<p:bgPr><a:solidFill><a:schemeClr val="bg1"/></a:solidFill><a:effectLst/></p:bgPr>',
  '<p:bgRef idx="1001"><a:schemeClr val="bg1"/></p:bgRef>',
);

/** The indexes of a theme's background fills start above this. */
const BACKGROUND_FILLS = 1000;

/** The schema lets a background take the fill of its group, but Office does not. */
class BackgroundFillFormat extends FillFormat {
  @choice<FillType>({ ...FillType, GROUP: undefined }) declare fillType: FillType;
}

/** A background as it is shown. */
export interface EffectiveBackground {
  readonly fillFormat: EffectiveFill;
  readonly effectFormat: EffectiveEffects;
}

/**
 * What lies behind a slide's shapes (`p:bg`). With no `type`, that of its layout or master shows.
 *
 * @example
 * slide.background.fillFormat.solidFillColor.color = "midnightblue";
 */
export class Background extends FormatView {
  @choice(BackgroundType, "p") declare type: BackgroundType;
  /** Assigning to any member gives the slide a background of its own. */
  @nested("p:bgPr", BackgroundFillFormat) declare readonly fillFormat: FillFormat;
  @nested("p:bgPr", EffectFormat) declare readonly effectFormat: EffectFormat;
  /** The colour of a themed background. */
  @nested("p:bgRef", ColorFormat) declare readonly styleColor: ColorFormat;
  readonly #slide: BaseSlide;

  /** @internal */
  constructor(slide: BaseSlide) {
    super(slide.slot.child("p:cSld").child("p:bg"));
    this.#slide = slide;
  }

  /** Which of the theme's background fills shows, from 1; 0 is none. */
  get styleIndex(): number | undefined {
    const index = this.slot.child("p:bgRef").read("idx", integer);
    return index === undefined ? undefined : Math.max(index - BACKGROUND_FILLS, 0);
  }

  set styleIndex(value: number | undefined) {
    if (value !== undefined) checkInteger("styleIndex", value, 0, 999);
    this.slot
      .child("p:bgRef")
      .write("idx", integer, value === undefined ? undefined : value + BACKGROUND_FILLS, "styleIndex");
  }

  /** The background of the slide, or else of its layout or master. */
  getEffective(): EffectiveBackground {
    const { host, lineage } = this.#slide;
    const stated = lineage.map(({ element }) => element.find("p:cSld", "p:bg")?.child()).find(Boolean);
    const layers = [
      stated?.name === "p:bgPr" ? stated : themeLayer("a:spPr", [referencedStyle(stated, host)], host),
    ];
    return Object.freeze({
      fillFormat: effectiveFill(layers, host) ?? solidFill(Color.white),
      effectFormat: effectiveEffects(layers, host),
    });
  }
}
