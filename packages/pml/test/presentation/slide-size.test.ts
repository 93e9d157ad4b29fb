import { PointF, SizeF, SlideSizeScaleType } from "@deckwright/slides";
import { saved, select } from "@deckwright/tools/testing";
import { expect, test } from "vitest";
import { addBox, blank, emu, expectRefusals, MAIN, near, reopenedWith } from "../decks.ts";

test("a new size drops the name of the old, and leaves the content alone", async () => {
  const pres = await reopenedWith(blank().pres, {
    [MAIN]: (xml) => xml.replace("<p:sldSz ", '$&type="screen16x9" '),
  });
  const box = addBox(pres.slides[0].shapes, "Box", 800);
  pres.slideSize.size = new SizeF(720, 540);
  pres.notesSize.size = new SizeF(595, 842);
  expect(select((await saved(pres)).bytes, MAIN, "//p:sldSz/@* | //p:notesSz/@*")).toEqual(
    emu(720, 540, 595, 842),
  );
  expect(box.x).toBe(800);
});

test("scaling to fit takes along groups, tables, text and comments", async () => {
  const { pres, slide, shapes } = blank();
  const box = addBox(shapes.addGroupShape().shapes, "Box", 400, 200);
  const { portionFormat } = box.addTextFrame("Text").paragraphs[0].portions[0];
  const size = portionFormat.getEffective().fontHeight;
  const table = shapes.addTable(0, 0, [200, 100], [40]);
  const comment = pres.commentAuthors
    .addAuthor("Editor", "E")
    .comments.addComment("Here", slide, new PointF(400, 200));
  // Half the width: the old slide becomes 480 × 270, with 135 above and below.
  pres.slideSize.setSize(480, 540, SlideSizeScaleType.ENSURE_FIT);
  await saved(pres);
  expect(box.getAbsoluteFrame()).toMatchObject(near({ x: 200, y: 235, width: 50, height: 25 }));
  expect(portionFormat.getEffective().fontHeight).toBe(size / 2);
  expect([table.y, table.width, table.columns[0].width]).toEqual([135, 150, 100]);
  expect(comment.position).toEqual(new PointF(200, 235));
});

test("a deck that states no size has 720 × 540, and can be given one", async () => {
  const pres = await reopenedWith(blank().pres, { [MAIN]: (xml) => xml.replace(/<p:sldSz[^>]*>/, "") });
  expect(pres.slideSize.size).toEqual(new SizeF(720, 540));
  pres.slideSize.setSize(800, 600);
  expect(select((await saved(pres)).bytes, MAIN, "//p:sldSz/@*")).toEqual(emu(800, 600));
});

test("sizes that PowerPoint refuses are named, and change nothing", async () => {
  const { pres } = blank();
  await expectRefusals(pres, "INVALID_ARGUMENT", [
    [() => pres.slideSize.setSize(71, 540), /width must be from 72 to 4032 points, got 71/],
    [() => pres.slideSize.setSize(720, 4033, SlideSizeScaleType.ENSURE_FIT), /height/],
    [() => pres.slideSize.setSize(720, 540, "fit"), /scaleType/],
    [() => (pres.notesSize.size = { width: 1, height: 1 }), /size must be a SizeF/],
  ]);
});
