import { concerning, dataError } from "../failures.ts";
import { inputName, readInput } from "../files/input.ts";
import { printWarning } from "../terminal/output.ts";
import { decodeText } from "./decode.ts";
import type { DataRecord } from "./record.ts";

export interface DataOptions {
  readonly encoding?: string;
  readonly delimiter?: string;
}

/** The records of a JSON, JSON Lines or CSV file. The template's tags help to find a table's header. */
export function readRecords(
  file: string,
  tags: readonly string[],
  options: DataOptions,
): Promise<DataRecord[]> {
  const warn = (message: string): void => printWarning(`${inputName(file)}: ${message}`);
  return concerning(inputName(file), async () => {
    const text = decodeText(await readInput(file), options.encoding, warn);
    if (text.trim() === "") throw dataError("it is empty");
    return isJson(file, text)
      ? (await import("./json.ts")).readJson(text)
      : (await import("./csv.ts")).readCsv(text, tags, options.delimiter, warn);
  });
}

function isJson(file: string, text: string): boolean {
  if (/\.[ct]sv$/i.test(file)) return false;
  return /\.(nd)?json[lc]?$/i.test(file) || /^\s*(\/\/.*\n\s*)*(\{|\[\s*[{\]])/.test(text);
}
