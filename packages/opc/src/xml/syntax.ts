// The productions of XML 1.0 and Namespaces in XML that a document without a DTD can use.

import { toXmlCharacters } from "./characters.ts";

// Surrogates stand for the characters up to U+EFFFF. That they come in pairs is checked for the whole text.
const NAME_START = String.raw`A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\udb7f\udc00-\udfff\uf900-\ufdcf\ufdf0-\ufffd`;
export const LOCAL_NAME: string = String.raw`[${NAME_START}][${NAME_START}\-.0-9\xb7\u0300-\u036f\u203f\u2040]*`;
const NAME = `${LOCAL_NAME}(?::${LOCAL_NAME})?`;
const SPACE = String.raw`[ \t\r\n]`;

const sticky = (source: string): RegExp => new RegExp(source, "y");

export const TAG_NAME: RegExp = sticky(`<(${NAME})`);
export const ATTRIBUTE: RegExp = sticky(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*(?:"([^<"]*)"|'([^<']*)')`);
export const START_TAG_CLOSE: RegExp = sticky(`${SPACE}*(/?)>`);
export const END_TAG_CLOSE: RegExp = sticky(`${SPACE}*>`);
export const INSTRUCTION_TARGET: RegExp = sticky(String.raw`<\?(${LOCAL_NAME})(?=${SPACE}|\?>)`);
export const DECLARATION: RegExp = sticky(String.raw`\s*(?:<\?xml${SPACE}[^<>]*\?>)?`);

/** Where a text stops being XML, and why. */
export class SyntaxFault extends Error {
  readonly position: number;

  constructor(position: number, problem: string) {
    super(problem);
    this.position = position;
  }
}

/** Matches a sticky pattern at a position. Its `lastIndex` is then where the match ends. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

const ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'" }),
);
const LAST_CODE_POINT = 0x10ffff;

function resolveReference(reference: string, position: number): string {
  const entity = ENTITIES.get(reference);
  if (entity !== undefined) return entity;
  const digits = /^&#(\d+|x[\da-fA-F]+);$/.exec(reference)?.[1];
  const code = digits === undefined ? Infinity : Number(`0${digits}`);
  const character = code <= LAST_CODE_POINT ? toXmlCharacters(String.fromCodePoint(code)) : "";
  if (character === "") throw new SyntaxFault(position, `"${reference}" stands for no character`);
  return character;
}

/** @param blank What the white space among the marks is normalised to. */
function decoder(marks: string, blank: string): (raw: string, position: number) => string {
  const source = String.raw`&[#\w]*;?|\r\n?|${marks}`;
  const [somewhere, everywhere] = [new RegExp(source), new RegExp(source, "g")];
  return (raw, position) =>
    somewhere.test(raw)
      ? raw.replace(everywhere, (mark, offset: number) => {
          if (mark === "]]>") throw new SyntaxFault(position + offset, 'a text holds "]]>"');
          return mark.startsWith("&") ? resolveReference(mark, position + offset) : blank;
        })
      : raw;
}

export const decodeText: (raw: string, position: number) => string = decoder(String.raw`\]\]>`, "\n");
export const decodeAttribute: (raw: string, position: number) => string = decoder(String.raw`[\t\n]`, " ");

export function normaliseLineEnds(raw: string): string {
  return raw.replace(/\r\n?/g, "\n");
}
