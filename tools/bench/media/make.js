import { randomBytes } from "node:crypto";
import { Presentation, ShapeType } from "@deckwright/slides";

const [output, mebibytes] = process.argv.slice(2);
const pres = new Presentation();
const { shapes } = pres.slides[0];
shapes.addTextBox(0, 0, 200, 40, "Original");
for (let size = 0; size < Number(mebibytes); size += 10) {
  // Random bytes behind a PNG's signature compress as little as photographs do.
  const image = randomBytes(10 * 2 ** 20).fill(
    "89504e470d0a1a0a0000000d494844520000000100000001",
    0,
    24,
    "hex",
  );
  shapes.addPictureFrame(ShapeType.RECTANGLE, size, 50, 10, 10, pres.images.addImage(image));
}
await pres.save(output);
