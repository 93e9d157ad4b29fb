// What the other Deckwright packages build on. It may change in any release.

import "./schema/register.ts";

export * from "./index.ts";
export { labelPositionsOf } from "./chart/chart-type.ts";
export { isDateFormat, LAST_SERIAL, serialOfDate } from "./chart/dates.ts";
export * from "./chart/ornaments.ts";
export { barShapeOf, seriesAxisOf } from "./chart/three-d.ts";
export { userShapesOf } from "./chart/user-shapes.ts";
export * from "./chart/writing/references.ts";
export { workbookLinkOf } from "./chart/workbook/embedding.ts";
export { workbookLabelsOf } from "./chart/workbook/labels.ts";
export * from "./chart/extended/stand-ins.ts";
export type * from "./chart/extended/stand-ins/finish.ts";
export type { Caption } from "./chart/extended/sketch.ts";
export { type Box, deviationOf, meanOf } from "./chart/extended/statistics.ts";
export type { TreeNode } from "./chart/extended/tree.ts";
export { type ChartSummary, summaryOf } from "./chart/summary.ts";
export { seriesListeners } from "./chart/writing/series-changes.ts";
export { addChartPart, createChartPart } from "./chart/writing/set-data.ts";
export { arrange, SMALLEST_TEXT } from "./diagram/arrangement.ts";
export * from "./diagram/creation.ts";
export { anyColorElement } from "./color/elements.ts";
export { resolveColor } from "./color/resolve.ts";
export { colorNamed } from "./color/names.ts";
export { Diagram } from "./diagram/diagram.ts";
export { drawShapes, isSubstitute } from "./diagram/drawing.ts";
export * from "./diagram/families.ts";
export { type Label, labelsIn } from "./diagram/labels.ts";
export * from "./diagram/outline.ts";
export { writePresentationPoints } from "./diagram/presentation-points.ts";
export { effectiveEffects } from "./effects/effective-effects.ts";
export { effectiveFill, solidFill } from "./fill/effective-fill.ts";
export { definitionOf, presetDefinition } from "./geometry/definition.ts";
export { evaluateGeometry, guidesFor } from "./geometry/geometry.ts";
export * from "./geometry/numbers.ts";
export * from "./geometry/points.ts";
export * from "./geometry/rectangles.ts";
export { type DrawingHost, hostOf, schemeIn, type SchemeName, setHost } from "./host.ts";
export { contentTypeOf, identifyImage } from "./image/identify.ts";
export { withoutMetadata } from "./image/metadata.ts";
export { measureImage } from "./image/measure.ts";
export { checkImage } from "./image/image.ts";
export { decodeJpeg, encodeJpeg } from "./image/jpeg/pixels.ts";
export { checkFrame } from "./image/jpeg/read.ts";
export {
  colorModelOf,
  isMetadata,
  isNamed,
  joinSegments,
  Marker,
  segmentsOf,
} from "./image/jpeg/segments.ts";
export { expandLzw } from "./image/lzw.ts";
export { checkPixelCount, MOST_PIXELS, type Pixels, type PixelSize } from "./image/pixels.ts";
export { PngFile } from "./image/png/file.ts";
export { joinChunks, pngOf, pngRowsOf } from "./image/png/write.ts";
export * from "./image/sources.ts";
export { decodeTiff } from "./image/tiff/decode.ts";
export { ImageStore, isImagePart } from "./image/store.ts";
export { importElement } from "./import.ts";
export { findTableStyle, textStyleKeyOf } from "./inheritance/table-styles.ts";
export { referencedStyle, themeLayer } from "./inheritance/theme-styles.ts";
export { checkUrl, isUrl, readHyperlink, writeHyperlink } from "./link/hyperlink.ts";
export { isVariable } from "./math/alphabets.ts";
export { linearMath } from "./math/linear.ts";
export {
  cellsOf,
  type MathNode,
  type MathRow,
  type MathText,
  type NodeOf,
  only,
  tokensOf,
} from "./math/nodes.ts";
export { parseLatex } from "./math/parse.ts";
export { cutEquations, spellOutEquations } from "./math/placing.ts";
export { isIntegral, isOperation, isRelation } from "./math/symbols.ts";
export { colorOfValue, formatValue } from "./number-format/format.ts";
export { isLocale, notationOf } from "./number-format/locale.ts";
export { slipIn } from "./number-format/slips.ts";
export { CellWriter, changeCell, changeOneCell } from "./plain/cell.ts";
export { changeChart } from "./plain/chart.ts";
export { checkSpec } from "./plain/check.ts";
export { legible } from "./plain/legible.ts";
export { applyFont, overlaid } from "./plain/font.ts";
export { addImage, linkOf, paintFill, paintLine, paintShadow } from "./plain/paint.ts";
export * from "./plain/rules.generated.ts";
export { changeLevel, styleParagraph } from "./plain/paragraph-style.ts";
export { addRun, changeTextFrame, keyOfChanges, writeText } from "./plain/text.ts";
export * from "./schema/departures.ts";
export { TABLE_STYLE_NAMES } from "./table/style-names.generated.ts";
export { StoredShape } from "./shape/stored-shape.ts";
export * from "./shape/transform.ts";
export { builtInStyle } from "./table/built-in-styles.ts";
export { Grid, newCell, type Region, spanOf, union } from "./table/grid.ts";
export { cellOf } from "./table/rows-and-columns.ts";
export { recountRowSpans } from "./table/row-spans.ts";
export { createTableElement } from "./table/table.ts";
export { fieldText, type FieldValues } from "./text/fields.ts";
export { countsOf, numbersOf, startCountAt } from "./text/numbering.ts";
export { editParagraph, editPieces, type TextEdit } from "./text/edits.ts";
export {
  EQUATION,
  isPortion,
  paragraphContent,
  paragraphText,
  portionText,
  setBodyText,
  setParagraphText,
  setRunText,
  shownContent,
} from "./text/runs.ts";
export { scriptFontOf } from "./text/theme-fonts.ts";
export { checkPattern, checkReplacement, replaceIn, replacementsIn } from "./text/search.ts";
export { isSymbolCode, isSymbolFont, symbolAt, symbolCodeOf } from "./text/symbols.ts";
export { COMPLEX_SCRIPT, EAST_ASIAN } from "./text/scripts.ts";
export { type ShownParagraph, type Span, TextReader } from "./text/shown-text.ts";
export { type PlainSheet, plainWorkbook } from "./workbook/plain-workbook.ts";
export { cellName } from "./workbook/ranges.ts";
export { type ShownCell, type ShownRow, shownRowsOf } from "./workbook/shown-cells.ts";
export { Workbook } from "./workbook/workbook.ts";
export { warpAdjustmentsOf } from "./text/warp.ts";
export { depthOf, levelName } from "./inheritance/layers.ts";
export { createTableStyle } from "./table/table-style.ts";
