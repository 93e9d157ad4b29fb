import { isUtf8 } from "node:buffer";
import { stripVTControlCharacters } from "node:util";
import { InvalidArgumentError } from "commander";
import { dataError } from "../failures.ts";
import { lineAt } from "./record.ts";

export type Warn = (message: string) => void;

/** Checks the value of `--encoding`, which may also be the number of a Windows code page. */
export function parseEncoding(label: string): string {
  const codePages: Record<string, string> = { 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5" };
  const number = /^(?:cp)?(\d+)$/i.exec(label)?.[1];
  try {
    return new TextDecoder(number === undefined ? label : (codePages[number] ?? `windows-${number}`))
      .encoding;
  } catch {
    throw new InvalidArgumentError("Give a name such as utf-8, windows-1251, shift_jis or gbk.");
  }
}

/** The text of a data file, with `\n` for each line end. */
export function decodeText(bytes: Buffer, stated: string | undefined, warn: Warn): string {
  if (/^(504b0304|d0cf11e0)/.test(bytes.toString("hex", 0, 4)))
    throw dataError("this is an Office file; the data comes second, saved as CSV or JSON");
  const text = decode(bytes, markedEncoding(bytes) ?? stated ?? guessEncoding(bytes, warn));
  return (
    // What a program printed for a terminal may keep its colours.
    stripVTControlCharacters(text)
      .replace(/\r\n?/g, "\n")
      // Text copied from a web page or a chat may keep its code fence.
      .replace(/^(\s*)```\w*(?=\n)([^]*\n)```\s*$/, "$1$2")
      // macOS stores accents apart. Normalising all of the text would also swap some Japanese characters.
      .replace(/.\p{M}+/gu, (letter) => letter.normalize())
  );
}

function markedEncoding([first, second, third]: Buffer): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : undefined;
}

function guessEncoding(bytes: Buffer, warn: Warn): string {
  if (isUtf8(bytes)) return "utf-8";
  const runs = bytes.toString("latin1").match(/[\x80-\xff]+/g) ?? [];
  // Western text has its accents one or two at a time. Other scripts fill whole words with such bytes.
  const inLongRuns = runs.filter((run) => run.length > 2 && !isUtf8(Buffer.from(run, "latin1"))).join("");
  const line = firstBadLine(bytes, "utf-8");
  if (inLongRuns.length * 4 > runs.join("").length)
    throw dataError(
      `line ${line} is not UTF-8; name the encoding, as in --encoding windows-1251 or shift_jis`,
    );
  // A Western code page all but never forms a UTF-8 sequence by chance.
  if (runs.filter((run) => isUtf8(Buffer.from(run, "latin1"))).length * 20 > runs.length)
    throw dataError(`line ${line} is not UTF-8, though other text in the file is; save it all as UTF-8`);
  warn(`line ${line} is not UTF-8, so the file is read as Windows-1252; --encoding names another`);
  return "windows-1252";
}

function decode(bytes: Buffer, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it decodes a stream, Node takes Windows-1252 for Latin-1, which lacks € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw dataError(`line ${firstBadLine(bytes, encoding)} is not valid ${encoding}; save the file as UTF-8`);
  }
}

function firstBadLine(bytes: Buffer, encoding: string): number {
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  return lineAt(text, text.indexOf("\ufffd"));
}
