// What the other Deckwright packages build on. It may change in any release.

export * from "./arguments.ts";
export * from "./errors.ts";
export { OpenDocumentError } from "./package/entries.ts";
export { extensionOf, patternOfName } from "./package/part-names.ts";
export { derivedFrom, partOf } from "./package/part.ts";
export { reachableFrom, readableRelationships, targetsOf } from "./package/reachability.ts";
export * from "./package/references.ts";
export { officeRelationship } from "./package/relationship-types.ts";
export * from "./schema/insert.ts";
export { registerSchema, simpleType, typeOf } from "./schema/registry.ts";
export type * from "./schema/tables.ts";
export { convertToTransitional, convertValuesToTransitional, toInteger } from "./schema/transitional.ts";
export { checkSchema, type SchemaFault } from "./schema/validate.ts";
export { markupRepairOf } from "./package/markup-repair.ts";
export * from "./view/codecs.ts";
export { ChildViews } from "./view/collection.ts";
export { Extension } from "./view/extensions.ts";
export * from "./view/lexical.ts";
export * from "./view/properties.ts";
export { Slot } from "./view/slot.ts";
export { defineStarters, startElement } from "./view/starters.ts";
export { newGuid } from "./view/guid.ts";
export { slotOf, viewOf } from "./view/view.ts";
export { parseIndented, template, withNamespaces } from "./xml/build.ts";
export { toXmlCharacters } from "./xml/characters.ts";
export * from "./xml/compatibility.ts";
export { haveEqualContent, PartIndex } from "./package/part-index.ts";
