import { writeFileSync } from "node:fs";
import { Presentation } from "@deckwright/slides";

const [output, input] = process.argv.slice(2);
try {
  (await Presentation.open(input)).toText();
  writeFileSync(output, "read");
} catch (error) {
  if (error.code !== "LIMIT_EXCEEDED") throw error;
  writeFileSync(output, /limits\.(\w+)/.exec(error.message)[1]);
}
