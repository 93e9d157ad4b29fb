import { DeckwrightError, OpcPackage, type OpenOptions, type Part, type Source } from "@deckwright/opc";
import { OpenDocumentError } from "@deckwright/opc/internal";
import type { SaveFormat } from "@deckwright/pml";
import { formatOfContentType } from "@deckwright/pml/internal";
import { formatOfName } from "./save.ts";

/** The format that the name of each opened file promised. */
export const namedFormats: WeakMap<OpcPackage, SaveFormat> = new WeakMap();

const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/wordprocessingml|ms-word/i, "a Word document (.docx)"],
  [/spreadsheetml|ms-excel/i, "an Excel workbook (.xlsx)"],
  [/visio/i, "a Visio drawing (.vsdx)"],
  [/themeManager/i, "an Office theme (.thmx)"],
];

/** Opens a package and returns its presentation part. */
export async function openPresentationPart(source: Source, options: OpenOptions): Promise<Part> {
  const file = await OpcPackage.open(source, options).catch((error: unknown) => {
    throw error instanceof OpenDocumentError
      ? new DeckwrightError("NOT_A_PRESENTATION", error.message)
      : error;
  });
  const named = formatOfName(source);
  if (named !== undefined) namedFormats.set(file, named);
  const main = file.mainPart ?? findLostMainPart(file);
  const kind = OTHER_KINDS.find(([type]) => type.test(main?.contentType ?? ""))?.[1];
  if (
    kind === undefined &&
    main !== undefined &&
    (main.isXml || formatOfContentType(main.contentType)) &&
    main.xml.name === "p:presentation"
  )
    return main;
  if (main === undefined && file.allParts.some(({ name }) => /^\/ppt\//i.test(name))) {
    throw new DeckwrightError(
      "CORRUPT_PACKAGE",
      "The file has lost its presentation part, which lists the slides; get a fresh copy of it",
    );
  }
  throw new DeckwrightError(
    "NOT_A_PRESENTATION",
    `The file is ${kind ?? "a package of another kind"}, not a presentation; give a .pptx, .potx or .ppsx file`,
  );
}

function findLostMainPart(file: OpcPackage): Part | undefined {
  const main =
    file.allParts.find(({ contentType }) => formatOfContentType(contentType)) ??
    file.getPart("/ppt/presentation.xml");
  if (main !== undefined)
    file.warn(
      "MISSING_RELATIONSHIP",
      "/",
      `The package does not name its main part; it is taken to be ${main.name}`,
    );
  return main;
}
