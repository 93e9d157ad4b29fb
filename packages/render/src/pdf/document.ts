// The file structure of a PDF: numbered objects and the table that finds them. pdfkit does this too, but takes
// longer to load than a small deck takes to lay out, and its text and images would go unused.

import { deflateSync } from "node:zlib";
import { factors } from "../scene/numbers.ts";

/** Stands for an indirect object. */
export class Reference {
  readonly id: number;

  constructor(id: number) {
    this.id = id;
  }
}

/** A string is a name, and bytes are a string. Entries that are `undefined` are left out. */
export type Value =
  number | boolean | string | Uint8Array | Reference | readonly Value[] | Dictionary | undefined;

export interface Dictionary {
  readonly [key: string]: Value;
}

/** A string that people read, in any script. */
export function textString(text: string | undefined): Buffer | undefined {
  return text === undefined ? undefined : Buffer.from(`\ufeff${text}`, "utf16le").swap16();
}

export class Document {
  size: number = 0;
  readonly #chunks: Uint8Array[] = [];
  readonly #offsets: number[] = [];

  constructor() {
    this.#write("%PDF-1.7\n%\xff\xff\xff\xff\n");
  }

  /** A number for an object that others refer to before it is written. */
  reserve(): Reference {
    return new Reference(this.#offsets.push(0));
  }

  add(dictionary: Dictionary, stream?: string | Uint8Array): Reference {
    return this.fill(this.reserve(), dictionary, stream);
  }

  /** Writes an object. A stream is compressed unless the dictionary names its filter. */
  fill(reference: Reference, dictionary: Dictionary, stream?: string | Uint8Array): Reference {
    const data = stream === undefined || "Filter" in dictionary ? stream : deflateSync(stream, { level: 4 });
    this.#offsets[reference.id - 1] = this.size;
    this.#write(`${reference.id} 0 obj\n`);
    if (data === undefined) this.#write(serialized(dictionary));
    else
      this.#write(
        serialized({ Filter: "FlateDecode", ...dictionary, Length: data.length }),
        "\nstream\n",
        data,
        "\nendstream",
      );
    this.#write("\nendobj\n");
    return reference;
  }

  finish(trailer: Dictionary): Buffer {
    const [start, count] = [this.size, this.#offsets.length + 1];
    const entries = this.#offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`);
    this.#write(`xref\n0 ${count}\n0000000000 65535 f \n${entries.join("")}`);
    this.#write(`trailer\n${serialized({ Size: count, ...trailer })}\nstartxref\n${start}\n%%EOF\n`);
    return Buffer.concat(this.#chunks);
  }

  #write(...pieces: readonly (string | Uint8Array)[]): void {
    for (const piece of pieces) {
      this.#chunks.push(typeof piece === "string" ? Buffer.from(piece, "latin1") : piece);
      this.size += piece.length;
    }
  }
}

function serialized(value: Value): string {
  if (typeof value === "number") return factors([value]);
  if (typeof value === "string") return `/${value}`;
  if (typeof value !== "object") return String(value ?? null);
  if (value instanceof Reference) return `${value.id} 0 R`;
  if (value instanceof Uint8Array)
    return `(${Buffer.from(value)
      .toString("latin1")
      .replace(/[\\()]/g, "\\$&")
      .replaceAll("\r", "\\r")})`;
  if (Array.isArray(value)) return `[${value.map(serialized).join(" ")}]`;
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `<<${entries.map(([key, entry]: [string, Value]) => `/${key} ${serialized(entry)}`).join(" ")}>>`;
}
