import { Presentation } from "@deckwright/slides";

const [output, input] = process.argv.slice(2);
const pres = await Presentation.open(input);
pres.slides[0].shapes[0].textFrame.text = "Changed";
await pres.save(output);
