import { Presentation } from "@deckwright/slides";

const [output, input, base] = process.argv.slice(2);
const [source, pres] = [await Presentation.open(input), await Presentation.open(base)];
for (const slide of source.slides.toArray(0, 100)) pres.slides.addClone(slide);
await pres.save(output);
