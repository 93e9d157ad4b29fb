import type { FontOptions } from "@deckwright/render";
import type { Finding } from "@deckwright/slides";
import { withDeck } from "../files/input.ts";
import type { SchemaSet } from "../libxml/schema-set.ts";
import { checkAgainstXsd } from "../libxml/xsd.ts";

export interface ValidateSettings {
  readonly schemas: SchemaSet | undefined;
  /** Set if the layout is to be checked. */
  readonly layout: FontOptions | undefined;
}

export function validateFile(file: string, { schemas, layout }: ValidateSettings): Promise<Finding[]> {
  return withDeck(file, async (deck) => {
    const findings = deck.validate();
    return [
      ...findings,
      ...(schemas ? checkAgainstXsd(deck, schemas, findings) : []),
      ...(layout ? (await import("@deckwright/render")).validateLayout(deck, layout) : []),
    ];
  });
}
