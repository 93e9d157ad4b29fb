import { basename, dirname } from "node:path";
import { Automizer } from "pptx-automizer";

const [output, input, base] = process.argv.slice(2);
const automizer = new Automizer({
  templateDir: dirname(input),
  outputDir: dirname(output),
  compression: 6,
  verbosity: 0,
});
const deck = automizer.loadRoot(basename(base)).load(basename(input), "source");
for (let number = 1; number <= 100; number++) deck.addSlide("source", number);
await deck.write(basename(output));
