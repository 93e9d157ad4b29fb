// GitHub's flavour of Markdown. A deck's text must come out as text, whatever it looks like.

export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*[\]<>|~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|!$/gu, "\\$&");
}

/** Keeps a line from reading as a heading, a list or a rule. */
export function escapeLineStart(line: string): string {
  return line.replace(/^[#+=-]/, "\\$&").replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2");
}

/** A link that would run script is left as its text. */
export function link(markdown: string, url: string): string {
  if (/^(javascript|vbscript|data):/i.test(url.replace(/[^!-~]/g, ""))) return `[${markdown}]()`;
  return `[${markdown}](${url.replace(/[\s()<>\\|]/g, (character) => (/[()]/.test(character) ? `\\${character}` : encodeURIComponent(character)))})`;
}

export interface ListItem {
  readonly text: string;
  readonly depth: number;
  /** For a numbered item, the number that its list starts at. */
  readonly firstNumber?: number;
}

/** A nested list. An item lies one step inside the nearest shallower one, however many levels it skips. */
export function listOf(items: readonly ListItem[]): string {
  const open: { depth: number; number: number | undefined; indent: string; inner: string }[] = [];
  const lines = items.map(({ text, depth, firstNumber }) => {
    let sibling;
    while ((open.at(-1)?.depth ?? -1) >= depth) sibling = open.pop();
    const number =
      firstNumber === undefined
        ? undefined
        : sibling?.number === undefined
          ? firstNumber
          : sibling.number + 1;
    const [indent, marker] = [open.at(-1)?.inner ?? "", number === undefined ? "- " : `${number}. `];
    const inner = indent + " ".repeat(marker.length);
    open.push({ depth, number, indent, inner });
    return indent + marker + text.replaceAll("\n", `\n${inner}`);
  });
  return lines.join("\n");
}

/** A table whose first row is its header. */
export function tableOf(rows: readonly (readonly string[])[]): string {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const line = (cells: readonly string[]): string =>
    `| ${Array.from({ length: width }, (_, index) => cells[index] ?? "").join(" | ")} |`;
  const [header = [], ...body] = rows;
  return [header, Array<string>(width).fill("---"), ...body].map(line).join("\n");
}
