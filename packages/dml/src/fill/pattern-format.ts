import { FormatView } from "@deckwright/opc";
import { attribute, defineStarters, nested, tokenOr } from "@deckwright/opc/internal";
import { ColorFormat } from "../color/color-format.ts";
import { PatternStyle } from "../enums.generated.ts";

defineStarters(`
  <a:pattFill prst="pct50">
    <a:fgClr><a:schemeClr val="accent1"/></a:fgClr>
    <a:bgClr><a:schemeClr val="bg1"/></a:bgClr>
  </a:pattFill>`);

/** A two-colour pattern (`a:pattFill`). Assigning to any member makes the fill a pattern. */
export class PatternFormat extends FormatView {
  /** `UNKNOWN` is read for a pattern that the standard lacks, and cannot be assigned. */
  @attribute("@prst", tokenOr(PatternStyle, PatternStyle.UNKNOWN)) declare patternStyle: PatternStyle;
  @nested("a:fgClr", ColorFormat) declare readonly foreColor: ColorFormat;
  @nested("a:bgClr", ColorFormat) declare readonly backColor: ColorFormat;
}
