import { PointF, Presentation, ShapeType, SlideLayoutType } from "@deckwright/slides";
import { png, rewrite } from "@deckwright/tools/testing";

export const SLIDE = "ppt/slides/slide1.xml";
export const SLIDE_RELS = "ppt/slides/_rels/slide1.xml.rels";
export const CHART = "ppt/charts/chart1.xml";
export const RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const addRelationship = (id, type, target) => (xml) =>
  xml.replace("</Relationships>", `<Relationship Id="${id}" Type="${type}" Target="${target}"/>$&`);

const series = (index) => `<c:ser><c:idx val="${index}"/><c:order val="${index}"/>
  <c:val><c:numLit><c:ptCount val="2"/><c:pt idx="0"><c:v>3</c:v></c:pt><c:pt idx="1"><c:v>5</c:v></c:pt></c:numLit></c:val></c:ser>`;
const axis = (name, id, cross) =>
  `<c:${name}><c:axId val="${id}"/><c:scaling/><c:axPos val="b"/><c:crossAx val="${cross}"/></c:${name}>`;

const CHART_SPACE = `<c:chartSpace xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart"><c:chart><c:plotArea>
  <c:barChart><c:barDir val="col"/><c:grouping val="stacked"/>${series(0)}${series(1)}
    <c:dLbls><c:dLblPos val="ctr"/><c:showVal val="1"/></c:dLbls><c:axId val="11"/><c:axId val="12"/></c:barChart>
  ${axis("catAx", 11, 12)}${axis("valAx", 12, 11)}</c:plotArea><c:plotVisOnly val="1"/></c:chart></c:chartSpace>`;

export const CHART_FRAME = `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="90" name="Sales"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>
  <p:xfrm><a:off x="0" y="0"/><a:ext cx="99" cy="99"/></p:xfrm><a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart">
  <c:chart xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" r:id="rChart"/></a:graphicData></a:graphic></p:graphicFrame>`;

const effect = (
  id,
  target,
) => `<p:par><p:cTn id="${id}" presetID="1" presetClass="entr" nodeType="clickEffect"><p:childTnLst>
  <p:set><p:cBhvr><p:cTn id="${id + 1}"/><p:tgtEl>${target}</p:tgtEl></p:cBhvr></p:set></p:childTnLst></p:cTn></p:par>`;

const TIMING = `<p:timing><p:tnLst><p:par><p:cTn id="1" nodeType="tmRoot"><p:childTnLst>
  ${effect(2, '<p:spTgt spid="2"><p:txEl><p:pRg st="0" end="0"/></p:txEl></p:spTgt>')}${effect(4, '<p:spTgt spid="3"/>')}
  </p:childTnLst></p:cTn></p:par></p:tnLst></p:timing>`;

/** A valid deck with one of everything that a rule looks at. */
export async function goodDeck() {
  const pres = new Presentation();
  const [slide] = pres.slides;
  const box = slide.shapes.addAutoShape(ShapeType.ROUND_CORNER_RECTANGLE, 10, 20, 100, 50);
  box.name = "Box";
  box.textFrame.text = "Hello";
  box.adjustments[0].rawValue = 30000;
  box.fillFormat.solidFillColor.color = "#112233";
  box.lineFormat.width = 2;
  box.effectFormat.enableGlowEffect();
  box.effectFormat.enableOuterShadowEffect();
  box.effectFormat.outerShadowEffect.direction = 45;
  Object.assign(box.textFrame.paragraphs[0].portions[0].portionFormat, {
    fontHeight: 20,
    hyperlinkClick: { url: "https://example.com/" },
  });
  box.textFrame.paragraphs[0].portions.addField("slidenum", "1");

  const wedge = slide.shapes.addAutoShape(ShapeType.RECTANGLE, 300, 20, 80, 80, false);
  wedge.name = "Wedge";
  wedge.setCustomGeometry([
    {
      commands: [
        { type: "moveTo", x: 0, y: 0 },
        { type: "lineTo", x: 80, y: 80 },
      ],
    },
  ]);
  wedge.fillFormat.gradientFormat.linearGradientAngle = 90;
  slide.shapes.addConnector(ShapeType.STRAIGHT_CONNECTOR1, 0, 0, 10, 10).startShapeConnectedTo = box;
  slide.shapes.addPictureFrame(ShapeType.RECTANGLE, 0, 200, 50, 50, pres.images.addImage(png(2, 2))).name =
    "Logo";
  const table = slide.shapes.addTable(0, 300, [60, 70, 80], [20, 30]);
  table.rows[1][2].textFrame.text = "Last cell";
  table.mergeCells(table.rows[0][0], table.rows[0][1]);

  const second = pres.slides.addEmptySlide(pres.layoutSlides.getByType(SlideLayoutType.TITLE_ONLY));
  for (const each of pres.slides) each.notesSlideManager.addNotesSlide().notesTextFrame.text = "Notes";
  pres.sections.addSection("Rest", second);
  const { comments } = pres.commentAuthors.addAuthor("Review", "R");
  const [question, answer] = ["Why?", "Because."].map((text) =>
    comments.addComment(text, slide, new PointF(1, 1), new Date(0)),
  );
  answer.parentComment = question;
  Object.assign(pres.documentProperties, { title: "Good", createdTime: new Date(0) });
  for (const name of ["One", "Two"]) pres.documentProperties.setCustomPropertyValue(name, 1);

  return rewrite(await pres.toBuffer(), {
    [CHART]: CHART_SPACE,
    [SLIDE]: (xml) => xml.replace("</p:spTree>", `${CHART_FRAME}$&`).replace("</p:sld>", `${TIMING}$&`),
    [SLIDE_RELS]: addRelationship("rChart", `${RELATIONSHIP}/chart`, "../charts/chart1.xml"),
    "[Content_Types].xml": (xml) =>
      xml.replace(
        "</Types>",
        `<Override PartName="/${CHART}" ContentType="application/vnd.openxmlformats-officedocument.drawingml.chart+xml"/>$&`,
      ),
  });
}
