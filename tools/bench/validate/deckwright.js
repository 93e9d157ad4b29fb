import { writeFile } from "node:fs/promises";
import { Presentation } from "@deckwright/slides";

const [output, input] = process.argv.slice(2);
const pres = await Presentation.open(input);
await writeFile(output, JSON.stringify(pres.validate()));
