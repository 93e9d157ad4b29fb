import { parseElement, PointF } from "@deckwright/slides";
import { saved, savedForOffice, select, unzip } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import { addBox, emu, entryOf, expectRefusals, namesOf, reopenedWith, titled } from "../decks.ts";

const [LEGACY, MODERN] = ["ppt/comments/comment1.xml", "ppt/comments/modernComment_1.xml"];
const TIME = new Date("2026-03-04T05:06:07.089Z");
const PLACE = new PointF(72, 36);

/** A deck whose first slide has a question by Editor, and an answer by Finance. */
function discussion(format) {
  const pres = titled("A", "B");
  pres.commentAuthors.format = format;
  const [slide] = pres.slides;
  const [editor, finance] = ["Editor", "Finance"].map((name) => pres.commentAuthors.addAuthor(name, name[0]));
  const question = editor.comments.addComment("Is <this> right?\nReally?", slide, PLACE, TIME);
  const answer = finance.comments.addComment("Yes", slide, PLACE, TIME);
  answer.parentComment = question;
  return { pres, slide, editor, finance, question, answer };
}

const threadsOn = (slide) =>
  slide
    .getSlideComments()
    .map(({ author, text, parentComment }) => [author.name, text, parentComment?.author.name]);
const commentParts = (bytes) => Object.keys(unzip(bytes)).filter((name) => name.startsWith("ppt/comments/"));

describe.for(["legacy", "modern"])("%s comments", (format) => {
  test("a thread reads back with its authors, text, time and position", async () => {
    const { reopened } = await saved(discussion(format).pres);
    const [slide] = reopened.slides;
    expect(reopened.commentAuthors.format).toBe(format);
    expect(threadsOn(slide)).toEqual([
      ["Editor", "Is <this> right?\nReally?", undefined],
      ["Finance", "Yes", "Editor"],
    ]);
    const [answer] = slide.getSlideComments(reopened.commentAuthors.findByNameAndInitials("Finance", "F")[0]);
    expect([answer.createdTime, answer.position]).toEqual([TIME, PLACE]);
    expect(answer.parentComment.replies[0]).toBe(answer);
  });

  test("an author's comments are listed by slide, and one can be inserted ahead of another", () => {
    const { pres, slide, editor } = discussion(format);
    editor.comments.addComment("Last", pres.slides[1], PLACE);
    editor.comments.insertComment(0, "First", slide, PLACE);
    expect([...editor.comments].map(({ text }) => text.split(" ")[0])).toEqual(["First", "Is", "Last"]);
  });

  test("a reply can start a thread of its own", async () => {
    const { pres, question, answer } = discussion(format);
    answer.parentComment = undefined;
    question.remove();
    expect(threadsOn((await saved(pres)).reopened.slides[0])).toEqual([["Finance", "Yes", undefined]]);
  });

  test("an author goes with their comments, the replies to those, and the emptied part", async () => {
    const { pres, slide, editor } = discussion(format);
    editor.remove();
    const { bytes, reopened } = await saved(pres);
    expect(namesOf(reopened.commentAuthors)).toEqual(["Finance"]);
    expect(commentParts(bytes)).toEqual([]);
    expect(select(bytes, entryOf(slide), "//p188:commentRel")).toEqual([]);
  });

  test("bad arguments and removed objects are refused, and change nothing", async () => {
    const { pres, slide, editor, finance, question, answer } = discussion(format);
    const elsewhere = editor.comments.addComment("Elsewhere", pres.slides[1], PLACE);
    await expectRefusals(pres, "INVALID_ARGUMENT", [
      [() => pres.commentAuthors.addAuthor("Nameless"), /initials/],
      [() => editor.comments.addComment(5, slide, PLACE), /text/],
      [() => editor.comments.addComment("", titled("X").slides[0], PLACE), /slide/],
      [() => editor.comments.addComment("", slide, { x: 1, y: 1 }), /position must be a PointF/],
      [() => editor.comments.addComment("", slide, PLACE, new Date(NaN)), /creationTime/],
      [() => editor.comments.remove(answer), /a comment of this author/],
      [() => (question.parentComment = answer), /parentComment/],
      [() => (question.parentComment = question), /parentComment/],
      [() => (answer.parentComment = elsewhere), /parentComment/],
      [() => (pres.commentAuthors.format = format === "legacy" ? "modern" : "legacy"), /no comment authors/],
    ]);
    finance.remove();
    pres.slides.removeAt(1);
    await expectRefusals(pres, "REMOVED_OBJECT", [
      [() => finance.comments.addComment("", slide, PLACE), /author was removed/],
      [() => (answer.text = "Late"), /was removed/],
      [() => (question.parentComment = answer), /was removed/],
      [() => (elsewhere.text = "Late"), /was removed/],
    ]);
  });
});

