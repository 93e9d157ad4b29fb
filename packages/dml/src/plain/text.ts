import { createElement, type XmlElement } from "@deckwright/opc";
import { viewOf } from "@deckwright/opc/internal";
import { parseLatex } from "../math/parse.ts";
import { appendEquation, checkEquationPlace, endBlock } from "../math/placing.ts";
import { Paragraph } from "../text/paragraph.ts";
import { Portion } from "../text/portion.ts";
import { createRun, EQUATION, isOneRun, isPortion, renamed, setPortionText } from "../text/runs.ts";
import { dropStaleShrink } from "../text/shrink.ts";
import type { TextFrame } from "../text/text-frame.ts";
import { applyFont, isAlikeFor, overlaid } from "./font.ts";
import { isSelfContained, linkOf } from "./paint.ts";
import { changeLevel, styleParagraph } from "./paragraph-style.ts";
import type {
  EquationSpec,
  FillSpec,
  FontSpec,
  LineSpec,
  Margin,
  MarginsSpec,
  ParagraphSpec,
  RunSpec,
  TextBoxSpec,
  TextFrameSpec,
  TextSpec,
  TextStyleSpec,
} from "./vocabulary.ts";

export const ANCHORS = { top: "t", middle: "ctr", bottom: "b" } as const;

/** Equal for changes that do the same but for their text; `undefined` if what they do depends on more than that. */
export function keyOfChanges(
  spec: TextFrameSpec & { readonly fill?: FillSpec; readonly line?: LineSpec },
): string | undefined {
  const { text, font, fill, line, wrap, textColumns } = spec;
  const isAlike = isAlikeText(text, font) || (text ?? font) === undefined;
  return isAlike && isSelfContained(fill) && isSelfContained(line)
    ? keyOf(spec, [typeof text, fill, line, wrap, textColumns])
    : undefined;
}

/** Whether writing a text in a font does the same as writing any other. */
export function isAlikeText(text: TextSpec | undefined, font: FontSpec | undefined): text is string {
  return typeof text === "string" && isOneRun(text) && isAlikeFor(font, text);
}

/** Equal for equal styles; `undefined` for a list, whose indents depend on where it stands. */
export function keyOf(style: TextBoxSpec, more: readonly unknown[]): string | undefined {
  const { font, align, list, lineSpacing, spaceBefore, spaceAfter, valign, margin } = style;
  return list === undefined
    ? JSON.stringify([font, align, lineSpacing, spaceBefore, spaceAfter, valign, margin, more])
    : undefined;
}

export function changeTextFrame(frame: TextFrame, spec: TextFrameSpec): void {
  writeText(frame, spec.text, spec);
  if (spec.valign !== undefined) frame.textFrameFormat.anchoringType = ANCHORS[spec.valign];
  if (spec.margin !== undefined) applyMargins(frame.textFrameFormat, spec.margin);
  if (spec.wrap !== undefined) frame.textFrameFormat.wrapText = spec.wrap;
  if (spec.textColumns !== undefined) frame.textFrameFormat.columnCount = spec.textColumns;
}

type Margins = Record<`margin${"Left" | "Top" | "Right" | "Bottom"}`, number | undefined>;

export function applyMargins(holder: Margins, spec: Margin | MarginsSpec): void {
  const { left, top, right, bottom } =
    typeof spec === "number" ? { left: spec, top: spec, right: spec, bottom: spec } : spec;
  if (left !== undefined) holder.marginLeft = left;
  if (top !== undefined) holder.marginTop = top;
  if (right !== undefined) holder.marginRight = right;
  if (bottom !== undefined) holder.marginBottom = bottom;
}

/** Replaces a frame's text unless that is `undefined`, and gives all of it a style. */
export function writeText(frame: TextFrame, text: TextSpec | undefined, style: TextStyleSpec = {}): void {
  if (typeof text === "object") {
    replaceParagraphs(frame, isList(text) ? text : [text], style);
    return;
  }
  if (text !== undefined) frame.text = text;
  const { font, align, list, lineSpacing, spaceBefore, spaceAfter } = style;
  if ((font ?? align ?? list ?? lineSpacing ?? spaceBefore ?? spaceAfter) === undefined) return;
  for (const element of frame.slot.ensure().children("a:p")) {
    const paragraph = viewOf(element, Paragraph);
    const runs = element.children().filter(isPortion);
    if (font !== undefined)
      for (const run of runs.map((each) => viewOf(each, Portion)))
        applyFont(run.portionFormat, font, run.text);
    if (font !== undefined) for (const equation of paragraph.equations) equation.applyFont(font);
    finish(paragraph, style);
  }
}

