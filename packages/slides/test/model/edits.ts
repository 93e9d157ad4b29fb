// Edits, each made both to a presentation and to a plain model of it. `pick` chooses from a list at random,
// and skips the edit if the list is empty.

import { PointF, ShapeType } from "@deckwright/slides";
import { png } from "@deckwright/tools/testing";

export const emptySlide = (layout) => ({ layout, shapes: [], comments: [] });

const flatten = (shapes) => shapes.flatMap((shape) => [shape, ...flatten(shape.shapes ?? [])]);

/** The shapes that edits have added. Placeholders are the layout's business, but for the title's text. */
export const ownShapes = (shapes) => [...shapes].filter(({ placeholder }) => placeholder === undefined);

function pickSlide({ pres, model, pick }) {
  const index = pick([...model.slides.keys()]);
  return { slide: pres.slides[index], page: model.slides[index], index };
}

/** A shape of one of some kinds, or of any, with its model and the list that holds that. */
function pickShape({ pick }, { slide, page }, ...kinds) {
  const all = flatten(page.shapes);
  const item = pick(all.filter(({ kind }) => kinds.length === 0 || kinds.includes(kind)));
  const list = [page, ...all].find(({ shapes }) => shapes?.includes(item)).shapes;
  return { shape: slide.shapes.findByName(item.name), item, list };
}

/** Adds a shape to a slide or to one of its groups. */
const adding = (kind, add) => (run) => {
  const { slide, page } = pickSlide(run);
  const parent = run.pick([page, ...flatten(page.shapes).filter(({ shapes }) => shapes && kind !== "table")]);
  const shape = add((parent === page ? slide : slide.shapes.findByName(parent.name)).shapes, run);
  shape.name = run.name;
  parent.shapes.push({ kind, name: run.name, shapes: kind === "group" ? [] : undefined });
};

/** A slide joins the section of the one before it, or at the end the last section. */
function enlist({ slides }, index, page, lastSection = slides.at(-1)?.section) {
  slides.splice(index, 0, page);
  page.section = slides.at(-1) === page ? lastSection : (slides[index - 1] ?? slides[1]).section;
}

