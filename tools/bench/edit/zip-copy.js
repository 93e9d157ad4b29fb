// The floor for an edit: every entry goes from yauzl to yazl still compressed, and nothing is parsed.
import { createWriteStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import yauzl from "yauzl";
import yazl from "yazl";

const [output, input] = process.argv.slice(2);
const source = await promisify(yauzl.fromBuffer)(await readFile(input), { lazyEntries: true });
const copy = new yazl.ZipFile();
source.on("entry", async (entry) => {
  const data = await buffer(
    await promisify(source.openReadStream.bind(source))(entry, { decodeFileData: false }),
  );
  copy.addBuffer(data, entry.fileName, { compress: false });
  const { crc32, uncompressedSize, compressionMethod } = entry;
  Object.assign(copy.entries.at(-1), {
    crc32,
    uncompressedSize,
    compressionLevel: compressionMethod === 0 ? 0 : 6,
  });
  source.readEntry();
});
source.on("end", () => copy.end());
source.readEntry();
await pipeline(copy.outputStream, createWriteStream(output));
