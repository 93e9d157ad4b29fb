/** A tag as it stands in a text: `{{name}}`, `{{#items}}`, `{{^items}}` or `{{/items}}`. */
export interface Tag {
  readonly kind: "value" | "open" | "openInverted" | "close";
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** Mustache's `{{{name}}}` and `{{&name}}` ask for a value that is not escaped, which is what every tag gives here. */
const TAG = /\{\{\{([^{}\s#^/][^{}\v]*)\}\}\}|\{\{\s*([#^/&]?)\s*([^{}\s#^/][^{}\v]*)\}\}/g;
const KINDS: Readonly<Record<string, Tag["kind"]>> = { "#": "open", "^": "openInverted", "/": "close" };

export function tagsIn(text: string): Tag[] {
  if (!text.includes("{{")) return [];
  return [...text.matchAll(TAG)].map(
    ({ 0: whole, 1: tripled, 2: sigil = "", 3: name = tripled ?? "", index }) => ({
      kind: KINDS[sigil] ?? "value",
      // PowerPoint turns typed spaces into no-break ones here and there, and pasted text brings invisible marks.
      name: name
        .replace(/[\u00ad\u200b\u200e\u200f\u2060]/g, "")
        .replace(/\s+/g, " ")
        .trim(),
      start: index,
      end: index + whole.length,
    }),
  );
}

/** A plain text with its value tags replaced. One for which `textOf` gives `undefined` stays. */
export function replaceValueTags(text: string, textOf: (tag: Tag) => string | undefined): string {
  return tagsIn(text).reduceRight((filled, tag) => {
    const value = tag.kind === "value" ? textOf(tag) : undefined;
    return value === undefined ? filled : filled.slice(0, tag.start) + value + filled.slice(tag.end);
  }, text);
}

/** The name in a text that is one value tag and nothing else, as the alt text of a picture to be filled is. */
export function soleTagOf(text: string | undefined): string | undefined {
  const [tag] = tagsIn(text?.trim() ?? "");
  return tag?.kind === "value" && tag.start === 0 && tag.end === text?.trim().length ? tag.name : undefined;
}

export function opens({ kind }: Tag): boolean {
  return kind === "open" || kind === "openInverted";
}

export function spell({ kind, name }: Pick<Tag, "kind" | "name">): string {
  return `{{${Object.keys(KINDS).find((sigil) => KINDS[sigil] === kind) ?? ""}${name}}}`;
}
