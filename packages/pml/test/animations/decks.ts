import { Presentation } from "@deckwright/slides";
import { rewrite, select } from "@deckwright/tools/testing";

export const SLIDE = "ppt/slides/slide1.xml";
export const MAIN = "//p:cTn[@nodeType='mainSeq']";

/** A deck whose slide has text boxes with these texts, each named by its first line. Their ids start at 2. */
export function deckWith(...texts) {
  const pres = new Presentation();
  const slide = pres.slides[0];
  const shapes = texts.map((text, index) => {
    const shape = slide.shapes.addTextBox(40, 40 + 30 * index, 400, 30, text);
    shape.name = text.split("\n")[0];
    return shape;
  });
  return { pres, slide, shapes, sequence: slide.timeline.mainSequence };
}

/** Such a deck as another program wrote it, with this markup at the end of its slide. */
export async function deckEndingIn(markup, ...texts) {
  const bytes = rewrite(await deckWith(...texts).pres.toBuffer(), {
    [SLIDE]: (xml) => xml.replace("</p:sld>", `${markup}$&`),
  });
  const pres = await Presentation.open(bytes);
  const slide = pres.slides[0];
  return { pres, slide, bytes, shapes: slide.shapes.toArray(), sequence: slide.timeline.mainSequence };
}

export function alternatives(choice, fallback, prefix = "p14", version = "2010") {
  return `<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">
    <mc:Choice xmlns:${prefix}="http://schemas.microsoft.com/office/powerpoint/${version}/main" Requires="${prefix}">${choice}</mc:Choice>
    <mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;
}

export const start = (delay) => `<p:stCondLst><p:cond delay="${delay}"/></p:stCondLst>`;
export const target = (spid) => `<p:tgtEl><p:spTgt spid="${spid}"/></p:tgtEl>`;

export function par(id, delay, children, attributes = "") {
  return `<p:par><p:cTn id="${id}" fill="hold" ${attributes}>${start(delay)}<p:childTnLst>${children}</p:childTnLst></p:cTn></p:par>`;
}

/** An emphasis that turns a shape in two seconds. It takes the ids `id` and `id + 1`. */
export function spin(id, spid, attributes = 'nodeType="clickEffect"') {
  const turn = `<p:animRot by="21600000"><p:cBhvr><p:cTn id="${id + 1}" dur="2000"/>${target(spid)}</p:cBhvr></p:animRot>`;
  return par(id, 0, turn, `presetID="8" presetClass="emph" ${attributes}`);
}

/** What one click plays. It takes the ids `id` and `id + 1`. */
export const click = (id, effects) => par(id, "indefinite", par(id + 1, 0, effects));

export function mainSequence(clicks) {
  return `<p:seq concurrent="1" nextAc="seek"><p:cTn id="2" dur="indefinite" nodeType="mainSeq"><p:childTnLst>${clicks}</p:childTnLst></p:cTn></p:seq>`;
}

export function timing(nodes) {
  return `<p:timing><p:tnLst><p:par><p:cTn id="1" dur="indefinite" nodeType="tmRoot"><p:childTnLst>${nodes}</p:childTnLst></p:cTn></p:par></p:tnLst></p:timing>`;
}

/** The saved main sequence, read with XPath. Each click is a list of steps: "start time: ids of shapes". */
export function clicksIn(bytes, root = "") {
  const inner = "/p:childTnLst/p:par/p:cTn";
  const [group, delay] = [root + MAIN + inner, "/p:stCondLst/p:cond[1]/@delay"];
  const step = group + inner;
  // In document order: "indefinite" opens a click, and "hold" a step.
  const paths = [
    group + delay,
    `${step}/@fill`,
    step + delay,
    `${step}${inner}/descendant::p:spTgt[1]/@spid`,
  ];
  const clicks = select(bytes, SLIDE, paths.join("|")).join(" ").split("indefinite").slice(1);
  return clicks.map((each) =>
    each
      .split("hold")
      .slice(1)
      .map((words) => words.trim().replace(" ", ": ")),
  );
}
