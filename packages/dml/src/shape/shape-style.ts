import { FormatView } from "@deckwright/opc";
import { attribute, integer, nested, token } from "@deckwright/opc/internal";
import { ColorFormat } from "../color/color-format.ts";

/** The theme's styles that a shape falls back on, each in a colour of its choice. An index of 0 picks none. */
export class ShapeStyle extends FormatView {
  @attribute("a:lnRef/@idx", integer) declare lineStyleIndex: number | undefined;
  @nested("a:lnRef", ColorFormat) declare readonly lineColor: ColorFormat;
  @attribute("a:fillRef/@idx", integer) declare fillStyleIndex: number | undefined;
  @nested("a:fillRef", ColorFormat) declare readonly fillColor: ColorFormat;
  @attribute("a:effectRef/@idx", integer) declare effectStyleIndex: number | undefined;
  @nested("a:effectRef", ColorFormat) declare readonly effectColor: ColorFormat;
  @attribute("a:fontRef/@idx", token<"major" | "minor" | "none">()) declare fontCollectionIndex:
    "major" | "minor" | "none" | undefined;
  @nested("a:fontRef", ColorFormat) declare readonly fontColor: ColorFormat;
}
