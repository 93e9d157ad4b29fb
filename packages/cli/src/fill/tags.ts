import type { Presentation } from "@deckwright/slides";

/** The names that a template uses, with those that need more than text from a data file. */
export interface Tags {
  readonly all: readonly string[];
  /** Those that only open sections, and are never shown. */
  readonly conditions: readonly string[];
  readonly pictures: readonly string[];
}

const VALUE_TAG = /\{\{\s*([^{}\s#^/][^{}]*?)\s*\}\}/g;

/** The names of the value tags in a text. */
export function tagsIn(text: string): string[] {
  return Array.from(text.matchAll(VALUE_TAG), ([, name = ""]) => name.replace(/\s+/g, " "));
}

export function replaceTags(text: string, valueOf: (name: string) => string): string {
  return text.replace(VALUE_TAG, (_, name: string) => valueOf(name.replace(/\s+/g, " ")));
}

export function tagsOf(template: Presentation): Tags {
  const all = template.templateTags();
  const shapes = [...template.slides, ...template.layoutSlides, ...template.masters].flatMap((slide) =>
    slide.shapes.descendants(),
  );
  const shown = [
    ...template.findText(VALUE_TAG, { includeMasters: true }).map(({ text }) => text),
    ...shapes.map(({ alternativeText = "" }) => alternativeText),
  ].flatMap(tagsIn);
  const pictures = shapes.flatMap(({ kind, alternativeText = "" }) =>
    kind === "picture" && /^\s*\{\{[^{}]*\}\}\s*$/.test(alternativeText) ? tagsIn(alternativeText) : [],
  );
  return { all, conditions: all.filter((name) => !shown.includes(name)), pictures };
}
