// Makes a file, opens it again, and saves it under another name and as a template.

import { Presentation, SaveFormat } from "@deckwright/slides";

const fresh = new Presentation();
await fresh.save("fresh.pptx", SaveFormat.PPTX);

const pres = await Presentation.open("fresh.pptx");
console.log(`fresh.pptx has ${pres.slides.length} slide and ${pres.layoutSlides.length} layouts`);
await pres.save("copy.pptx");
await pres.save("template.potx");
