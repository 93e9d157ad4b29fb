import { invalidCall } from "../errors.ts";
import { limitExceeded, type Limits } from "../limits.ts";
import { asResult, copyOf, crc32 } from "../platform/index.ts";
import { XmlParser } from "../xml/parse.ts";
import { XmlDocument } from "../xml/tree.ts";
import { writeDocument } from "../xml/write.ts";
import { type Packed, store, unpack } from "../zip/entry.ts";

/** Above this size, a second copy of a clip costs more than its safety is worth. */
const LARGEST_COPY = 2 ** 24;

/** The clips whose bytes a caller holds too. */
const shared = new WeakSet<Packed>();

/** Inflates and parses for one package, and keeps count against its limits. */
export class ContentReader {
  readonly #limits: Limits;
  readonly #parser: XmlParser;
  readonly #counted = new WeakSet<Packed>();
  #bytesLeft: number;

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#parser = new XmlParser(limits);
    this.#bytesLeft = limits.maxTotalSize;
  }

  xml(packed: Packed, name: string): XmlDocument {
    return this.#parser.parse(this.#inflate(packed, name, this.#limits.maxXmlPartSize), name);
  }

  bytes(packed: Packed, name: string, isXml: boolean): Uint8Array {
    // Media may be as large as it says; what it says was checked against the total on opening.
    return this.#inflate(packed, name, Math.max(this.#limits.maxXmlPartSize, isXml ? 0 : packed.size));
  }

  #inflate(packed: Packed, name: string, maxSize: number): Uint8Array {
    const isCounted = this.#counted.has(packed);
    const room = isCounted ? Infinity : this.#bytesLeft;
    const bytes = unpack(packed, name, Math.min(maxSize, room));
    if (bytes === undefined) {
      throw maxSize <= room
        ? limitExceeded(`${name} inflates to more bytes`, this.#limits, "maxXmlPartSize")
        : limitExceeded(`With ${name}, the file inflates to more bytes`, this.#limits, "maxTotalSize");
    }
    if (!isCounted) {
      this.#counted.add(packed);
      this.#bytesLeft -= bytes.length;
    }
    return bytes;
  }
}

/** What one ZIP entry holds: the bytes it came with, until its XML tree is changed. */
export class Content {
  readonly name: string;
  readonly #reader: ContentReader;
  /** The tree takes over from these bytes at its first change. */
  readonly #packed: Packed | undefined;
  #source: Packed | XmlDocument;

  constructor(name: string, reader: ContentReader, source: Packed | XmlDocument) {
    this.name = name;
    this.#reader = reader;
    this.#source = source;
    this.#packed = source instanceof XmlDocument ? undefined : source;
  }

  get document(): XmlDocument {
    if (!(this.#source instanceof XmlDocument)) this.#source = this.#reader.xml(this.#source, this.name);
    return this.#source;
  }

  /** The tree, if it has been parsed. */
  get loadedDocument(): XmlDocument | undefined {
    return this.#source instanceof XmlDocument ? this.#source : undefined;
  }

  /** The bytes as they came, unless the tree has changed since. */
  get untouched(): Packed | undefined {
    return (this.loadedDocument?.revision ?? 0) === 0 ? this.#packed : undefined;
  }

  /** The content as it would be saved. The result may be shared, so it must not be changed. */
  read(isXml: boolean): Uint8Array {
    const { untouched } = this;
    return untouched === undefined
      ? writeDocument(this.document)
      : this.#reader.bytes(untouched, this.name, isXml);
  }

  /** A clip's bytes for a caller: a copy, or the bytes themselves if they are many. */
  lend(): Uint8Array {
    const bytes = this.read(false);
    if (bytes.length <= LARGEST_COPY) return copyOf(bytes);
    if (this.#packed?.isDeflated === false) shared.add(this.#packed);
    return asResult(bytes);
  }

  /** The content as bytes that no later edit reaches. */
  get frozen(): Packed {
    return this.untouched ?? store(writeDocument(this.document));
  }

  frozenFor(reader: ContentReader): Content {
    return new Content(this.name, reader, this.frozen);
  }

  /** The same content for another part. Untouched bytes are shared, still compressed. */
  copySource(): Packed | XmlDocument {
    return this.untouched ?? this.document.clone();
  }
}

/** Takes a caller's bytes, copied so that the caller may go on using them. */
export function adoptBytes(bytes: Uint8Array): Packed {
  return store(copyOf(bytes));
}

/** Takes a caller's clip, which is copied only if it is small. */
export function borrowBytes(bytes: Uint8Array): Packed {
  if (bytes.length <= LARGEST_COPY) return adoptBytes(bytes);
  const packed = store(asResult(bytes));
  shared.add(packed);
  return packed;
}

/** Refuses a shared clip that its other holder has changed, or has handed to another thread. */
export function checkUnchanged(packed: Packed, name: string): void {
  if (shared.has(packed) && (packed.data.length === 0 || crc32(packed.data) !== packed.crc32))
    throw invalidCall(
      `The bytes of ${name} were changed outside the deck, which keeps no copy of a clip over 16 MiB; change a copy of your own, and give it to media.replace()`,
    );
}