export const EDITS = {
  addSlide({ pres, model, pick }) {
    const [layout, index] = [
      pick(pres.layoutSlides.toArray()),
      pick([...model.slides.keys(), model.slides.length]),
    ];
    pres.slides.insertEmptySlide(index, layout);
    enlist(model, index, emptySlide(layout.name));
  },

  cloneSlide(run) {
    const { slide, page, index } = pickSlide(run);
    run.pres.slides.insertClone(index + 1, slide);
    const copy = { ...page };
    const copyShapes = (shapes) =>
      shapes?.map((item) => ({
        ...item,
        link: item.link === page ? copy : item.link,
        shapes: copyShapes(item.shapes),
      }));
    enlist(
      run.model,
      index + 1,
      Object.assign(copy, { shapes: copyShapes(page.shapes), comments: [...page.comments] }),
    );
  },

  moveSlide(run) {
    const [{ slide, page, index }, { index: to }] = [pickSlide(run), pickSlide(run)];
    run.pres.slides.reorder(to, slide);
    if (to === index) return;
    const lastSection = run.model.slides.at(-1).section;
    run.model.slides.splice(index, 1);
    enlist(run.model, to, page, lastSection);
  },

  removeSlide(run) {
    const { slide, page } = pickSlide(run);
    slide.remove();
    run.model.slides = run.model.slides.filter((other) => other !== page);
    for (const item of run.model.slides.flatMap(({ shapes }) => flatten(shapes)))
      if (item.link === page) item.link = undefined;
  },

  startSection(run) {
    const { slide, page, index } = pickSlide(run);
    const { slides } = run.model;
    if (page.section !== undefined && slides[index - 1]?.section !== page.section) return;
    run.pres.sections.addSection(run.name, slide);
    const old = page.section;
    for (const [at, other] of slides.entries())
      if (other.section === old) other.section = at >= index ? run.name : (old ?? "Default Section");
  },

  changeLayout(run) {
    const [{ slide, page }, layout] = [pickSlide(run), run.pick(run.pres.layoutSlides.toArray())];
    slide.layoutSlide = layout;
    page.layout = layout.name;
  },

  setTitle(run) {
    const { slide, page } = pickSlide(run);
    if (slide.title !== undefined) slide.title.textFrame.text = page.title = `Title ${run.text}`;
  },

  hideSlide(run) {
    const { slide, page } = pickSlide(run);
    slide.hidden = page.hidden = run.pick([true, false, undefined]);
  },

  setNotes(run) {
    const { slide, page } = pickSlide(run);
    page.notes = run.pick([run.text, undefined]);
    if (page.notes === undefined) slide.notesSlideManager.removeNotesSlide();
    else slide.notesSlideManager.addNotesSlide().notesTextFrame.text = page.notes;
  },

  comment(run) {
    const [{ slide, page }, author] = [pickSlide(run), run.pick(run.pres.commentAuthors.toArray())];
    const [parent, text] = [slide.getSlideComments()[0], run.name];
    const isReply = run.pick([false, parent !== undefined]);
    author.comments.addComment(text, slide, new PointF(run.length, 1)).parentComment = isReply
      ? parent
      : undefined;
    page.comments.push({ text, author: author.name, parent: isReply ? parent.text : undefined });
  },

  removeComment(run) {
    const { slide, page } = pickSlide(run);
    const { text } = run.pick(page.comments);
    slide
      .getSlideComments()
      .find((comment) => comment.text === text)
      .remove();
    page.comments = page.comments.filter((comment) => comment.text !== text && comment.parent !== text);
  },

  addBox: adding("autoShape", (shapes, { length }) =>
    shapes.addAutoShape(ShapeType.RECTANGLE, length, 20, 80, 40),
  ),
  addTextBox: adding("autoShape", (shapes, { length }) => shapes.addTextBox(20, length, 80, 40)),
  addConnector: adding("connector", (shapes) => shapes.addConnector(ShapeType.BENT_CONNECTOR3, 0, 0, 10, 10)),
  addTable: adding("table", (shapes, { length }) => shapes.addTable(0, 0, [length, 50], [20, 20])),
  addGroup: adding("group", (shapes) => shapes.addGroupShape()),
  addPicture: adding("picture", (shapes, { pres, pick }) =>
    shapes.addPictureFrame(ShapeType.RECTANGLE, 5, 5, 50, 50, pres.images.addImage(png(pick([1, 2, 3]), 1))),
  ),

  setText(run) {
    const { shape, item } = pickShape(run, pickSlide(run), "autoShape");
    shape.textFrame.text = item.text = run.text;
  },

  setFill(run) {
    const { shape, item } = pickShape(run, pickSlide(run), "autoShape", "group");
    shape.fillFormat.fillType = item.fill = run.pick([
      "solidFill",
      "gradFill",
      "pattFill",
      "noFill",
      undefined,
    ]);
  },

  resize(run) {
    const { shape, item } = pickShape(run, pickSlide(run), "autoShape", "picture", "table");
    shape.width = item.width = run.length;
  },

  link(run) {
    const [{ shape, item }, target] = [pickShape(run, pickSlide(run)), pickSlide(run)];
    [shape.hyperlinkClick, item.link] = [target.slide, target.page];
  },

  connect(run) {
    const place = pickSlide(run);
    const [line, box] = [pickShape(run, place, "connector"), pickShape(run, place, "autoShape", "picture")];
    const end = run.pick(["start", "end"]);
    line.shape[`${end}ShapeConnectedTo`] = box.shape;
    line.shape[`${end}ShapeConnectionSiteIndex`] = run.pick([0, 1, 2, 3]);
    line.item[end] = box.item.name;
  },

  bringToFront(run) {
    const { shape, item, list } = pickShape(run, pickSlide(run));
    const { shapes } = shape.parentGroup ?? shape.slide;
    shapes.reorder(shapes.length - 1, shape);
    list.push(...list.splice(list.indexOf(item), 1));
  },

  ungroup(run) {
    const { shape, item, list } = pickShape(run, pickSlide(run), "group");
    shape.ungroup();
    list.splice(list.indexOf(item), 1, ...item.shapes);
  },

  removeShape(run) {
    const place = pickSlide(run);
    const { shape, item, list } = pickShape(run, place);
    shape.remove();
    list.splice(list.indexOf(item), 1);
    const gone = flatten([item]).map(({ name }) => name);
    for (const other of flatten(place.page.shapes))
      for (const end of ["start", "end"]) if (gone.includes(other[end])) other[end] = undefined;
  },
};
