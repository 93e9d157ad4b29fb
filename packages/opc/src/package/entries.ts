import { DeckwrightError } from "../errors.ts";
import { unpack } from "../zip/entry.ts";
import type { ZipEntry } from "../zip/read.ts";
import { CONTENT_TYPES_NAME, foldName, partNameOfEntry, sourceOfRelationships } from "./part-names.ts";
import type { WarningCode } from "./warnings.ts";

/** An OpenDocument file: a sound document, of another standard. */
export class OpenDocumentError extends DeckwrightError {}

export interface NamedEntry {
  readonly name: string;
  readonly entry: ZipEntry;
}

/** The entries of an archive by their role. Maps are keyed by folded part name. */
export interface SortedEntries {
  readonly contentTypes: ZipEntry | undefined;
  readonly parts: ReadonlyMap<string, NamedEntry>;
  /** Keyed by the part that they belong to; `/` is the package. */
  readonly relationships: ReadonlyMap<string, ZipEntry>;
}

type Warn = (code: WarningCode, part: string, message: string) => void;

export function sortEntries(entries: readonly ZipEntry[], warn: Warn): SortedEntries {
  const parts = new Map<string, NamedEntry>();
  for (const entry of entries) {
    const name = partNameOfEntry(entry.name);
    if (name === undefined) {
      warn("IGNORED_ENTRY", "/", `The entry "${entry.name}" leads outside the package and was left out`);
    } else if (!name.endsWith("/") && !/^\/\[trash\]\//i.test(name)) {
      if (name !== `/${entry.name}`)
        warn("NONSTANDARD_NAME", name, `The entry "${entry.name}" was read as ${name}`);
      const key = foldName(name);
      if (parts.has(key)) warn("DUPLICATE_ENTRY", name, `The file holds ${name} twice; the last is used`);
      // Tools that update a ZIP by appending put the newer entry last.
      parts.set(key, { name, entry });
    }
  }

  const relationships = new Map<string, ZipEntry>();
  for (const [key, { entry }] of parts) {
    const source = key.endsWith(".rels") ? sourceOfRelationships(key) : undefined;
    if (source === "/" || (source !== undefined && parts.has(source))) {
      relationships.set(source, entry);
      parts.delete(key);
    }
  }

  const contentTypes = parts.get(foldName(CONTENT_TYPES_NAME))?.entry;
  parts.delete(foldName(CONTENT_TYPES_NAME));
  if (contentTypes === undefined && !relationships.has("/")) throw notAPackage(parts);
  return { contentTypes, parts, relationships };
}

const LONGEST_MIME_TYPE = 200;

function notAPackage(parts: ReadonlyMap<string, NamedEntry>): DeckwrightError {
  const mimeEntry = parts.get("/mimetype")?.entry;
  const mimeType = mimeEntry && new TextDecoder().decode(unpack(mimeEntry, "/mimetype", LONGEST_MIME_TYPE));
  const kind = /opendocument\.(presentation|spreadsheet|text)/.exec(mimeType ?? "")?.[1];
  if (kind !== undefined) {
    const [own, office] =
      kind === "presentation" ? [".odp", ".pptx"] : kind === "text" ? [".odt", ".docx"] : [".ods", ".xlsx"];
    return new OpenDocumentError(
      "NOT_A_PACKAGE",
      `The file is an OpenDocument ${kind} (${own}); save it as ${office} in LibreOffice first`,
    );
  }
  const names = [...parts.keys()];
  const advice = names.some((name) => name.endsWith(".iwa") || name.endsWith(".apxl"))
    ? "it comes from Keynote or another iWork program, so export it to an Office format there"
    : names.some((name) => name.endsWith(foldName(CONTENT_TYPES_NAME)))
      ? "the package lies in a folder inside it, so zip that folder's contents instead"
      : "if the document is inside it, extract that first";
  return new DeckwrightError(
    "NOT_A_PACKAGE",
    `The file is a ZIP archive but not an Office package; ${advice}`,
  );
}
