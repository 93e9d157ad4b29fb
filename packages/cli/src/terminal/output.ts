import { clearProgress } from "./progress.ts";
import { paint } from "./style.ts";

/** Prints lines on standard output. */
export function print(lines: string | readonly string[]): void {
  clearProgress();
  if (lines.length > 0) process.stdout.write(`${[lines].flat().join("\n")}\n`);
}

/** Prints a report. What is `undefined` becomes `null`, so that a key is always there. */
export function printJson(report: object): void {
  print(JSON.stringify(report, (_key, value: unknown) => value ?? null, 2));
}

/** Says what was done. It goes to standard error, since standard output may carry a deck. */
export function printStatus(message: string): void {
  clearProgress();
  process.stderr.write(`${oneLine(message)}\n`);
}

/** Ends a command that writes files: with its report under `--json`, and otherwise with one sentence. */
export function printOutcome(json: boolean | undefined, report: object, sentence: string): void {
  if (json) printJson(report);
  else printStatus(sentence);
}

/** Points out a guess that was made, and that the user may want to overrule. */
export function printWarning(message: string): void {
  clearProgress();
  process.stderr.write(`${paint("yellow", "deckwright: warning:", process.stderr)} ${oneLine(message)}\n`);
}

export function printError(message: string): void {
  clearProgress();
  process.stderr.write(`${paint("red", "deckwright:", process.stderr)} ${oneLine(message)}\n`);
}

/** Text from a file, made harmless to a terminal and to tools that read lines. */
export function oneLine(text: string): string {
  return text.replace(/\s*[\p{Cc}\u2028\u2029][\s\p{Cc}]*/gu, " ").trim();
}

/** A reader that has seen enough, such as `head`, is no failure. The command still finishes its files. */
export function endQuietlyOnClosedPipe(): void {
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    printError(`standard output: ${error.message}`);
    process.exit(1);
  });
}
