import { DeckwrightError } from "../errors.ts";
import { toXmlCharacters } from "../xml/characters.ts";
import { decodeXml } from "../xml/encoding.ts";
import { adoptBytes, Content } from "./content.ts";
import { relationshipsNameOf } from "./part-names.ts";
import type { Part } from "./part.ts";

/** Undoes what writers do who paste text into markup: characters that XML cannot hold, and a bare `&`. */
function cleaned(bytes: Uint8Array): Uint8Array {
  const text = toXmlCharacters(decodeXml(bytes))
    .replace(/&#(x[\da-f]{1,4}|\d{1,4});/gi, (reference, code: string) =>
      toXmlCharacters(String.fromCharCode(Number(`0${code}`))) === "" ? "" : reference,
    )
    .replace(/<!\[CDATA\[.*?(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/gs, (found) =>
      found === "&" ? "&amp;" : found,
    );
  return Buffer.from(
    text.replace(/^<\?xml[^>]*>/, '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'),
  );
}

/** The way to make a part's XML, or that of its relationships, well-formed; `undefined` if cleaning its text is not enough. */
export function markupRepairOf(part: Part, which: "content" | "relationships"): (() => void) | undefined {
  const { reader } = part.package;
  try {
    const bytes = cleaned(
      (which === "content" ? part.content : part.relationshipsContent)?.read(true) ?? Buffer.of(),
    );
    reader.xml(adoptBytes(bytes), part.name);
    if (which === "content") return () => (part.bytes = bytes);
    return () =>
      (part.relationshipsContent = new Content(relationshipsNameOf(part.name), reader, adoptBytes(bytes)));
  } catch (error) {
    // Bytes that are not in their encoding give a TypeError.
    if (error instanceof DeckwrightError || error instanceof TypeError) return undefined;
    throw error;
  }
}
