import { Presentation } from "@deckwright/slides";
import { microsoftErrors } from "./microsoft.ts";

export interface SavedDeck {
  readonly bytes: Buffer;
  /** The saved file, opened anew. */
  readonly reopened: Presentation;
}

/** Saves a deck and fails if the file is not valid. Every test that writes a deck does it through here. */
export async function saved(presentation: Presentation): Promise<SavedDeck> {
  const bytes = await presentation.toBuffer();
  const errors = (await Presentation.open(bytes)).validate().filter(({ severity }) => severity === "error");
  failOn(
    "validate()",
    errors.map(({ rule, message }) => `${rule}: ${message}`),
  );
  return { bytes, reopened: await Presentation.open(bytes) };
}

/** Like {@link saved}, and has Microsoft's validator judge the file too. */
export async function savedForOffice(presentation: Presentation): Promise<SavedDeck> {
  const deck = await saved(presentation);
  failOn("Microsoft's validator", await microsoftErrors(deck.bytes, presentation.sourceFormat));
  return deck;
}

function failOn(judge: string, errors: readonly string[]): void {
  if (errors.length > 0) throw new Error(`${judge} rejects the deck:\n${errors.slice(0, 20).join("\n")}`);
}
