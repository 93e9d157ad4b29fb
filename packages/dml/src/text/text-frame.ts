import { FormatView, XmlElement } from "@deckwright/opc";
import { checkString, defineStarters, invalidValue, nested, slotOf } from "@deckwright/opc/internal";
import { hostOf } from "../host.ts";
import { checkSpec } from "../plain/check.ts";
import { TEXT_FRAME_SPEC } from "../plain/rules.generated.ts";
import { changeTextFrame } from "../plain/text.ts";
import type { TextFrameSpec } from "../plain/vocabulary.ts";
import { ParagraphCollection } from "./paragraph-collection.ts";
import { bodyText, EQUATION, isOneRun, setBodyText } from "./runs.ts";
import {
  checkPattern,
  checkReplacement,
  findIn,
  type Replacement,
  replaceIn,
  type TextMatch,
} from "./search.ts";
import { dropStaleShrink } from "./shrink.ts";
import { TextFrameFormat } from "./text-frame-format.ts";
import { TextStyle } from "./text-style.ts";

defineStarters("<a:txBody><a:bodyPr/><a:lstStyle/><a:p/></a:txBody>");

/** Those of cells and shapes, which come by the thousand. */
const SHARED_BODIES = ["a:txBody", "p:txBody"];

/** The text of a shape or table cell. A shape that has no text body reads as empty, and gets one on the first write. */
export class TextFrame extends FormatView {
  @nested(".", ParagraphCollection) declare readonly paragraphs: ParagraphCollection;
  @nested("a:bodyPr", TextFrameFormat) declare readonly textFrameFormat: TextFrameFormat;
  /** What the paragraphs inherit, as do the placeholders that follow this one. PowerPoint ignores it in a table cell. */
  @nested("a:lstStyle", TextStyle) declare readonly textStyle: TextStyle;

  /** The text frame of a text body in any Office file, such as an `xdr:txBody`. */
  static of(body: XmlElement): TextFrame {
    if (!(body instanceof XmlElement) || body.child("a:bodyPr") === undefined)
      throw invalidValue("body", "a text body such as xdr:txBody", body);
    return slotOf(body).view(TextFrame);
  }

  /**
   * `\n` separates paragraphs and `\v` is a line break. Assigning keeps the formatting of the first paragraph
   * and its first run, and drops any shrinking that was stored for other text.
   */
  get text(): string {
    return bodyText(this.element);
  }

  set text(value: string) {
    checkString("text", value);
    if (SHARED_BODIES.includes(this.slot.name) && isOneRun(value))
      this.slot.editAlike("text", { text: value }, retype);
    else retype(this.slot.ensure(), { text: value });
  }

  /**
   * Changes what plain data states, and leaves the rest.
   *
   * @example
   * textFrame.set({ text: ["Sales", { text: "North", level: 1 }], font: { size: 14 } });
   */
  set(changes: TextFrameSpec): void {
    checkSpec("changes", changes, TEXT_FRAME_SPEC, hostOf(this.slot.anchor).slides);
    changeTextFrame(this, changes);
  }

  /** @internal */
  get hasEquation(): boolean {
    return (this.element?.descendants(EQUATION).length ?? 0) > 0;
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.text === "" && !this.hasEquation;
  }

  /** Every match, however the runs split it. A match lies within one paragraph. */
  findText(pattern: string | RegExp): TextMatch[] {
    checkPattern(pattern);
    return this.paragraphs.toArray().flatMap((paragraph) => findIn(paragraph, pattern));
  }

  /**
   * Replaces every match, in the formatting of its first character, and returns how many there were.
   *
   * @example
   * textFrame.replaceText(/(\d+) USD/, "$$$1");
   */
  replaceText(pattern: string | RegExp, replacement: Replacement): number {
    checkPattern(pattern);
    checkReplacement(replacement);
    return replaceIn(this.paragraphs, pattern, replacement);
  }
}

function retype(body: XmlElement, { text }: { text: string }): void {
  dropStaleShrink(body, text);
  setBodyText(body, text);
}
