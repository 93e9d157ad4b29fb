import { FormatView } from "@deckwright/opc";
import { checkBoolean, choice, defineStarters, flag, invalidCall, nested } from "@deckwright/opc/internal";
import { ColorFormat } from "../color/color-format.ts";
import { FillType } from "../enums.generated.ts";
import { hostOf } from "../host.ts";
import { layersOf } from "../inheritance/layers.ts";
import { type EffectiveFill, effectiveFill, NO_FILL } from "./effective-fill.ts";
import { GradientFormat } from "./gradient-format.ts";
import { PatternFormat } from "./pattern-format.ts";
import { PictureFillFormat } from "./picture-fill-format.ts";

defineStarters('<a:solidFill><a:schemeClr val="accent1"/></a:solidFill>');

/** The fill of a line, which can be neither a picture nor its group's. */
export class LineFillFormat extends FormatView {
  /** `undefined` inherits the fill, while `NO_FILL` overrides it. */
  @choice(FillType) declare fillType: FillType;
  /** Assigning a colour makes the fill solid. */
  @nested("a:solidFill", ColorFormat) declare readonly solidFillColor: ColorFormat;
  @nested("a:gradFill", GradientFormat) declare readonly gradientFormat: GradientFormat;
  @nested("a:pattFill", PatternFormat) declare readonly patternFormat: PatternFormat;

  /** Only gradient and picture fills have this. */
  get rotateWithShape(): boolean | undefined {
    return flag.parse(this.slot.chosen(ROTATING_FILLS)?.getAttribute("rotWithShape") ?? "");
  }

  set rotateWithShape(value: boolean | undefined) {
    const fill = this.slot.chosen(ROTATING_FILLS);
    if (value !== undefined) checkBoolean("rotateWithShape", value);
    if (fill !== undefined) this.slot.child(fill.name).write("rotWithShape", flag, value, "rotateWithShape");
    else if (value !== undefined)
      throw invalidCall("rotateWithShape applies to gradient and picture fills; set fillType first");
  }

  /** The fill as it is shown, through placeholders, styles and the theme. */
  getEffective(): EffectiveFill {
    return effectiveFill(layersOf(this.slot), hostOf(this.slot.anchor)) ?? NO_FILL;
  }
}

const ROTATING_FILLS = ["a:gradFill", "a:blipFill"];

/**
 * The fill of a shape, text, cell or background.
 *
 * @example
 * shape.fillFormat.solidFillColor.color = "#1e78c8";
 */
export class FillFormat extends LineFillFormat {
  @nested("a:blipFill", PictureFillFormat) declare readonly pictureFillFormat: PictureFillFormat;
}
