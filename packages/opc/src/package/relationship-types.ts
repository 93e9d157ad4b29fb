const OFFICE_DOCUMENT = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006/relationships";

/** The type of a relationship defined by the standard's Part 1, such as `officeRelationship("slide")`. */
export function officeRelationship(name: string): string {
  return `${OFFICE_DOCUMENT}/${name}`;
}

type SharedRelationship =
  | "OFFICE_DOCUMENT"
  | "CORE_PROPERTIES"
  | "EXTENDED_PROPERTIES"
  | "CUSTOM_PROPERTIES"
  | "THUMBNAIL"
  | "THEME"
  | "THEME_OVERRIDE"
  | "IMAGE"
  | "HYPERLINK"
  | "CHART"
  | "PACKAGE";

/** Relationship types that every kind of Office file uses. Any other is a plain string. */
export const RelationshipType: Readonly<Record<SharedRelationship, string>> = Object.freeze({
  OFFICE_DOCUMENT: officeRelationship("officeDocument"),
  CORE_PROPERTIES: `${PACKAGE}/metadata/core-properties`,
  EXTENDED_PROPERTIES: officeRelationship("extended-properties"),
  CUSTOM_PROPERTIES: officeRelationship("custom-properties"),
  THUMBNAIL: `${PACKAGE}/metadata/thumbnail`,
  THEME: officeRelationship("theme"),
  THEME_OVERRIDE: officeRelationship("themeOverride"),
  IMAGE: officeRelationship("image"),
  HYPERLINK: officeRelationship("hyperlink"),
  CHART: officeRelationship("chart"),
  PACKAGE: officeRelationship("package"),
});