const isList: (text: TextSpec) => text is readonly (string | ParagraphSpec)[] = Array.isArray;

function isEquation(run: string | RunSpec | EquationSpec): run is EquationSpec {
  return typeof run !== "string" && (run as Partial<EquationSpec>).equation !== undefined;
}

function replaceParagraphs(
  frame: TextFrame,
  items: readonly (string | ParagraphSpec)[],
  style: TextStyleSpec,
): void {
  if (items.some((item) => typeof item !== "string" && item.runs?.some(isEquation)))
    checkEquationPlace(frame.slot.anchor);
  dropStaleShrink(frame.slot.ensure(), "");
  const { paragraphs } = frame;
  const old = paragraphs.toArray();
  const models = new Map(
    old.toReversed().map(({ element, paragraphFormat }) => [paragraphFormat.depth ?? 0, element]),
  );
  for (const item of items.length === 0 ? [""] : items) {
    const spec = overlaid<ParagraphSpec>(
      { font: style.font },
      typeof item === "string" ? { text: item } : item,
    );
    const { level = 0, text = "", runs = [], font, link } = spec;
    const model = models.get(level) ?? old[0]?.element;
    const properties = model?.child("a:pPr");
    const paragraph = paragraphs.add(
      new Paragraph(createElement("a:p", {}, properties ? [properties.clone()] : [])),
    );
    changeLevel(paragraph.paragraphFormat, level);
    const look = lookOf(model);
    for (const run of [text, ...runs])
      if (isEquation(run)) addEquation(paragraph, overlaid<EquationSpec>({ equation: "", font }, run), look);
      else
        addRun(
          paragraph,
          overlaid<RunSpec>({ text: "", font, link }, typeof run === "string" ? { text: run } : run),
          look,
        );
    if (paragraph.portions.length === 0 && look !== undefined)
      paragraph.element.append(renamed(look, "a:endParaRPr"));
    const { align, list, lineSpacing, spaceBefore, spaceAfter } = style;
    finish(paragraph, overlaid<TextStyleSpec>({ align, list, lineSpacing, spaceBefore, spaceAfter }, spec));
  }
  for (const paragraph of old) paragraphs.remove(paragraph);
}

/** The format of a paragraph's first run. Its link was for the old text. */
function lookOf(model: XmlElement | undefined): XmlElement | undefined {
  const run = model?.child("a:r") ?? model?.child("a:fld");
  const look = (run === undefined ? model?.child("a:endParaRPr") : run.child("a:rPr"))?.clone();
  for (const child of look?.children() ?? []) if (child.localName.startsWith("hlink")) child.remove();
  return look;
}

export function addRun(
  { element }: Paragraph,
  { text, font, link }: RunSpec,
  look: XmlElement | undefined,
): void {
  if (text === "") return;
  if (element.lastChild()?.name === EQUATION && !/^[\r\n\v]/.test(text)) endBlock(element);
  const run = element.append(createRun("", look));
  const format = new Portion(run).portionFormat;
  if (font !== undefined) applyFont(format, font, text);
  if (link !== undefined) format.hyperlinkClick = linkOf(link, run);
  setPortionText(run, text);
}

function addEquation(paragraph: Paragraph, spec: EquationSpec, look: XmlElement | undefined): void {
  const formula = { row: parseLatex(spec.equation), isBlock: spec.block ?? false };
  appendEquation(paragraph, formula, spec.font, look ?? createElement("a:rPr"));
}

function finish(paragraph: Paragraph, style: TextStyleSpec): void {
  const run = paragraph.element.child("a:r");
  const first = (): Portion["portionFormat"] =>
    run === undefined ? paragraph.endParagraphPortionFormat : viewOf(run, Portion).portionFormat;
  markEnd(paragraph, run === undefined, style.font);
  styleParagraph(paragraph.paragraphFormat, style, () => first().getEffective().fontHeight);
}

/** The paragraph mark gives an empty paragraph its height, and one that is stated would keep the old look. */
function markEnd(paragraph: Paragraph, isEmpty: boolean, font: FontSpec | undefined): void {
  if (font !== undefined && (isEmpty || paragraph.element.child("a:endParaRPr") !== undefined))
    applyFont(paragraph.endParagraphPortionFormat, font);
}
