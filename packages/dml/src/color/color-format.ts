import { createElement, FormatView, type XmlElement } from "@deckwright/opc";
import {
  bearing,
  checkInteger,
  checkNumber,
  checkObjects,
  checkOneOf,
  insertChild,
  invalidCall,
  percent,
  text,
  token,
} from "@deckwright/opc/internal";
import { ColorType, PresetColor, SchemeColor } from "../enums.generated.ts";
import { hostOf } from "../host.ts";
import { PRESET_COLOR_ALIASES } from "./aliases.generated.ts";
import { toHsl, toLinear, withinUnit } from "./channels.ts";
import { Color, type ColorInput } from "./color.ts";
import { hexOf, rgbElement } from "./elements.ts";
import { COLOR_ELEMENTS, resolveColor } from "./resolve.ts";
import { type ColorTransform, readTransforms, transformElement } from "./transforms.ts";

export interface Hsl {
  /** In degrees. */
  readonly hue: number;
  /** In percent. */
  readonly saturation: number;
  /** In percent. */
  readonly luminance: number;
}

/**
 * One colour, in any of the six ways that DrawingML states it. Assigning a colour of any kind replaces
 * the old one with its transforms.
 *
 * @example
 * format.schemeColor = SchemeColor.ACCENT1;
 * format.transforms = [{ name: "lumMod", value: 75 }];
 * format.color; // accent 1 of this slide's theme, a quarter darker
 */
export class ColorFormat extends FormatView {
  /** Reads the colour as shown, through theme and transforms. Assigning states it as RGB. */
  get color(): Color | undefined {
    return resolveColor(this.element, hostOf(this.slot.anchor));
  }

  set color(value: ColorInput | undefined) {
    if (value === undefined) this.#unset();
    else this.#stateAsRgb(Color.from(value));
  }

  /** How the colour is stated. Changing to RGB or HSL keeps its look. */
  get colorType(): ColorType {
    return this.slot.chosen(COLOR_ELEMENTS)?.localName as ColorType;
  }

  set colorType(value: ColorType) {
    checkOneOf("colorType", value, Object.values(ColorType));
    if (value === this.colorType) return;
    const color = this.color ?? Color.black;
    const [r, g, b] = [color.r / 255, color.g / 255, color.b / 255];
    if (value === undefined) this.#unset();
    else if (value === ColorType.SCHEME) this.schemeColor = SchemeColor.ACCENT1;
    else if (value === ColorType.PRESET) this.presetColor = PresetColor.BLACK;
    else if (value === ColorType.SYSTEM) this.systemColor = "windowText";
    else if (value === ColorType.RGB) this.color = color;
    else if (value === ColorType.HSL) {
      const [hue, saturation, luminance] = toHsl([r, g, b]);
      this.hsl = { hue: hue * 360, saturation: withinUnit(saturation) * 100, luminance: luminance * 100 };
    } else {
      const linear = (channel: number): number => Math.round(toLinear(channel) * 100_000);
      this.slot.insert(createElement("a:scrgbClr", { r: linear(r), g: linear(g), b: linear(b) }));
    }
    if (color.a < 255 && (value === ColorType.HSL || value === ColorType.RGB_PERCENTAGE)) {
      this.transforms = [{ name: "alpha", value: (color.a / 255) * 100 }];
    }
  }

  get schemeColor(): SchemeColor {
    return this.slot.child("a:schemeClr").read("val", token<SchemeColor>());
  }

  set schemeColor(value: SchemeColor) {
    if (value !== undefined && this.slot.parent?.name === "a:clrScheme") {
      throw invalidCall("schemeColor cannot define a colour of the theme itself; assign color");
    }
    this.#setToken("a:schemeClr", value, "schemeColor");
  }

  get presetColor(): PresetColor {
    const stored = this.slot.child("a:prstClr").read("val", text);
    const isAlias = stored !== undefined && Object.hasOwn(PRESET_COLOR_ALIASES, stored);
    return (isAlias ? PRESET_COLOR_ALIASES[stored] : stored) as PresetColor;
  }

  set presetColor(value: PresetColor) {
    this.#setToken("a:prstClr", value, "presetColor");
  }

  /** A colour of the viewer's desktop, by its token in the standard: `windowText`, `window`, `btnFace` and so on. */
  get systemColor(): string | undefined {
    return this.slot.child("a:sysClr").read("val", text);
  }

