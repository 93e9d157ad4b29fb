// Writes a deck, opens it again and edits it. `pnpm demo` runs this.

import { mkdir } from "node:fs/promises";
import { resolve } from "node:path";
import { Presentation, ShapeType, SlideLayoutType } from "@deckwright/slides";

const path = resolve("out", "demo.pptx");
await mkdir("out", { recursive: true });

const draft = new Presentation();
const cover = draft.slides[0];
cover.layoutSlide = draft.layoutSlides.getByType(SlideLayoutType.TITLE) ?? draft.layoutSlides[0];
cover.title?.addTextFrame("Island Ferries: draft timetable");
await draft.save(path);

const pres = await Presentation.open(path);
pres.replaceText("draft", "summer");
const { shapes } = pres.slides.addEmptySlide(pres.layoutSlides[0]);
shapes.addAutoShape(ShapeType.ROUND_CORNER_RECTANGLE, 280, 200, 400, 140).addTextFrame("First boat: 07:15");
await pres.save(path);

console.log(`Wrote ${pres.slides.length} slides to ${path}`);
