import { declarations, fill } from "./markup.ts";

const COLORS = {
  dk1: "1C2430",
  lt1: "FFFFFF",
  dk2: "12304F",
  lt2: "EEF2F6",
  accent1: "2364AA",
  accent2: "E4772B",
  accent3: "1B998B",
  accent4: "EDB230",
  accent5: "7A5AB8",
  accent6: "C9455B",
  hlink: "2364AA",
  folHlink: "7A5AB8",
};

const FONTS = '<a:latin typeface="Calibri"/><a:ea typeface=""/><a:cs typeface=""/>';

const shaded = (transform: string): string => `<a:schemeClr val="phClr">${transform}</a:schemeClr>`;

const gradient = (from: string, to: string): string => `
  <a:gradFill rotWithShape="1">
    <a:gsLst><a:gs pos="0">${shaded(from)}</a:gs><a:gs pos="100000">${shaded(to)}</a:gs></a:gsLst>
    <a:lin ang="5400000" scaled="0"/>
  </a:gradFill>`;

const FILLS = `${fill("phClr")}
  ${gradient('<a:tint val="55000"/>', '<a:tint val="75000"/>')}
  ${gradient('<a:tint val="92000"/>', '<a:shade val="80000"/>')}`;

const line = (width: number): string =>
  `<a:ln w="${width}" cap="flat" cmpd="sng" algn="ctr">${fill("phClr")}<a:prstDash val="solid"/><a:miter lim="800000"/></a:ln>`;

const shadow = (blur: number): string => `
  <a:effectStyle><a:effectLst>
    <a:outerShdw blurRad="${blur}" dist="25400" dir="5400000" algn="t" rotWithShape="0">
      <a:srgbClr val="000000"><a:alpha val="28000"/></a:srgbClr>
    </a:outerShdw>
  </a:effectLst></a:effectStyle>`;

export const THEME_MARKUP: string = `
  <a:theme ${declarations("a")} name="Deckwright">
    <a:themeElements>
      <a:clrScheme name="Deckwright">${Object.entries(COLORS)
        .map(([name, hex]) => `<a:${name}><a:srgbClr val="${hex}"/></a:${name}>`)
        .join("")}</a:clrScheme>
      <a:fontScheme name="Deckwright"><a:majorFont>${FONTS}</a:majorFont><a:minorFont>${FONTS}</a:minorFont></a:fontScheme>
      <a:fmtScheme name="Deckwright">
        <a:fillStyleLst>${FILLS}</a:fillStyleLst>
        <a:lnStyleLst>${line(6350)}${line(12700)}${line(19050)}</a:lnStyleLst>
        <a:effectStyleLst><a:effectStyle><a:effectLst/></a:effectStyle>${shadow(38100)}${shadow(88900)}</a:effectStyleLst>
        <a:bgFillStyleLst>${FILLS}</a:bgFillStyleLst>
      </a:fmtScheme>
    </a:themeElements>
    <a:objectDefaults/>
    <a:extraClrSchemeLst/>
  </a:theme>`;
