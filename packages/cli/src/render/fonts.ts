import { statSync } from "node:fs";
import { InvalidArgumentError, Option } from "commander";

/** The `--fonts` option, whose value is a list of folders. */
export function fontsOption(): Option {
  return new Option("--fonts <folder>", "look for fonts here first; may be repeated").argParser(
    (folder, earlier: string[] | undefined) => {
      if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() !== true)
        throw new InvalidArgumentError("It is not a folder.");
      return [...(earlier ?? []), folder];
    },
  );
}
