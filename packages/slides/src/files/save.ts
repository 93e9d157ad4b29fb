import type { Destination } from "@deckwright/opc";
import {
  checkBoolean,
  checkOneOf,
  convertToTransitional,
  extensionOf,
  invalidCall,
  removeRelationship,
} from "@deckwright/opc/internal";
import { type PresentationDocument, SaveFormat } from "@deckwright/pml";
import { allowsMacros, formatOfContentType, MAIN_CONTENT_TYPES, VBA_PROJECT } from "@deckwright/pml/internal";

export interface SaveOptions {
  readonly format?: SaveFormat;
  /** Lets a deck with macros be saved in a format that cannot hold them. They are then gone from it for good. */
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

/** Makes a presentation's package ready to be written in a format. */
export function prepareToSave(
  presentation: PresentationDocument,
  destination: Destination | undefined,
  formatOrOptions: SaveFormat | SaveOptions | undefined,
  options: SaveOptions | undefined,
): void {
  const { format: stated, dropMacros = false } =
    typeof formatOrOptions === "object" ? { ...formatOrOptions } : { format: formatOrOptions, ...options };
  if (stated !== undefined) checkOneOf("format", stated, FORMATS);
  checkBoolean("dropMacros", dropMacros);
  const format = stated ?? formatOfPath(destination) ?? presentation.sourceFormat;

  const { part, package: file } = presentation;
  const macros = allowsMacros(format) ? [] : part.relationships.ofType(VBA_PROJECT);
  if (macros.length > 0 && !dropMacros) {
    throw invalidCall(
      `The presentation has macros, which a .${format} file cannot hold; save it as .${format.slice(0, -1)}m, or pass { dropMacros: true }`,
    );
  }
  macros.forEach(removeRelationship);
  if (formatOfContentType(part.contentType) !== format) part.contentType = MAIN_CONTENT_TYPES[format];
  presentation.settle();
  if (file.isStrict && file.isModified) convertToTransitional(file);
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
