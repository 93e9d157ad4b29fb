// What the other Deckwright packages build on. It may change in any release.

import "./schema/register.ts";

export * from "./index.ts";
export { mergeInto } from "./cloning/merge.ts";
export { type LayoutMove, redesign } from "./cloning/redesign.ts";
export { createCopier } from "./cloning/copier.ts";
export { cloneSlides } from "./cloning/slides.ts";
export { assign, keyOf, legacyComments, parentLinkOf } from "./comments/legacy.ts";
export { COMMENT_LINK } from "./comments/modern.ts";
export { toBytes } from "./default-deck/markup.ts";
export { createDefaultDeck } from "./default-deck/package.ts";
export { THEME_MARKUP } from "./default-deck/theme.ts";
export { embeddedObjectsIn, separateFromVmlShape } from "./embedded/objects.ts";
export { NATIVE_STREAM, type Packaged, readPackaged, writePackaged } from "./embedded/packager.ts";
export { controlPreviewsOf, fallbackOf, type Preview, previewOf } from "./embedded/previews.ts";
export { VmlDrawing, vmlKeyOf } from "./embedded/vml-drawing.ts";
export {
  indexOfPlaceholder,
  ORPHAN_INDEX,
  placeholderOf,
  typeOfPlaceholder,
} from "./layouts/placeholder-matching.ts";
export { addLayoutPlaceholders } from "./layouts/placeholder-copies.ts";
export { tieOf, untie } from "./layouts/placeholder-ties.ts";
export { shrinksOf, storeFontScale, storeShrink } from "./measuring/fit.ts";
export { gridOf, shapeOf } from "./measuring/measure.ts";
export { Typesetter } from "./measuring/typesetter.ts";
export { CLIP_EXTENSION, MEDIA_RELATIONSHIP } from "./media/media.ts";
export { type EmbeddedFont, embeddedFontsOf } from "./presentation/embedded-fonts.ts";
export { ensureNotesMaster } from "./notes/notes-master.ts";
export { NotesPages } from "./notes/notes-pages.ts";
export * from "./presentation/id-pool.ts";
export { customEntries, freePropertyId } from "./properties/custom-properties.ts";
export { type ImageArea, type ImageUse, ImageUses, restateCrop } from "./shapes/image-uses.ts";
export { cropImage } from "./shapes/cropping.ts";
export { boundsOf } from "./shapes/placement.ts";
export {
  findTextOn,
  previewReplacementOn,
  replaceTextIn,
  replaceTextOn,
  slidesToSearch,
} from "./slides/text-search.ts";
export { identitiesIn, identityOf, isShapeElement, shapesIn } from "./shapes/elements.ts";
export { staleDiagramTargets } from "./animations/diagram-targets.ts";
export { staleChartTargets } from "./animations/chart-targets.ts";
export * from "./animations/timing-references.ts";
export * from "./part-kinds.ts";
export { allowsMacros, formatOfContentType, MAIN_CONTENT_TYPES } from "./presentation/save-format.ts";
export { layOutDiagram } from "./smart-art/drawing.ts";
export { addShape } from "./plain/add-shape.ts";
export { changeShape } from "./plain/change-shape.ts";
export { chooseLayout } from "./plain/layout-choice.ts";
export { type ContentType, HOLDERS, largestOf, roomOn } from "./plain/places.ts";
export { findLayout, findShape } from "./plain/references.ts";
export * from "./plain/rules.generated.ts";
export { addSlide, changeSlide } from "./plain/slides.ts";
export { cellChangesOf } from "./plain/table-cells.ts";
export { twinsOf } from "./shapes/twins.ts";
export { repeatEffects } from "./animations/repeats.ts";
