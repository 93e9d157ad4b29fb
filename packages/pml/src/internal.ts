// What the other Deckwright packages build on. It may change in any release.

import "./schema/register.ts";

export { mergeInto } from "./cloning/merge.ts";
export { createDefaultDeck } from "./default-deck/package.ts";
export * from "./part-kinds.ts";
export { allowsMacros, formatOfContentType, MAIN_CONTENT_TYPES } from "./presentation/save-format.ts";