  set systemColor(value: string | undefined) {
    this.#setToken("a:sysClr", value, "systemColor");
  }

  /** The colour, if it is stated as HSL. */
  get hsl(): Hsl | undefined {
    const slot = this.slot.child("a:hslClr");
    return (
      slot.element && {
        hue: slot.read("hue", bearing) ?? 0,
        saturation: slot.read("sat", percent) ?? 0,
        luminance: slot.read("lum", percent) ?? 0,
      }
    );
  }

  set hsl(value: Hsl | undefined) {
    if (value === undefined) {
      if (this.colorType === ColorType.HSL) this.#unset();
      return;
    }
    const { hue, saturation, luminance } = { ...value };
    checkNumber("saturation", saturation, 0, 100);
    checkNumber("luminance", luminance, 0, 100);
    const stored = {
      hue: bearing.format(hue, "hue", undefined),
      sat: Math.round(saturation * 1000),
      lum: Math.round(luminance * 1000),
    };
    this.slot.insert(createElement("a:hslClr", stored));
  }

  /** The steps that change the stated colour, in order. Alpha is one of them. */
  get transforms(): readonly ColorTransform[] {
    const color = this.slot.chosen(COLOR_ELEMENTS);
    return color === undefined ? [] : readTransforms(color);
  }

  set transforms(value: readonly ColorTransform[] | undefined) {
    if (value !== undefined) checkObjects("transforms", value);
    const steps = (value ?? []).map(transformElement);
    const color = this.slot.chosen(COLOR_ELEMENTS);
    if (color === undefined && steps.length > 0)
      throw invalidCall("transforms need a colour to change; assign one first");
    for (const old of color?.children() ?? []) old.remove();
    for (const step of steps) color?.append(step);
  }

  /** Red, from 0 to 255. Assigning one channel states the whole colour as RGB. */
  get r(): number | undefined {
    return this.color?.r;
  }

  set r(value: number) {
    this.#setChannel("r", value);
  }

  get g(): number | undefined {
    return this.color?.g;
  }

  set g(value: number) {
    this.#setChannel("g", value);
  }

  get b(): number | undefined {
    return this.color?.b;
  }

  set b(value: number) {
    this.#setChannel("b", value);
  }

  /** Red, from 0 to 1. */
  get floatR(): number | undefined {
    return toFloat(this.r);
  }

  set floatR(value: number) {
    this.r = toByte("floatR", value);
  }

  get floatG(): number | undefined {
    return toFloat(this.g);
  }

  set floatG(value: number) {
    this.g = toByte("floatG", value);
  }

  get floatB(): number | undefined {
    return toFloat(this.b);
  }

  set floatB(value: number) {
    this.b = toByte("floatB", value);
  }

  /** The fill of a new shape is the commonest edit of all, so those shapes share it. */
  #stateAsRgb(color: Color): void {
    const { parent, name } = this.slot;
    if (parent?.name === "p:spPr" && color.a === 255)
      this.slot.editAlike(name, { rgb: hexOf(color) }, stateRgb);
    else this.slot.insert(rgbElement(color));
  }

  #setChannel(channel: "r" | "g" | "b", value: number): void {
    checkInteger(channel, value, 0, 255);
    const { a, r, g, b } = this.color ?? Color.black;
    const channels = { r, g, b, [channel]: value };
    this.color = Color.fromArgb(a, channels.r, channels.g, channels.b);
  }

  #setToken(name: string, value: string | undefined, property: string): void {
    const slot = this.slot.child(name);
    if (value !== undefined)
      this.slot.insert(createElement(name, { val: slot.format("val", token<string>(), value, property) }));
    else if (slot.element !== undefined) this.#unset();
  }

  #unset(): void {
    const color = this.slot.chosen(COLOR_ELEMENTS);
    // The schema allows a solid fill of no colour, but it would still hide the inherited fill.
    if (this.slot.name === "a:solidFill") this.slot.remove();
    else if (color !== undefined) this.slot.child(color.name).remove();
  }
}

function toFloat(byte: number | undefined): number | undefined {
  return byte === undefined ? undefined : byte / 255;
}

function toByte(name: string, value: number): number {
  checkNumber(name, value, 0, 1);
  return Math.round(value * 255);
}

function stateRgb(fill: XmlElement, { rgb }: { rgb: string }): void {
  insertChild(fill, createElement("a:srgbClr", { val: rgb }));
}
