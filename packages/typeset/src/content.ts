// Text as plain values, read once from its frame. Laying it out again at another size then touches no XML.

import {
  type EffectiveParagraphFormat,
  type EffectivePortionFormat,
  type EffectiveTextFrameFormat,
  Equation,
  type Hyperlink,
  type Paragraph,
  Portion,
  type PortionFormat,
  type TextFrame,
} from "@deckwright/dml";
import {
  EQUATION,
  fieldText,
  type FieldValues,
  isPortion,
  type MathRow,
  shownContent,
} from "@deckwright/dml/internal";
import { mapInSteps, type Steps, viewOf } from "@deckwright/opc/internal";
import { type Kinsoku, USUAL_KINSOKU } from "./breaks.ts";
import { withScriptFonts } from "./script-fonts.ts";

export interface Run {
  /** `\n` is a line break. */
  readonly text: string;
  readonly format: EffectivePortionFormat;
  readonly hyperlink?: Hyperlink;
  /** What the run shows, if it is a field. */
  readonly fieldType?: string;
  /** The `text` of an equation is one character that stands for it. */
  readonly equation?: RunEquation;
}

export interface RunEquation {
  readonly row: MathRow;
  /** On one line. */
  readonly text: string;
  /** That of a block, which it is only while it has its line to itself. */
  readonly alignment: "l" | "ctr" | "r" | undefined;
}

export interface ParagraphContent {
  readonly format: EffectiveParagraphFormat;
  readonly runs: readonly Run[];
  /** What gives an empty line its height. */
  readonly endFormat: EffectivePortionFormat;
}

export interface TextContent {
  readonly format: EffectiveTextFrameFormat;
  readonly paragraphs: readonly ParagraphContent[];
  readonly kinsoku: Kinsoku;
}

/** What the document around a text frame has to say. */
export interface Surroundings extends FieldValues {
  readonly kinsoku?: Kinsoku;
}

/**
 * Within one frame, or frames that inherit alike, equal markup has equal effective values. Working them out is most
 * of reading text.
 */
export class Formats {
  #frame: EffectiveTextFrameFormat | undefined;
  readonly #paragraphs = new Map<string, EffectiveParagraphFormat>();
  readonly #portions = new Map<string, EffectivePortionFormat>();

  ofFrame({ textFrameFormat }: TextFrame): EffectiveTextFrameFormat {
    return (this.#frame ??= textFrameFormat.getEffective());
  }

  of({
    paragraphFormat,
  }: Paragraph): [EffectiveParagraphFormat, (portion: PortionFormat) => EffectivePortionFormat] {
    const outer = String(paragraphFormat.element);
    return [
      remembered(this.#paragraphs, outer, paragraphFormat),
      (portion) => remembered(this.#portions, outer + String(portion.element), portion),
    ];
  }
}

function remembered<Value>(known: Map<string, Value>, key: string, format: { getEffective(): Value }): Value {
  const value = known.get(key) ?? format.getEffective();
  known.set(key, value);
  return value;
}

export function* readText(
  frame: TextFrame,
  surroundings: Surroundings = {},
  formats: Formats = new Formats(),
): Steps<TextContent> {
  return {
    format: formats.ofFrame(frame),
    paragraphs: yield* mapInSteps(frame.paragraphs.toArray(), (paragraph) =>
      readParagraph(paragraph, formats, surroundings),
    ),
    kinsoku: surroundings.kinsoku ?? USUAL_KINSOKU,
  };
}

/** Whether a frame has anything in it, which is quicker to tell than to read it. */
export function hasRuns(frame: TextFrame): boolean {
  return frame.paragraphs.toArray().some(({ portions }) => portions.length > 0) || frame.hasEquation;
}

function readParagraph(paragraph: Paragraph, formats: Formats, values: FieldValues): ParagraphContent {
  const [paragraphFormat, formatOf] = formats.of(paragraph);
  const runs = itemsOf(paragraph).map((portion, index, all): Run => {
    if (portion instanceof Equation) return runOf(portion, [all[index - 1], all[index + 1]]);
    const { portionFormat, kind, fieldType } = portion;
    const format = formatOf(portionFormat);
    const text =
      (kind === "field" ? fieldText(fieldType, format.languageId, values) : undefined) ?? portion.text;
    return {
      text: text.replace(/\r\n?|[\v\u2028\u2029]/g, "\n"),
      format: withScriptFonts(format, text, portionFormat),
      hyperlink: portionFormat.hyperlinkClick,
      fieldType,
    };
  });
  const last = runs.at(-1);
  const endsInText = last !== undefined && /[^\n]$/.test(last.text);
  const mark = paragraph.endParagraphPortionFormat;
  return {
    format: paragraphFormat,
    runs: runs.filter(({ text }) => text !== ""),
    endFormat:
      last !== undefined && (endsInText || mark.element === undefined) ? last.format : formatOf(mark),
  };
}

function itemsOf({ element }: Paragraph): (Portion | Equation)[] {
  return shownContent(element)
    .filter((content) => isPortion(content) || content.name === EQUATION)
    .map((content) => (isPortion(content) ? viewOf(content, Portion) : viewOf(content, Equation)));
}

function runOf(equation: Equation, neighbours: readonly (Portion | Equation | undefined)[]): Run {
  const { row, isBlock } = equation.formula;
  const isAlone = neighbours.every((each) => !(each instanceof Equation) && /^\v?$/.test(each?.text ?? ""));
  return {
    text: "\ufffc",
    format: equation.getEffective(),
    equation: { row, text: equation.text, alignment: isBlock && isAlone ? equation.alignment : undefined },
  };
}
