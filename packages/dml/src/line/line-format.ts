import { createElement, FormatView, type XmlElement } from "@deckwright/opc";
import {
  attribute,
  checkNumber,
  checkOneOf,
  choice,
  defineStarters,
  fraction,
  invalidValue,
  nested,
  points,
  Slot,
  token,
} from "@deckwright/opc/internal";
import {
  type LineAlignment,
  type LineArrowheadLength,
  type LineArrowheadStyle,
  type LineArrowheadWidth,
  type LineCapStyle,
  LineDashStyle,
  LineJoinStyle,
  type LineStyle,
} from "../enums.generated.ts";
import { type EffectiveFill, effectiveFill, NO_FILL } from "../fill/effective-fill.ts";
import { LineFillFormat } from "../fill/fill-format.ts";
import { type DrawingHost, hostOf } from "../host.ts";
import { inherit, layersOf, viewsOn } from "../inheritance/layers.ts";

defineStarters("<a:miter/>", '<a:custDash><a:ds d="400000" sp="300000"/></a:custDash>');

/** An outline, border or underline (`a:ln`). */
export class LineFormat extends FormatView {
  @nested(".", LineFillFormat) declare readonly fillFormat: LineFillFormat;
  /** In points. */
  @attribute("@w", points) declare width: number | undefined;
  @attribute("@cmpd", token<LineStyle>()) declare style: LineStyle;
  @attribute("@cap", token<LineCapStyle>()) declare capStyle: LineCapStyle;
  @attribute("@algn", token<LineAlignment>()) declare alignment: LineAlignment;
  @choice(LineJoinStyle) declare joinStyle: LineJoinStyle;
  /** In line widths. Assigning makes the join a mitre. */
  @attribute("a:miter/@lim", fraction) declare miterLimit: number | undefined;
  @attribute("a:headEnd/@type", token<LineArrowheadStyle>()) declare beginArrowheadStyle: LineArrowheadStyle;
  @attribute("a:headEnd/@w", token<LineArrowheadWidth>()) declare beginArrowheadWidth: LineArrowheadWidth;
  @attribute("a:headEnd/@len", token<LineArrowheadLength>())
  declare beginArrowheadLength: LineArrowheadLength;
  @attribute("a:tailEnd/@type", token<LineArrowheadStyle>()) declare endArrowheadStyle: LineArrowheadStyle;
  @attribute("a:tailEnd/@w", token<LineArrowheadWidth>()) declare endArrowheadWidth: LineArrowheadWidth;
  @attribute("a:tailEnd/@len", token<LineArrowheadLength>()) declare endArrowheadLength: LineArrowheadLength;

  get dashStyle(): LineDashStyle {
    if (this.element?.child("a:custDash") !== undefined) return LineDashStyle.CUSTOM;
    return this.slot.child("a:prstDash").read("val", token<LineDashStyle>());
  }

  set dashStyle(value: LineDashStyle) {
    checkOneOf("dashStyle", value, Object.values(LineDashStyle));
    if (value === LineDashStyle.CUSTOM) {
      this.slot.child("a:custDash").ensure();
    } else {
      this.slot.child("a:prstDash").write("val", token<LineDashStyle>(), value, "dashStyle");
      this.slot.child("a:custDash").remove();
    }
  }

  /** Dash, gap, dash, gap and so on, in line widths. */
  get customDashPattern(): readonly number[] | undefined {
    const dashes = this.element?.child("a:custDash")?.children("a:ds");
    return dashes?.flatMap((dash) => ["d", "sp"].map((name) => new Slot(dash).read(name, fraction) ?? 0));
  }

  set customDashPattern(value: readonly number[] | undefined) {
    const slot = this.slot.child("a:custDash");
    if (value === undefined) {
      slot.remove();
      return;
    }
    if (!Array.isArray(value) || value.length === 0 || value.length % 2 !== 0) {
      throw invalidValue("customDashPattern", "pairs of a dash and a gap", value);
    }
    const lengths = Array.from(value, (length: unknown) => {
      checkNumber("customDashPattern", length);
      return slot.child("a:ds").format("d", fraction, length, "customDashPattern");
    });
    const dashes = lengths.flatMap((d, index) =>
      index % 2 === 0 ? createElement("a:ds", { d, sp: lengths[index + 1] }) : [],
    );
    this.slot.insert(createElement("a:custDash", {}, dashes));
  }

  /** Whether nothing about the line is stated here. */
  get isFormatNotDefined(): boolean {
    const { element } = this;
    return (
      element === undefined || (element.child() === undefined && Object.keys(element.attributes).length === 0)
    );
  }

  /** The line as it is shown, through placeholders, styles and the theme. */
  getEffective(): EffectiveLine {
    return effectiveLine(layersOf(this.slot), hostOf(this.slot.anchor));
  }
}

/** A line as it is shown. It is invisible if its fill is `NO_FILL`. */
export interface EffectiveLine {
  readonly fillFormat: EffectiveFill;
  readonly width: number;
  readonly style: NonNullable<LineStyle>;
  readonly capStyle: NonNullable<LineCapStyle>;
  readonly alignment: NonNullable<LineAlignment>;
  readonly dashStyle: NonNullable<LineDashStyle>;
  readonly customDashPattern: readonly number[] | undefined;
  readonly joinStyle: NonNullable<LineJoinStyle>;
  readonly miterLimit: number;
  readonly beginArrowheadStyle: NonNullable<LineArrowheadStyle>;
  readonly beginArrowheadWidth: NonNullable<LineArrowheadWidth>;
  readonly beginArrowheadLength: NonNullable<LineArrowheadLength>;
  readonly endArrowheadStyle: NonNullable<LineArrowheadStyle>;
  readonly endArrowheadWidth: NonNullable<LineArrowheadWidth>;
  readonly endArrowheadLength: NonNullable<LineArrowheadLength>;
}

const DEFAULTS: Omit<EffectiveLine, "fillFormat"> = {
  width: 0.75,
  style: "sng",
  capStyle: "flat",
  alignment: "ctr",
  dashStyle: "solid",
  customDashPattern: undefined,
  joinStyle: "round",
  miterLimit: 8,
  beginArrowheadStyle: "none",
  beginArrowheadWidth: "med",
  beginArrowheadLength: "med",
  endArrowheadStyle: "none",
  endArrowheadWidth: "med",
  endArrowheadLength: "med",
};

export function effectiveLine(layers: readonly XmlElement[], host: DrawingHost): EffectiveLine {
  const line = inherit(viewsOn(layers, LineFormat), DEFAULTS);
  return Object.freeze({
    ...line,
    customDashPattern: line.dashStyle === LineDashStyle.CUSTOM ? line.customDashPattern : undefined,
    fillFormat: effectiveFill(layers, host) ?? NO_FILL,
  });
}
