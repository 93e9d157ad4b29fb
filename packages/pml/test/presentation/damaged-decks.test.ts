import { PointF, SlideSizeScaleType } from "@deckwright/slides";
import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { titlesOf } from "../cloning/decks.ts";
import {
  addBox,
  blank,
  emu,
  entryOf,
  expectRefusals,
  MAIN,
  namesOf,
  reopenedWith,
  SLIDE,
  titled,
} from "../decks.ts";

const MALFORMED = "<broken";

test("a change to many slides fails at a damaged one before it has touched any", async () => {
  const original = titled("A", "B");
  original.slides[0].notesSlideManager.addNotesSlide();
  original.slides[1].title.hyperlinkClick = original.slides[0];
  const pres = await reopenedWith(original, { [entryOf(original.slides[1])]: MALFORMED });
  const calls = [
    () => pres.headerFooterManager.setAllFootersText("Footer"),
    () => pres.slideSize.setSize(500, 500, SlideSizeScaleType.ENSURE_FIT),
    () => pres.slides.removeAt(0),
  ];
  await expectRefusals(
    pres,
    "MALFORMED_XML",
    calls.map((call) => [call, /slide\d\.xml/]),
  );
});

test.for([
  ["XML", "$&"],
  ["relationships", "_rels/$&.rels"],
])("a slide with damaged %s can be removed", async ([, place]) => {
  const original = titled("A", "B");
  const pres = await reopenedWith(original, {
    [entryOf(original.slides[0]).replace(/[^/]+$/, place)]: MALFORMED,
  });
  pres.slides.removeAt(0);
  expect(titlesOf((await saved(pres)).reopened.slides)).toEqual(["B"]);
});

test("one slide's damaged comments do not stop those of another", async () => {
  const original = titled("A", "B");
  original.commentAuthors
    .addAuthor("Editor", "E")
    .comments.addComment("Old", original.slides[0], new PointF(1, 1));
  const pres = await reopenedWith(original, { "ppt/comments/comment1.xml": MALFORMED });
  pres.commentAuthors[0].comments.addComment("New", pres.slides[1], new PointF(1, 1));
  expect(select(await pres.toBuffer(), "ppt/comments/comment2.xml", "//p:cm/@idx")).toEqual(["2"]);
});

test("a notes master that only the notes pages know of is used, and listed", async () => {
  const original = titled("A", "B");
  original.slides[0].notesSlideManager.addNotesSlide();
  const pres = await reopenedWith(original, {
    [MAIN]: (xml) => xml.replace(/<p:notesMasterIdLst>.*<\/p:notesMasterIdLst>/, ""),
    "ppt/_rels/presentation.xml.rels": (xml) => xml.replace(/<Relationship [^>]*notesMaster1[^>]*>/, ""),
  });
  pres.slides[1].notesSlideManager.addNotesSlide();
  const { bytes, reopened } = await saved(pres);
  expect(namesOf(reopened.package.parts).filter((name) => name.includes("notesMaster"))).toHaveLength(1);
  expect(select(bytes, MAIN, "count(//p:notesMasterId)")).toEqual(["1"]);
});

test("a shape of negative size can be moved, and is then valid", async () => {
  const original = blank();
  addBox(original.shapes, "Box", 0, 0, 100, 50);
  const pres = await reopenedWith(original.pres, { [SLIDE]: (xml) => xml.replace('cx="', "$&-") });
  pres.slides[0].shapes[0].y = 7;
  expect(select((await saved(pres)).bytes, SLIDE, "//a:xfrm//@*")).toEqual(emu(0, 7, 100, 50));
});
