// Strict files spell namespaces and relationship types differently. Trees hold the transitional spelling only.

const STRICT = "http://purl.oclc.org/ooxml/";
const TRANSITIONAL = "http://schemas.openxmlformats.org/";

const IRREGULAR: readonly (readonly [strict: string, transitional: string])[] = [
  ["officeDocument/extendedProperties", "officeDocument/2006/extended-properties"],
  ["officeDocument/customProperties", "officeDocument/2006/custom-properties"],
  [
    "officeDocument/relationships/extendedProperties",
    "officeDocument/2006/relationships/extended-properties",
  ],
  ["officeDocument/relationships/customProperties", "officeDocument/2006/relationships/custom-properties"],
  ["officeDocument/relationships/metadata/thumbnail", "package/2006/relationships/metadata/thumbnail"],
];

const VERSIONED =
  /^(officeDocument|drawingml|presentationml|wordprocessingml|spreadsheetml|schemaLibrary)\/2006\//;

export function isStrictUri(uri: string): boolean {
  return uri.startsWith(STRICT);
}

export function toTransitionalUri(uri: string): string {
  if (!isStrictUri(uri)) return uri;
  const path = uri.slice(STRICT.length);
  return TRANSITIONAL + (IRREGULAR.find(([strict]) => strict === path)?.[1] ?? path.replace("/", "/2006/"));
}

export function toStrictUri(uri: string): string {
  if (!uri.startsWith(TRANSITIONAL)) return uri;
  const path = uri.slice(TRANSITIONAL.length);
  if (!VERSIONED.test(path)) return uri;
  return (
    STRICT + (IRREGULAR.find(([, transitional]) => transitional === path)?.[0] ?? path.replace("/2006/", "/"))
  );
}
