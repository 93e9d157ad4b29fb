import type { TemplateOptions } from "@deckwright/slides";
import type { Fields } from "../data/record.ts";
import { openDeck } from "../files/input.ts";
import { checkNotInput, type OutputOptions, writeDeck } from "../files/output.ts";
import { loadImages } from "../fill/images.ts";

export interface FillSettings extends OutputOptions, TemplateOptions {
  readonly template: Uint8Array;
  readonly pictureTags: readonly string[];
  readonly imageFolder: string;
  /** The files that no deck may overwrite. */
  readonly inputs: readonly string[];
}

export interface FillJob {
  readonly fields: Fields;
  readonly output: string;
}

export async function fillRecord({ fields, output }: FillJob, settings: FillSettings): Promise<void> {
  const { template, pictureTags, imageFolder, inputs, missing } = settings;
  checkNotInput(output, inputs, ", and is not overwritten");
  await loadImages(fields, pictureTags, imageFolder);
  const deck = await openDeck(template);
  deck.fillTemplate(fields, { missing });
  await writeDeck(deck, output, settings);
}
