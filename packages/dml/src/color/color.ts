import { checkInteger, invalidValue } from "@deckwright/opc/internal";

/** A `Color`, or CSS hex (`#1e78c8`, with or without alpha) or a CSS name (`teal`). */
export type ColorInput = Color | string;

/** Programs give one colour to many shapes in a row. */
let lastRead: { readonly text?: string; readonly color?: Color } = {};

/** An immutable sRGB colour. Channels run from 0 to 255, and an alpha of 255 is opaque. */
export class Color {
  readonly a: number;
  readonly r: number;
  readonly g: number;
  readonly b: number;

  private constructor(a: number, r: number, g: number, b: number) {
    this.a = a;
    this.r = r;
    this.g = g;
    this.b = b;
    Object.freeze(this);
  }

  static fromArgb(r: number, g: number, b: number): Color;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the first argument changes its meaning
  static fromArgb(a: number, r: number, g: number, b: number): Color;
  static fromArgb(...channels: number[]): Color {
    checkInteger("The number of channels", channels.length, 3, 4);
    const [a, r, g, b] = channels.length === 3 ? [255, ...channels] : channels;
    checkInteger("a", a, 0, 255);
    checkInteger("r", r, 0, 255);
    checkInteger("g", g, 0, 255);
    checkInteger("b", b, 0, 255);
    return new Color(a, r, g, b);
  }

  /** Reads CSS hex or a CSS name; a `Color` is returned as it is. */
  static from(color: ColorInput): Color {
    const parsed = typeof color === "string" ? Color.#fromText(color) : color;
    if (parsed instanceof Color) return parsed;
    throw invalidValue("color", 'a Color, CSS hex such as "#1e78c8" or a CSS name such as "teal"', color);
  }

  equals(other: Color | undefined): boolean {
    return other instanceof Color && this.toString() === other.toString();
  }

  /** CSS hex: `#rrggbb`, or `#rrggbbaa` unless opaque. */
  toString(): string {
    const rgb = ((this.r << 16) | (this.g << 8) | this.b).toString(16).padStart(6, "0");
    return `#${rgb}${this.a === 255 ? "" : this.a.toString(16).padStart(2, "0")}`;
  }

  static #fromText(text: string): Color | undefined {
    if (text !== lastRead.text)
      lastRead = { text, color: Color.#fromHex(text.trim()) ?? namedColor(text.trim()) };
    return lastRead.color;
  }

  static #fromHex(text: string): Color | undefined {
    const digits = /^(?:#([\da-f]{3,4})|#?([\da-f]{6}(?:[\da-f]{2})?))$/i.exec(text);
    if (digits === null) return undefined;
    const value = parseInt((digits[2] ?? digits[1]?.replace(/./g, "$&$&") ?? "").padEnd(8, "f"), 16);
    return new Color(value & 255, value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255);
  }

