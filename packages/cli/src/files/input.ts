import { Presentation, type Source } from "@deckwright/slides";
import { concerning, usageError } from "../failures.ts";

/** The name that stands for standard input or output. */
export const STANDARD_STREAM = "-";

/** How messages call an input. */
export function inputName(file: string): string {
  return file === STANDARD_STREAM ? "standard input" : file;
}

export function sourceOf(file: string): Source & (string | AsyncIterable<Uint8Array>) {
  if (file !== STANDARD_STREAM) return file;
  if (process.stdin.isTTY) throw usageError("nothing is piped in; pipe a file in, or give its name");
  return process.stdin;
}

/** Opens a deck for a job. Parts are read on first use, so the job's errors get the file's name too. */
export function withDeck<Result>(
  file: string,
  job: (deck: Presentation) => Result | Promise<Result>,
): Promise<Result> {
  return concerning(inputName(file), async () => job(await Presentation.open(sourceOf(file))));
}
