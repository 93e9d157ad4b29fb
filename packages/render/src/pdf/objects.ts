import { deflateSync } from "node:zlib";

export type Document = PDFKit.PDFDocument;
export type Reference = PDFKit.PDFKitReference;

/** Writes an indirect object, with a stream if one is given. In a dictionary, a plain string is a name. */
export function addObject(document: Document, dictionary: object, stream?: string | Uint8Array): Reference {
  const isRaw = stream !== undefined && !("Filter" in dictionary);
  const reference = document.ref(isRaw ? { ...dictionary, Filter: "FlateDecode" } : dictionary);
  reference.end(isRaw ? deflateSync(stream, { level: 4 }) : stream);
  return reference;
}
