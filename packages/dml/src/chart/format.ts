import { FormatView } from "@deckwright/opc";
import { defineStarters, integer, nested, token } from "@deckwright/opc/internal";
import { EffectFormat } from "../effects/effect-format.ts";
import { FillFormat } from "../fill/fill-format.ts";
import { LineFormat } from "../line/line-format.ts";
import { ParagraphFormat } from "../text/paragraph-format.ts";
import { PortionFormat } from "../text/portion-format.ts";
import { TextFrameFormat } from "../text/text-frame-format.ts";
import type { MarkerStyleType } from "./enums.generated.ts";
import { setting } from "./settings.ts";

defineStarters(
  "<c:txPr><a:bodyPr/><a:lstStyle/><a:p><a:pPr><a:defRPr/></a:pPr><a:endParaRPr/></a:p></c:txPr>",
);

/** The look of one piece of a chart (`c:spPr`). `getEffective()` on its fill and line knows the automatic colours. */
export class ChartFormat extends FormatView {
  @nested(".", FillFormat) declare readonly fill: FillFormat;
  @nested("a:ln", LineFormat) declare readonly line: LineFormat;
  @nested(".", EffectFormat) declare readonly effect: EffectFormat;
}

/** The look of text that a chart writes itself, such as the labels of an axis (`c:txPr`). */
export class ChartTextFormat extends FormatView {
  @nested("a:p/a:pPr/a:defRPr", PortionFormat) declare readonly portionFormat: PortionFormat;
  @nested("a:p/a:pPr", ParagraphFormat) declare readonly paragraphFormat: ParagraphFormat;
  @nested("a:bodyPr", TextFrameFormat) declare readonly textBlockFormat: TextFrameFormat;
}

/** The symbol at the points of a line, scatter or radar series (`c:marker`). */
export class Marker extends FormatView {
  /** If none is stated, each series gets a symbol of its own. */
  @setting("c:symbol", token<MarkerStyleType>()) declare symbol: MarkerStyleType | undefined;
  /** In points, from 2 to 72. */
  @setting("c:size", integer) declare size: number | undefined;
  @nested("c:spPr", ChartFormat) declare readonly format: ChartFormat;
}
