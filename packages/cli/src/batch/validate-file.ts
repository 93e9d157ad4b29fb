import type { Finding } from "@deckwright/slides";
import { withDeck } from "../files/input.ts";
import type { SchemaSet } from "../libxml/schema-set.ts";
import { checkAgainstXsd } from "../libxml/xsd.ts";

export interface ValidateSettings {
  readonly schemas: SchemaSet | undefined;
}

export function validateFile(file: string, { schemas }: ValidateSettings): Promise<Finding[]> {
  return withDeck(file, (deck) => {
    const findings = deck.validate();
    return [...findings, ...(schemas ? checkAgainstXsd(deck, schemas, findings) : [])];
  });
}
