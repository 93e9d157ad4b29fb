// The smallest Word and Excel files that hold a shape, written without the library under test.
import { NAMESPACES } from "@deckwright/opc";
import { zip } from "./archives.ts";

const OFFICE = "application/vnd.openxmlformats-officedocument";

const xmlns = (...prefixes: string[]): string =>
  prefixes.map((prefix) => `xmlns:${prefix}="${NAMESPACES[prefix] ?? ""}"`).join(" ");

/** `[Content_Types].xml`, with each part's type after the prefix that Office's types share. */
function contentTypes(types: Readonly<Record<string, string>>): string {
  const overrides = Object.entries(types).map(
    ([name, type]) => `<Override PartName="${name}" ContentType="${OFFICE}.${type}+xml"/>`,
  );
  return `<Types xmlns="${NAMESPACES.ct ?? ""}">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`;
}

function relationships(targets: Readonly<Record<string, string>>): string {
  const links = Object.entries(targets).map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${NAMESPACES.r ?? ""}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${NAMESPACES.rel ?? ""}">${links.join("")}</Relationships>`;
}

const COLORS = "dk1 lt1 dk2 lt2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");
const FONTS = '<a:latin typeface="Georgia"/><a:ea typeface=""/><a:cs typeface=""/>';
const FILL = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>';

/** Its colours are greys in the scheme's order: 000000, 111111 and so on. Its font is Georgia. */
const THEME = `<a:theme ${xmlns("a")} name="Greys"><a:themeElements>
  <a:clrScheme name="Greys">${COLORS.map((name, index) => `<a:${name}><a:srgbClr val="${index.toString(16).repeat(6)}"/></a:${name}>`).join("")}</a:clrScheme>
  <a:fontScheme name="Greys"><a:majorFont>${FONTS}</a:majorFont><a:minorFont>${FONTS}</a:minorFont></a:fontScheme>
  <a:fmtScheme name="Greys">
    <a:fillStyleLst>${FILL.repeat(3)}</a:fillStyleLst>
    <a:lnStyleLst>${`<a:ln w="25400">${FILL}</a:ln>`.repeat(3)}</a:lnStyleLst>
    <a:effectStyleLst>${"<a:effectStyle><a:effectLst/></a:effectStyle>".repeat(3)}</a:effectStyleLst>
    <a:bgFillStyleLst>${FILL.repeat(3)}</a:bgFillStyleLst>
  </a:fmtScheme></a:themeElements></a:theme>`;

const EXTENT = 'cx="1270000" cy="635000"';
const RECTANGLE = `<a:xfrm><a:off x="0" y="0"/><a:ext ${EXTENT}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`;
const STYLE = `<a:lnRef idx="1"><a:schemeClr val="accent2"/></a:lnRef><a:fillRef idx="1"><a:schemeClr val="accent1"/></a:fillRef>
  <a:effectRef idx="0"><a:schemeClr val="accent1"/></a:effectRef><a:fontRef idx="minor"><a:schemeClr val="lt1"/></a:fontRef>`;

/** A .docx with the text "Dear reader" and a themed rectangle of 100 × 50 points. */
export function docx(): Buffer {
  return zip({
    "[Content_Types].xml": contentTypes({
      "/word/document.xml": "wordprocessingml.document.main",
      "/word/theme/theme1.xml": "theme",
    }),
    "_rels/.rels": relationships({ officeDocument: "word/document.xml" }),
    "word/_rels/document.xml.rels": relationships({ theme: "theme/theme1.xml" }),
    "word/theme/theme1.xml": THEME,
    "word/document.xml": `<w:document ${xmlns("w", "wp", "a", "wps")}><w:body><w:p>
      <w:r><w:t>Dear reader</w:t></w:r>
      <w:r><w:drawing><wp:inline><wp:extent ${EXTENT}/><wp:docPr id="1" name="Box"/>
        <a:graphic><a:graphicData uri="${NAMESPACES.wps ?? ""}">
          <wps:wsp><wps:cNvSpPr/><wps:spPr>${RECTANGLE}</wps:spPr><wps:style>${STYLE}</wps:style><wps:bodyPr/></wps:wsp>
        </a:graphicData></a:graphic>
      </wp:inline></w:drawing></w:r></w:p></w:body></w:document>`,
  });
}

/** An .xlsx with 42 in A1, and a themed rectangle of 100 × 50 points that says "Note". */
export function xlsx(): Buffer {
  const main = `xmlns="${NAMESPACES.x ?? ""}" ${xmlns("r")}`;
  return zip({
    "[Content_Types].xml": contentTypes({
      "/xl/workbook.xml": "spreadsheetml.sheet.main",
      "/xl/worksheets/sheet1.xml": "spreadsheetml.worksheet",
      "/xl/drawings/drawing1.xml": "drawing",
      "/xl/theme/theme1.xml": "theme",
    }),
    "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": `<workbook ${main}><sheets><sheet name="Data" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships({
      worksheet: "worksheets/sheet1.xml",
      theme: "theme/theme1.xml",
    }),
    "xl/theme/theme1.xml": THEME,
    "xl/worksheets/sheet1.xml": `<worksheet ${main}><sheetData><row r="1"><c r="A1"><v>42</v></c></row></sheetData><drawing r:id="rId1"/></worksheet>`,
    "xl/worksheets/_rels/sheet1.xml.rels": relationships({ drawing: "../drawings/drawing1.xml" }),
    "xl/drawings/drawing1.xml": `<xdr:wsDr ${xmlns("xdr", "a")}><xdr:absoluteAnchor><xdr:pos x="0" y="0"/><xdr:ext ${EXTENT}/>
      <xdr:sp><xdr:nvSpPr><xdr:cNvPr id="2" name="Box"/><xdr:cNvSpPr/></xdr:nvSpPr>
        <xdr:spPr>${RECTANGLE}</xdr:spPr><xdr:style>${STYLE}</xdr:style>
        <xdr:txBody><a:bodyPr/><a:p><a:r><a:t>Note</a:t></a:r></a:p></xdr:txBody>
      </xdr:sp><xdr:clientData/></xdr:absoluteAnchor></xdr:wsDr>`,
  });
}
