import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { convert } from "../fidelity/libre-office.ts";
import { withFolder } from "./folders.ts";

export const hasLibreOffice: boolean = (process.env.PATH ?? "")
  .split(delimiter)
  .some((folder) => existsSync(join(folder, "soffice")));

/** A deck as LibreOffice saves it, once for each extension. */
export function savedByLibreOffice(deck: Uint8Array, ...extensions: readonly string[]): Promise<Buffer[]> {
  return withFolder(async (folder) => {
    const [source, output] = [join(folder, "deck.pptx"), join(folder, "output")];
    await Promise.all([writeFile(source, deck), mkdir(output)]);
    const files = [];
    for (const extension of extensions) {
      await convert([source], output, extension);
      files.push(await readFile(join(output, `deck.${extension}`)));
    }
    return files;
  });
}
