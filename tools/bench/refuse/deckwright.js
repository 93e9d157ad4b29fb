import { writeFileSync } from "node:fs";
import { Presentation } from "@deckwright/slides";

const [output, input] = process.argv.slice(2);
let limit = "none";
try {
  (await Presentation.open(input)).toText();
} catch (error) {
  if (error.code !== "LIMIT_EXCEEDED") throw error;
  limit = /limits\.(\w+)/.exec(error.message)[1];
}
const { user, system } = process.cpuUsage();
writeFileSync(output, `${limit} ${(user + system) / 1e6}`);
