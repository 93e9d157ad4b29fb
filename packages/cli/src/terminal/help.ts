/** The part of a help text that shows command lines, each with what it does. */
export function examples(purposes: Readonly<Record<string, string>>): string {
  const blocks = Object.entries(purposes).map(([line, purpose]) => `  # ${purpose}\n  deckwright ${line}`);
  return `\nExamples:\n${blocks.join("\n\n")}`;
}
