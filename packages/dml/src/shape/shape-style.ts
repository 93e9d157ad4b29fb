import { FormatView } from "@deckwright/opc";
import {
  bindProperty,
  type Codec,
  integer,
  nested,
  type PropertyBinding,
  token,
} from "@deckwright/opc/internal";
import { ColorFormat } from "../color/color-format.ts";

/** A style needs all four references, so an unset one picks nothing, and the style goes with the last. */
function index<Value>(
  name: string,
  codec: Codec<Value>,
  none: NoInfer<Value>,
): PropertyBinding<Value | undefined> {
  return bindProperty<Value | undefined>(
    [],
    (style) => style.child(name).read("idx", codec),
    (style, value, property) => {
      if (value === undefined && style.element === undefined) return;
      style.child(name).write("idx", codec, value === undefined ? none : value, property);
      const isUnused = style.element
        ?.children()
        .every((reference) => /^(0|none)$/.test(reference.getAttribute("idx") ?? ""));
      if (value === undefined && isUnused === true) style.remove();
    },
  );
}

/** The theme's styles that a shape falls back on, each in a colour of its choice. An index of 0 picks none. */
export class ShapeStyle extends FormatView {
  @index("a:lnRef", integer, 0) declare lineStyleIndex: number | undefined;
  @nested("a:lnRef", ColorFormat) declare readonly lineColor: ColorFormat;
  @index("a:fillRef", integer, 0) declare fillStyleIndex: number | undefined;
  @nested("a:fillRef", ColorFormat) declare readonly fillColor: ColorFormat;
  @index("a:effectRef", integer, 0) declare effectStyleIndex: number | undefined;
  @nested("a:effectRef", ColorFormat) declare readonly effectColor: ColorFormat;
  @index("a:fontRef", token<"major" | "minor" | "none">(), "none") declare fontCollectionIndex:
    "major" | "minor" | "none" | undefined;
  @nested("a:fontRef", ColorFormat) declare readonly fontColor: ColorFormat;
}
