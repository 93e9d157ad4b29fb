import { createElement, type XmlElement } from "@deckwright/opc";
import { derivedFrom, parseNumber, partOf } from "@deckwright/opc/internal";
import { colorIn } from "../color/resolve.ts";
import type { DrawingHost } from "../host.ts";

const FIRST_BACKGROUND_FILL = 1001;

/** The theme's fill, line or effect style that a reference such as `a:fillRef` picks, in the reference's colour. */
export function referencedStyle(
  reference: XmlElement | undefined,
  host: DrawingHost,
): XmlElement | undefined {
  if (reference === undefined) return undefined;
  const index = parseNumber(reference.getAttribute("idx")) ?? 0;
  const isFill = reference.localName === "fillRef" || reference.localName === "bgRef";
  if (isFill && (index === 0 || index === FIRST_BACKGROUND_FILL - 1)) return createElement("a:noFill");

  const isBackground = isFill && index >= FIRST_BACKGROUND_FILL;
  const list = isFill
    ? isBackground
      ? "a:bgFillStyleLst"
      : "a:fillStyleLst"
    : reference.localName === "lnRef"
      ? "a:lnStyleLst"
      : "a:effectStyleLst";
  const styles = host.scheme("a:fmtScheme")?.child(list)?.children();
  const style = styles?.[index - (isBackground ? FIRST_BACKGROUND_FILL : 1)]?.clone();
  const color = colorIn(reference);
  for (const placeholder of style?.descendants("a:schemeClr") ?? []) {
    if (color === undefined || placeholder.getAttribute("val") !== "phClr") continue;
    const filled = color.clone();
    for (const transform of placeholder.children()) filled.append(transform);
    placeholder.parent?.insertBefore(filled, placeholder);
    placeholder.remove();
  }
  return style;
}

/** A layer of properties computed from the theme, whose pictures belong to the theme's part. */
export function themeLayer(
  name: string,
  children: readonly (XmlElement | undefined)[],
  host: DrawingHost,
): XmlElement {
  const scheme = host.scheme("a:fmtScheme");
  return derivedFrom(
    scheme && partOf(scheme),
    createElement(
      name,
      {},
      children.filter((child) => child !== undefined),
    ),
  );
}

/** A shape's `style` as shape properties. */
export function shapeStyleLayer(style: XmlElement, host: DrawingHost): XmlElement {
  const effects = referencedStyle(style.child("a:effectRef"), host)?.children() ?? [];
  return themeLayer(
    "a:spPr",
    [
      referencedStyle(style.child("a:fillRef"), host),
      referencedStyle(style.child("a:lnRef"), host),
      ...effects,
    ],
    host,
  );
}

/** The font and colour of a style as run properties. */
export function fontLayer(fontReference: XmlElement | undefined, color: XmlElement | undefined): XmlElement {
  const layer = createElement("a:defRPr");
  if (color !== undefined) layer.append(createElement("a:solidFill", {}, [color.clone()]));
  const index = fontReference?.getAttribute("idx");
  if (index !== "major" && index !== "minor") return layer;
  const set = index === "major" ? "+mj" : "+mn";
  for (const [name, script] of [
    ["a:latin", "lt"],
    ["a:ea", "ea"],
    ["a:cs", "cs"],
  ] as const) {
    layer.append(createElement(name, { typeface: `${set}-${script}` }));
  }
  return layer;
}