  static #opaque(rgb: number): Color {
    return new this(255, rgb >> 16, (rgb >> 8) & 255, rgb & 255);
  }

  static readonly transparent: Color = new this(0, 255, 255, 255);
  static readonly aliceBlue: Color = this.#opaque(0xf0f8ff);
  static readonly antiqueWhite: Color = this.#opaque(0xfaebd7);
  static readonly aqua: Color = this.#opaque(0x00ffff);
  static readonly aquamarine: Color = this.#opaque(0x7fffd4);
  static readonly azure: Color = this.#opaque(0xf0ffff);
  static readonly beige: Color = this.#opaque(0xf5f5dc);
  static readonly bisque: Color = this.#opaque(0xffe4c4);
  static readonly black: Color = this.#opaque(0x000000);
  static readonly blanchedAlmond: Color = this.#opaque(0xffebcd);
  static readonly blue: Color = this.#opaque(0x0000ff);
  static readonly blueViolet: Color = this.#opaque(0x8a2be2);
  static readonly brown: Color = this.#opaque(0xa52a2a);
  static readonly burlyWood: Color = this.#opaque(0xdeb887);
  static readonly cadetBlue: Color = this.#opaque(0x5f9ea0);
  static readonly chartreuse: Color = this.#opaque(0x7fff00);
  static readonly chocolate: Color = this.#opaque(0xd2691e);
  static readonly coral: Color = this.#opaque(0xff7f50);
  static readonly cornflowerBlue: Color = this.#opaque(0x6495ed);
  static readonly cornsilk: Color = this.#opaque(0xfff8dc);
  static readonly crimson: Color = this.#opaque(0xdc143c);
  static readonly cyan: Color = this.#opaque(0x00ffff);
  static readonly darkBlue: Color = this.#opaque(0x00008b);
  static readonly darkCyan: Color = this.#opaque(0x008b8b);
  static readonly darkGoldenrod: Color = this.#opaque(0xb8860b);
  static readonly darkGray: Color = this.#opaque(0xa9a9a9);
  static readonly darkGreen: Color = this.#opaque(0x006400);
  static readonly darkKhaki: Color = this.#opaque(0xbdb76b);
  static readonly darkMagenta: Color = this.#opaque(0x8b008b);
  static readonly darkOliveGreen: Color = this.#opaque(0x556b2f);
  static readonly darkOrange: Color = this.#opaque(0xff8c00);
  static readonly darkOrchid: Color = this.#opaque(0x9932cc);
  static readonly darkRed: Color = this.#opaque(0x8b0000);
  static readonly darkSalmon: Color = this.#opaque(0xe9967a);
  static readonly darkSeaGreen: Color = this.#opaque(0x8fbc8f);
  static readonly darkSlateBlue: Color = this.#opaque(0x483d8b);
  static readonly darkSlateGray: Color = this.#opaque(0x2f4f4f);
  static readonly darkTurquoise: Color = this.#opaque(0x00ced1);
  static readonly darkViolet: Color = this.#opaque(0x9400d3);
  static readonly deepPink: Color = this.#opaque(0xff1493);
  static readonly deepSkyBlue: Color = this.#opaque(0x00bfff);
  static readonly dimGray: Color = this.#opaque(0x696969);
  static readonly dodgerBlue: Color = this.#opaque(0x1e90ff);
  static readonly firebrick: Color = this.#opaque(0xb22222);
  static readonly floralWhite: Color = this.#opaque(0xfffaf0);
  static readonly forestGreen: Color = this.#opaque(0x228b22);
  static readonly fuchsia: Color = this.#opaque(0xff00ff);
  static readonly gainsboro: Color = this.#opaque(0xdcdcdc);
  static readonly ghostWhite: Color = this.#opaque(0xf8f8ff);
  static readonly gold: Color = this.#opaque(0xffd700);
  static readonly goldenrod: Color = this.#opaque(0xdaa520);
  static readonly gray: Color = this.#opaque(0x808080);
  static readonly green: Color = this.#opaque(0x008000);
  static readonly greenYellow: Color = this.#opaque(0xadff2f);
  static readonly honeydew: Color = this.#opaque(0xf0fff0);
  static readonly hotPink: Color = this.#opaque(0xff69b4);
  static readonly indianRed: Color = this.#opaque(0xcd5c5c);
  static readonly indigo: Color = this.#opaque(0x4b0082);
  static readonly ivory: Color = this.#opaque(0xfffff0);
  static readonly khaki: Color = this.#opaque(0xf0e68c);
  static readonly lavender: Color = this.#opaque(0xe6e6fa);
  static readonly lavenderBlush: Color = this.#opaque(0xfff0f5);
  static readonly lawnGreen: Color = this.#opaque(0x7cfc00);
  static readonly lemonChiffon: Color = this.#opaque(0xfffacd);
  static readonly lightBlue: Color = this.#opaque(0xadd8e6);
  static readonly lightCoral: Color = this.#opaque(0xf08080);
  static readonly lightCyan: Color = this.#opaque(0xe0ffff);
  static readonly lightGoldenrodYellow: Color = this.#opaque(0xfafad2);
  static readonly lightGray: Color = this.#opaque(0xd3d3d3);
  static readonly lightGreen: Color = this.#opaque(0x90ee90);
  static readonly lightPink: Color = this.#opaque(0xffb6c1);
  static readonly lightSalmon: Color = this.#opaque(0xffa07a);
  static readonly lightSeaGreen: Color = this.#opaque(0x20b2aa);
  static readonly lightSkyBlue: Color = this.#opaque(0x87cefa);
  static readonly lightSlateGray: Color = this.#opaque(0x778899);
  static readonly lightSteelBlue: Color = this.#opaque(0xb0c4de);
  static readonly lightYellow: Color = this.#opaque(0xffffe0);
  static readonly lime: Color = this.#opaque(0x00ff00);
  static readonly limeGreen: Color = this.#opaque(0x32cd32);
  static readonly linen: Color = this.#opaque(0xfaf0e6);
  static readonly magenta: Color = this.#opaque(0xff00ff);
  static readonly maroon: Color = this.#opaque(0x800000);
  static readonly mediumAquamarine: Color = this.#opaque(0x66cdaa);
  static readonly mediumBlue: Color = this.#opaque(0x0000cd);
  static readonly mediumOrchid: Color = this.#opaque(0xba55d3);
  static readonly mediumPurple: Color = this.#opaque(0x9370db);
  static readonly mediumSeaGreen: Color = this.#opaque(0x3cb371);
  static readonly mediumSlateBlue: Color = this.#opaque(0x7b68ee);
  static readonly mediumSpringGreen: Color = this.#opaque(0x00fa9a);
  static readonly mediumTurquoise: Color = this.#opaque(0x48d1cc);
  static readonly mediumVioletRed: Color = this.#opaque(0xc71585);
  static readonly midnightBlue: Color = this.#opaque(0x191970);
  static readonly mintCream: Color = this.#opaque(0xf5fffa);
  static readonly mistyRose: Color = this.#opaque(0xffe4e1);
  static readonly moccasin: Color = this.#opaque(0xffe4b5);
  static readonly navajoWhite: Color = this.#opaque(0xffdead);
  static readonly navy: Color = this.#opaque(0x000080);
  static readonly oldLace: Color = this.#opaque(0xfdf5e6);
  static readonly olive: Color = this.#opaque(0x808000);
  static readonly oliveDrab: Color = this.#opaque(0x6b8e23);
  static readonly orange: Color = this.#opaque(0xffa500);
  static readonly orangeRed: Color = this.#opaque(0xff4500);
  static readonly orchid: Color = this.#opaque(0xda70d6);
  static readonly paleGoldenrod: Color = this.#opaque(0xeee8aa);
  static readonly paleGreen: Color = this.#opaque(0x98fb98);
  static readonly paleTurquoise: Color = this.#opaque(0xafeeee);
  static readonly paleVioletRed: Color = this.#opaque(0xdb7093);
  static readonly papayaWhip: Color = this.#opaque(0xffefd5);
  static readonly peachPuff: Color = this.#opaque(0xffdab9);
  static readonly peru: Color = this.#opaque(0xcd853f);
  static readonly pink: Color = this.#opaque(0xffc0cb);
  static readonly plum: Color = this.#opaque(0xdda0dd);
  static readonly powderBlue: Color = this.#opaque(0xb0e0e6);
  static readonly purple: Color = this.#opaque(0x800080);
  static readonly red: Color = this.#opaque(0xff0000);
  static readonly rosyBrown: Color = this.#opaque(0xbc8f8f);
  static readonly royalBlue: Color = this.#opaque(0x4169e1);
  static readonly saddleBrown: Color = this.#opaque(0x8b4513);
  static readonly salmon: Color = this.#opaque(0xfa8072);
  static readonly sandyBrown: Color = this.#opaque(0xf4a460);
  static readonly seaGreen: Color = this.#opaque(0x2e8b57);
  static readonly seaShell: Color = this.#opaque(0xfff5ee);
  static readonly sienna: Color = this.#opaque(0xa0522d);
  static readonly silver: Color = this.#opaque(0xc0c0c0);
  static readonly skyBlue: Color = this.#opaque(0x87ceeb);
  static readonly slateBlue: Color = this.#opaque(0x6a5acd);
  static readonly slateGray: Color = this.#opaque(0x708090);
  static readonly snow: Color = this.#opaque(0xfffafa);
  static readonly springGreen: Color = this.#opaque(0x00ff7f);
  static readonly steelBlue: Color = this.#opaque(0x4682b4);
  static readonly tan: Color = this.#opaque(0xd2b48c);
  static readonly teal: Color = this.#opaque(0x008080);
  static readonly thistle: Color = this.#opaque(0xd8bfd8);
  static readonly tomato: Color = this.#opaque(0xff6347);
  static readonly turquoise: Color = this.#opaque(0x40e0d0);
  static readonly violet: Color = this.#opaque(0xee82ee);
  static readonly wheat: Color = this.#opaque(0xf5deb3);
  static readonly white: Color = this.#opaque(0xffffff);
  static readonly whiteSmoke: Color = this.#opaque(0xf5f5f5);
  static readonly yellow: Color = this.#opaque(0xffff00);
  static readonly yellowGreen: Color = this.#opaque(0x9acd32);
}

let colorsByName: ReadonlyMap<string, unknown> | undefined;

/** A web colour by its name, in any letter case. */
export function namedColor(name: string): Color | undefined {
  colorsByName ??= new Map(Object.entries(Color).map(([key, color]) => [key.toLowerCase(), color]));
  const color = colorsByName.get(name.toLowerCase().replace("grey", "gray"));
  return color instanceof Color ? color : undefined;
}
