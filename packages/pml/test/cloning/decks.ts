import { parseElement, Presentation, RelationshipType, ShapeType, SlideLayoutType } from "@deckwright/slides";
import { png } from "@deckwright/tools/testing";

/** A deck with a look of its own, and one titled slide with a picture for each title. */
export function branded(color, ...titles) {
  const pres = new Presentation();
  pres.masterTheme.colorScheme.accent1.color = color;
  pres.masters[0].shapes.addPictureFrame(
    ShapeType.RECTANGLE,
    900,
    0,
    60,
    60,
    pres.images.addImage(png(3, 3)),
  );
  pres.slides.removeAt(0);
  for (const title of titles) {
    const slide = pres.slides.addEmptySlide(pres.layoutSlides.getByType(SlideLayoutType.TITLE_AND_OBJECT));
    slide.title.textFrame.text = title;
    slide.placeholders[1].textFrame.text = "Body";
    slide.shapes.addPictureFrame(ShapeType.RECTANGLE, 100, 200, 300, 150, pres.images.addImage(png(2, 2)));
  }
  return pres;
}

export const titlesOf = (slides) => [...slides].map((slide) => slide.title?.textFrame.text);
export const partsLike = (pres, pattern) =>
  pres.package.parts.map(({ name }) => name).filter((name) => pattern.test(name));

const OFFICE = "application/vnd.openxmlformats-officedocument";

function addFrame(slide, name, kind, content) {
  const frame =
    parseElement(`<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="${70 + slide.shapes.length}" name="${name}"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>
    <p:xfrm><a:off x="0" y="0"/><a:ext cx="1270000" cy="1270000"/></p:xfrm>
    <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/${kind}">${content}</a:graphicData></a:graphic></p:graphicFrame>`);
  slide.element.find("p:cSld", "p:spTree").append(frame);
  return slide.shapes.at(-1);
}

export function addChart(slide) {
  const { part } = slide;
  const markup = "<c:chartSpace><c:chart><c:plotArea><c:pieChart/></c:plotArea></c:chart></c:chartSpace>";
  const chart = part.package.addPart(
    "/ppt/charts/chart%d.xml",
    `${OFFICE}.drawingml.chart+xml`,
    parseElement(markup),
  );
  chart.relationships.add(
    RelationshipType.PACKAGE,
    part.package.addPart("/ppt/embeddings/book%d.xlsx", `${OFFICE}.spreadsheetml.sheet`, Buffer.from("book")),
  );
  return addFrame(
    slide,
    "Chart",
    "chart",
    `<c:chart r:id="${part.relationships.add(RelationshipType.CHART, chart).id}"/>`,
  );
}

export function addSmartArt(slide) {
  const { package: file, relationships } = slide.part;
  const relate = (type, name, contentType, markup) =>
    relationships.add(type, file.addPart(`/ppt/diagrams/${name}%d.xml`, contentType, parseElement(markup)))
      .id;
  const standard = (kind, name, markup) =>
    relate(
      RelationshipType.CHART.replace(/chart$/, `diagram${kind}`),
      name,
      `${OFFICE}.drawingml.diagram${kind.replace("Quick", "")}+xml`,
      markup,
    );
  const drawing = relate(
    "http://schemas.microsoft.com/office/2007/relationships/diagramDrawing",
    "drawing",
    "application/vnd.ms-office.drawingml.diagramDrawing+xml",
    "<dsp:drawing/>",
  );
  const point = (id, text) =>
    `<dgm:pt modelId="${id}"><dgm:t><a:bodyPr/><a:p><a:r><a:t>${text}</a:t></a:r></a:p></dgm:t></dgm:pt>`;
  const link = (from, to, order) =>
    `<dgm:cxn modelId="9${to}" srcId="${from}" destId="${to}" srcOrd="${order}" destOrd="0"/>`;
  const data = `<dgm:dataModel><dgm:ptLst><dgm:pt modelId="0" type="doc"/>${point(1, "Ship")}${point(2, "Plan")}${point(3, "Budget")}</dgm:ptLst>
    <dgm:cxnLst>${link(0, 1, 1)}${link(0, 2, 0)}${link(2, 3, 0)}</dgm:cxnLst>
    <dgm:extLst><a:ext uri="http://schemas.microsoft.com/office/drawing/2008/diagram"><dsp:dataModelExt relId="${drawing}"/></a:ext></dgm:extLst></dgm:dataModel>`;
  const ids = [
    `r:dm="${standard("Data", "data", data)}"`,
    `r:lo="${standard("Layout", "layout", "<dgm:layoutDef><dgm:layoutNode/></dgm:layoutDef>")}"`,
    `r:qs="${standard("QuickStyle", "quickStyle", '<dgm:styleDef><dgm:styleLbl name="node"/></dgm:styleDef>')}"`,
    `r:cs="${standard("Colors", "colors", "<dgm:colorsDef/>")}"`,
  ];
  return addFrame(slide, "Process", "diagram", `<dgm:relIds ${ids.join(" ")}/>`);
}
