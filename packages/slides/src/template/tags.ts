/** A tag as it stands in a text: `{{name}}`, `{{#items}}`, `{{^items}}` or `{{/items}}`. */
export interface Tag {
  readonly kind: "value" | "open" | "openInverted" | "close";
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const TAG = /\{\{\s*([#^/]?)\s*([^{}\s#^/][^{}\v]*)\}\}/g;
const KINDS: Readonly<Record<string, Tag["kind"]>> = { "#": "open", "^": "openInverted", "/": "close" };

export function tagsIn(text: string): Tag[] {
  if (!text.includes("{{")) return [];
  return [...text.matchAll(TAG)].map(({ 0: whole, 1: sigil = "", 2: name = "", index }) => ({
    kind: KINDS[sigil] ?? "value",
    // PowerPoint turns typed spaces into no-break ones here and there.
    name: name.replace(/\s+/g, " ").trim(),
    start: index,
    end: index + whole.length,
  }));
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
