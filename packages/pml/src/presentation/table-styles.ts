import { createElement, type Part, type XmlElement } from "@deckwright/opc";
import { TableStylePreset } from "@deckwright/dml";
import { findTableStyle } from "@deckwright/dml/internal";
import { withNamespaces } from "@deckwright/opc/internal";
import { createCopier } from "../cloning/copier.ts";
import { addRelatedPart, relatedPart, TABLE_STYLES } from "../part-kinds.ts";

export function tableStylesOf(presentation: Part): XmlElement | undefined {
  return relatedPart(presentation, TABLE_STYLES)?.xml;
}

export function ensureTableStyles(presentation: Part): XmlElement {
  const create = (): XmlElement =>
    withNamespaces(createElement("a:tblStyleLst", { def: TableStylePreset.MEDIUM_STYLE_2_ACCENT_1 }), "a");
  return tableStylesOf(presentation) ?? addRelatedPart(presentation, TABLE_STYLES, create()).xml;
}

/** Gives a presentation the styles that the tables in an element had in another, unless it has them already. */
export function importTableStyles(root: XmlElement, source: Part, destination: Part): void {
  for (const id of new Set(root.descendants("a:tableStyleId").map(({ text }) => text.trim()))) {
    const style = findTableStyle(tableStylesOf(source), id);
    if (style === undefined || findTableStyle(tableStylesOf(destination), id) !== undefined) continue;
    const list = ensureTableStyles(destination);
    list.append(
      createCopier(destination.package).copyElement(
        style,
        relatedPart(destination, TABLE_STYLES) ?? destination,
      ),
    );
  }
}
