import type { Destination } from "@deckwright/opc";
import { checkBoolean, checkObject, checkOneOf, extensionOf, invalidCall } from "@deckwright/opc/internal";
import { type PresentationDocument, SaveFormat } from "@deckwright/pml";
import { allowsMacros, formatOfContentType, MAIN_CONTENT_TYPES, VBA_PROJECT } from "@deckwright/pml/internal";

export interface SaveOptions {
  readonly format?: SaveFormat;
  /** Lets a deck with macros be saved in a format that cannot hold them. The open deck keeps them. */
  readonly dropMacros?: boolean;
}

const FORMATS = Object.values(SaveFormat);
/** Names that promise a file which this library does not write. */
const FOREIGN_EXTENSIONS = new Set([
  "ppt",
  "pps",
  "pot",
  "odp",
  "key",
  "pdf",
  "html",
  "svg",
  "png",
  "jpg",
  "docx",
  "xlsx",
]);

/** Checks the arguments of a save. With no format among them, the destination's extension gives it. */
export function resolveSaveOptions(
  destination: Destination | undefined,
  formatOrOptions: SaveFormat | SaveOptions | undefined,
  options: SaveOptions = {},
): SaveOptions {
  checkObject("options", options);
  const { format = formatOfPath(destination), dropMacros = false } = {
    ...(typeof formatOrOptions === "object" ? formatOrOptions : { format: formatOrOptions }),
    ...options,
  };
  if (format !== undefined) checkOneOf("format", format, FORMATS);
  checkBoolean("dropMacros", dropMacros);
  return { format, dropMacros };
}

/**
 * Gives a presentation's package a format for as long as `write` takes to return, so that saving one kind
 * of file, or failing to, leaves the open deck as it was. A package serialises before its first `await`.
 */
export function writeInFormat<Result>(
  presentation: PresentationDocument,
  { format = presentation.sourceFormat, dropMacros = false }: SaveOptions,
  write: () => Result,
): Result {
  const { part } = presentation;
  const macros = allowsMacros(format) ? [] : part.relationships.ofType(VBA_PROJECT);
  if (macros.length > 0 && !dropMacros) {
    throw invalidCall(
      `The presentation has macros, which a .${format} file cannot hold; save it as .${format.slice(0, -1)}m, or pass { dropMacros: true }`,
    );
  }
  const { contentType, relationships } = part;
  try {
    for (const macro of macros) relationships.remove(macro);
    if (formatOfContentType(contentType) !== format) part.contentType = MAIN_CONTENT_TYPES[format];
    return write();
  } finally {
    part.contentType = contentType;
    for (const { id, type, targetPart, target, isExternal } of macros)
      relationships.addWithId(id, type, targetPart ?? target, isExternal);
  }
}

function extensionOfPlace(place: unknown): string {
  const path = place instanceof URL ? place.pathname : place;
  return typeof path === "string" ? extensionOf(path) : "";
}

/** The format that a path's extension stands for. */
export function formatOfName(place: unknown): SaveFormat | undefined {
  return FORMATS.find((format) => format === extensionOfPlace(place));
}

function formatOfPath(destination: Destination | undefined): SaveFormat | undefined {
  const extension = extensionOfPlace(destination);
  if (FOREIGN_EXTENSIONS.has(extension))
    throw invalidCall(`A presentation cannot be saved as .${extension}; use one of .${FORMATS.join(", .")}`);
  return formatOfName(destination);
}