test("legacy comments count in eighths of a point, and a reply names its parent by author and number", async () => {
  const { pres, question, editor } = discussion("legacy");
  const { bytes } = await saved(pres);
  expect(select(bytes, LEGACY, "//p:cm[1]/p:pos/@*")).toEqual(["576", "288"]);
  expect(select(bytes, LEGACY, "//p:cm[2]//p15:parentCm/@*")).toEqual(
    select(bytes, LEGACY, "//p:cm[1]/@authorId | //p:cm[1]/@idx"),
  );
  expect(editor.comments.findCommentByIdx(1)).toBe(question);
  expect(() => (question.isResolved = true)).toThrow(expect.objectContaining({ code: "UNSUPPORTED" }));
});

test("a new legacy comment gets a free number, though the file understates the last", async () => {
  const pres = await reopenedWith(discussion("legacy").pres, {
    "ppt/commentAuthors.xml": (xml) => xml.replace('lastIdx="1"', 'lastIdx="0"'),
  });
  pres.commentAuthors[0].comments.addComment("Another", pres.slides[0], PLACE);
  expect(select((await saved(pres)).bytes, LEGACY, "//p:cm[@authorId=0]/@idx")).toEqual(["1", "2"]);
});

test("a modern thread is anchored to its slide, holds its replies ahead of its text, and can be resolved", async () => {
  const { pres, slide, editor, answer } = discussion("modern");
  editor.comments.addComment("Thanks", slide, PLACE).parentComment = answer;
  answer.isResolved = true;
  const { bytes, reopened } = await savedForOffice(pres);
  expect(select(bytes, MODERN, "//pc:sldMk/@*")).toEqual([
    ...select(bytes, entryOf(slide), "//p14:creationId/@val"),
    String(slide.slideId),
  ]);
  expect(select(bytes, MODERN, "//p188:pos/@*")).toEqual(emu(72, 36));
  expect(
    select(bytes, MODERN, "//p188:cm[@status='resolved']/p188:replyLst[following-sibling::p188:txBody]/*"),
  ).toEqual(["Yes", "Thanks"]);
  expect(reopened.slides[0].getSlideComments()[0].isResolved).toBe(true);
});

test("a modern comment on a removed shape stays, on the slide", async () => {
  const { pres, slide, question } = discussion("modern");
  const box = addBox(slide.shapes, "Box");
  const old = question.element.child();
  question.element.insertBefore(
    parseElement(`<ac:deMkLst>${old.children().join("")}<ac:spMk id="${box.uniqueId}"/></ac:deMkLst>`),
    old,
  );
  old.remove();
  box.remove();
  const { bytes } = await saved(pres);
  expect(select(bytes, MODERN, "//ac:*")).toEqual([]);
  expect(select(bytes, MODERN, "//p188:cm/*[1]/pc:sldMk/@sldId")).toEqual([String(slide.slideId)]);
});

describe("a deck with both lists of authors", () => {
  function mixed() {
    const deck = discussion("legacy");
    const { package: file, part } = deck.pres;
    const authors = file.addPart(
      "/ppt/authors.xml",
      "application/vnd.ms-powerpoint.authors+xml",
      parseElement("<p188:authorLst/>"),
    );
    part.relationships.add("http://schemas.microsoft.com/office/2018/10/relationships/authors", authors);
    return deck;
  }

  test("goes on with legacy comments while it has no others", async () => {
    const { pres, slide, editor } = mixed();
    editor.comments.addComment("More", slide, PLACE);
    expect(commentParts((await saved(pres)).bytes)).toEqual([LEGACY]);
  });

  test("writes a reply in the format of its thread", async () => {
    const { pres, slide, finance, question } = mixed();
    pres.slides.addClone(discussion("modern").slide);
    const reply = finance.comments.addComment("Still yes", slide, PLACE, TIME);
    expect(reply.element.name).toBe("p188:cm");
    reply.parentComment = question;
    const { bytes, reopened } = await saved(pres);
    expect(select(bytes, LEGACY, "//p:cm[3]/p:text")).toEqual(["Still yes"]);
    expect(threadsOn(reopened.slides[0]).at(-1)).toEqual(["Finance", "Still yes", "Editor"]);
  });
});

test.for(["legacy", "modern"])("an author's %s comments keep up with every change of the deck", (format) => {
  const pres = titled("A", "B");
  pres.commentAuthors.format = format;
  const { comments } = pres.commentAuthors.addAuthor("Editor", "E");
  const [a, b] = pres.slides;
  const listAfter = (change) => {
    change();
    return comments.map(({ text }) => text).join("");
  };
  expect([
    listAfter(() => comments.addComment("1", a, PLACE)),
    listAfter(() => comments.addComment("2", b, PLACE)),
    listAfter(() => comments.addComment("3", a, PLACE)),
    listAfter(() => pres.slides.reorder(0, b)),
    listAfter(() => pres.slides.addClone(b)),
    listAfter(() => comments.removeAt(0)),
    listAfter(() => a.remove()),
  ]).toEqual(["1", "12", "132", "213", "2132", "132", "2"]);
});
