import type { Command } from "commander";
import { ExitCode } from "../failures.ts";
import { inputName, STANDARD_STREAM, withDeck } from "../files/input.ts";
import { outputName, outputOf, type OutputOptions, writeDeck, writingCommand } from "../files/output.ts";
import { findingLine, hasErrors, tally } from "../reports/findings.ts";
import { examples } from "../terminal/help.ts";
import { print, printOutcome, printStatus } from "../terminal/output.ts";

export function repairCommand(): Command {
  return writingCommand("repair")
    .description("fix what has one safe fix, and say what is left")
    .argument("<file>", "the deck")
    .addHelpText(
      "after",
      examples({
        "repair broken.pptx -o fixed.pptx": "Repair a deck; the exit code is 1 if an error is left",
        "repair - -o - < broken.pptx > fixed.pptx": "Repair it in a pipeline",
      }),
    )
    .action((file: string, options: OutputOptions) => {
      const output = outputOf([file], options);
      return withDeck(file, async (deck) => {
        const { fixed, remaining } = deck.repair();
        await writeDeck(deck, output, options);
        if (hasErrors(remaining)) process.exitCode = ExitCode.FAILURE;
        const lines = [
          ...fixed.map((finding) => findingLine(inputName(file), finding, "fixed")),
          ...remaining.map((finding) => findingLine(inputName(file), finding)),
        ];
        if (output === STANDARD_STREAM) lines.forEach(printStatus);
        else if (!options.json) print(lines);
        const sentence = `Wrote ${outputName(output)}: ${fixed.length} fixed; ${tally(remaining)} left`;
        printOutcome(options.json, { output, fixed, remaining }, sentence);
      });
    });
}
