import { utf8Bytes } from "../bytes.ts";
import { concatBytes } from "../platform/index.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};
// Parsers normalise raw line ends, and raw white space in attributes.
const [IN_TEXT, IN_VALUE] = [/[&<>\r]/g, /[&<>"\t\n\r]/g];

/** In characters. A string that is joined from many pieces takes several times their memory. */
const LONGEST_CHUNK = 2 ** 16;

function escaped(text: string, special: RegExp): string {
  // Most texts hold nothing special, which is quicker to ask than to replace. Either way, `lastIndex` ends at 0.
  return special.test(text) ? text.replace(special, (found) => ESCAPES[found] ?? found) : text;
}

/** Collects markup. Joining strings is native code, and so fast from the first call on. */
export class Output {
  readonly #chunks: Uint8Array[] = [];
  #markup = "";

  get bytes(): Uint8Array {
    const last = utf8Bytes(this.#markup);
    return this.#chunks.length === 0 ? last : concatBytes([...this.#chunks, last]);
  }

  markup(markup: string): void {
    this.#markup += markup;
  }

  text(text: string): void {
    this.#markup += escaped(text, IN_TEXT);
  }

  /** That of an attribute, whose quotes are part of other markup. */
  value(value: string): void {
    this.#markup += escaped(value, IN_VALUE);
  }

  openStartTag(name: string): void {
    if (this.#markup.length > LONGEST_CHUNK) {
      this.#chunks.push(utf8Bytes(this.#markup));
      this.#markup = "";
    }
    this.#markup += `<${name}`;
  }

  attribute(name: string, value: string): void {
    this.#markup += ` ${name}="${escaped(value, IN_VALUE)}"`;
  }

  closeStartTag(isEmpty: boolean): void {
    this.#markup += isEmpty ? "/>" : ">";
  }

  endTag(name: string): void {
    this.#markup += `</${name}>`;
  }
}
