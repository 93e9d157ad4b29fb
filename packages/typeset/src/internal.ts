// What the other Deckwright packages build on. It may change in any release.

export * from "./index.ts";
export { inVisualOrder, levelsOf } from "./bidi.ts";
export * from "./body.ts";
export { type Kinsoku, USUAL_KINSOKU } from "./breaks.ts";
export { layOutClipped } from "./clipping.ts";
export * from "./content.ts";
export type { Face } from "./files/face.ts";
export * from "./fonts/family.ts";
export type * from "./fonts/font.ts";
export * from "./fonts/scripts.ts";
export { type StoredFace, WIDTH_DIGITS } from "./fonts/stored-widths.ts";
export { COMMON_LETTERS } from "./fonts/width-table.ts";
export { fitLabels } from "./labels.ts";
export type { MathMark } from "./math/box.ts";
export { measurementOf } from "./measurement.ts";
export { type Line, linesOf } from "./paragraph.ts";
export { isSameStyle, LINE_HEIGHT, type Piece, scaledSize } from "./pieces.ts";
export * from "./shrinking.ts";
export * from "./table.ts";
