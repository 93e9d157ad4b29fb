import { DeckwrightError, type Part } from "@deckwright/opc";
import { releaseRelationships } from "@deckwright/opc/internal";
import { type Scope, textOf } from "./scope.ts";
import { spell, type Tag } from "./tags.ts";

export interface TemplateOptions {
  /** What becomes of a tag that the data has no key for. By default it is an error, and nothing changes. */
  readonly missing?: "error" | "keep" | "blank";
}

/** One pass over a template. A dry run changes nothing and collects the problems; the real run then meets none. */
export class Filling {
  readonly isDry: boolean;
  /** What to call the slide that is being filled. */
  place = "";
  /** The part whose XML is being filled. Copies of that XML belong to no part. */
  part: Part;
  readonly #missing: TemplateOptions["missing"];
  readonly #problems = new Map<string, Set<string>>();
  readonly #formerLinks = new Map<Part, Set<string | undefined>>();

  constructor(part: Part, missing: TemplateOptions["missing"], isDry: boolean) {
    this.part = part;
    this.#missing = missing;
    this.isDry = isDry;
  }

  /** The value of a tag; `undefined` if the tag is to stay as it is. A blanked one gives `null`. */
  valueOf(tag: Pick<Tag, "kind" | "name">, scope: Scope): unknown {
    const value = scope.lookUp(tag.name);
    if (value !== undefined) return value;
    // An inverted section is there to ask whether something is missing.
    if (this.#missing === "blank" || (tag.kind === "openInverted" && this.#missing === "error")) return null;
    if (this.#missing === "error") this.complain(`${spell(tag)} has no value in the data`);
    return undefined;
  }

  textOf(tag: Tag, scope: Scope): string | undefined {
    const value = this.valueOf(tag, scope);
    const text = value === undefined ? undefined : textOf(value);
    if (value !== undefined && text === undefined)
      this.complain(`${spell(tag)} needs text, a number or a date`);
    return text;
  }

  /** The scopes in which a section shows; `undefined` if it is to stay as it is. */
  scopesOf(tag: Tag, scope: Scope): Scope[] | undefined {
    const value = this.valueOf(tag, scope);
    return value === undefined ? undefined : scope.enter(value, tag.kind === "openInverted");
  }

  complain(problem: string): void {
    this.#problems.set(problem, (this.#problems.get(problem) ?? new Set()).add(this.place));
  }

  /** Notes a relationship that a link no longer names. Copies of the link that are yet to be filled still do. */
  releaseLater(id: string | undefined): void {
    this.#formerLinks.set(this.part, (this.#formerLinks.get(this.part) ?? new Set()).add(id));
  }

  /** Tidies up, and throws one error for all that was complained of. */
  finish(): void {
    for (const [part, ids] of this.#formerLinks) if (!part.isRemoved) releaseRelationships(part, ids);
    const problems = [...this.#problems].map(([problem, places]) => `${problem} (${[...places].join(", ")})`);
    if (problems.length > 0)
      throw new DeckwrightError("TEMPLATE_DATA", `The template cannot be filled: ${problems.join("; ")}`);
  }
}
