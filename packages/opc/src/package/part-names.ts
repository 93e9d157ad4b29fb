import { invalidValue } from "../errors.ts";

export const CONTENT_TYPES_NAME = "/[Content_Types].xml";

/** The key under which a name is looked up: part names ignore letter case. */
export function foldName(name: string): string {
  return name.toLowerCase();
}

/** The extension in lower case, without its dot. */
export function extensionOf(name: string): string {
  return /\.([^./]*)$/.exec(name)?.[1]?.toLowerCase() ?? "";
}

const ORDINARY_ENTRY = /^(\w+\/)*\w[\w.]*$/;

/** The part name for a ZIP entry; `undefined` if it could lead outside a folder. */
export function partNameOfEntry(entryName: string): string | undefined {
  if (ORDINARY_ENTRY.test(entryName)) return `/${entryName}`;
  const name = entryName.replaceAll("\\", "/").replace(/^(\.?\/)*/, "/");
  return /\/\.\.(\/|$)|^\/[a-z]:|\0/i.test(name) ? undefined : name;
}

/** Where the relationships of a part, or of the package (`/`), are stored. */
export function relationshipsNameOf(source: string): string {
  const file = source.lastIndexOf("/") + 1;
  return `${source.slice(0, file)}_rels/${source.slice(file)}.rels`;
}

/** The reverse of {@link relationshipsNameOf}. */
export function sourceOfRelationships(name: string): string | undefined {
  const match = /^(.*\/)_rels\/([^/]*)\.rels$/i.exec(name);
  return match === null ? undefined : `${match[1] ?? ""}${match[2] ?? ""}`;
}

/** The part name that a relationship's target means, seen from its source. */
export function resolveTarget(source: string, target: string): string {
  const path = target.replaceAll("\\", "/");
  const segments = path.startsWith("/") ? [] : source.split("/").slice(1, -1);
  for (const segment of path.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "." && segment !== "") segments.push(segment);
  }
  return `/${segments.join("/")}`;
}

/** The target that leads from one part to another. */
export function relativeTarget(source: string, target: string): string {
  let [folder, way] = [source.slice(0, source.lastIndexOf("/") + 1), ""];
  while (!target.startsWith(folder)) {
    folder = folder.slice(0, folder.lastIndexOf("/", folder.length - 2) + 1);
    way += "../";
  }
  return way + target.slice(folder.length);
}

/** The spellings under which a name may be stored, the literal one first. */
export function spellingsOf(name: string): string[] {
  try {
    return [name, decodeURIComponent(name), encodeURI(name)];
  } catch {
    return [name];
  }
}

const PART_NAME = /^(\/(?:[\w.~!$&'()*+,;=@-]|%[0-9a-f]{2})+(?<!\.))+$/i;

export function checkPartName(name: unknown): asserts name is string {
  if (typeof name !== "string" || !PART_NAME.test(name) || sourceOfRelationships(name) !== undefined) {
    throw invalidValue("name", 'a part name such as "/word/document.xml"', name);
  }
}

/** The pattern for names like this one: `/ppt/charts/chart3.xml` gives `/ppt/charts/chart%d.xml`. */
export function patternOfName(name: string): string {
  const safe = name.replace(/[^\w./-]|\.(?=\/|$)/g, "_").replace(/\/+/g, "/");
  return safe.replace(/\d*(\.[^./]*)?$/, "%d$1");
}
