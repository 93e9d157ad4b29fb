import { Collection, type XmlElement } from "@deckwright/opc";
import { checkOneOf, checkString, invalidCall, invalidValue, removedObject } from "@deckwright/opc/internal";
import { addRelatedPart, relatedPart } from "../part-kinds.ts";
import type { PresentationDocument } from "../presentation/document.ts";
import { CommentAuthor } from "./author.ts";
import type { CommentFormat } from "./format.ts";
import { COMMENT_FORMATS } from "./formats.ts";
import { legacyComments } from "./legacy.ts";
import { modernComments } from "./modern.ts";

/**
 * The people who comment on a presentation.
 *
 * @example
 * const author = pres.commentAuthors.addAuthor("Finance", "F");
 * author.comments.addComment("Check this figure.", slide, new PointF(100, 100), new Date());
 */
export class CommentAuthorCollection extends Collection<CommentAuthor> {
  readonly #presentation: PresentationDocument;

  /** @internal */
  constructor(presentation: PresentationDocument) {
    super();
    this.#presentation = presentation;
  }

  /**
   * The format in which new comments are written: that which the deck uses, or else legacy, which every
   * viewer reads. It can be set while the deck has no authors.
   */
  get format(): "legacy" | "modern" {
    if (this.#listOf(modernComments) === undefined) return "legacy";
    // A deck may list modern authors and yet have only legacy comments.
    const isUsed = ({ comments }: CommentFormat): boolean =>
      this.#presentation.slides.items().some(({ part }) => relatedPart(part, comments) !== undefined);
    return isUsed(modernComments) || !isUsed(legacyComments) ? "modern" : "legacy";
  }

  set format(value: "legacy" | "modern") {
    checkOneOf("format", value, ["legacy", "modern"]);
    if (value === this.format) return;
    if (this.length > 0)
      throw invalidCall("format can be changed only while the deck has no comment authors");
    const modern = relatedPart(this.#presentation.part, modernComments.authors);
    if (modern === undefined) this.#ensureList(modernComments);
    else modern.package.removePart(modern);
  }

  addAuthor(name: string, initials: string): CommentAuthor {
    checkString("name", name);
    checkString("initials", initials);
    return this.#add(this.writtenFormat, name, initials);
  }

  findByName(name: string): CommentAuthor[] {
    return this.items().filter((author) => author.name === name);
  }

  findByNameAndInitials(name: string, initials: string): CommentAuthor[] {
    return this.findByName(name).filter((author) => author.initials === initials);
  }

  /** Removes an author and their comments, with the replies to those. */
  remove(author: CommentAuthor): void {
    this.checkOwn("author", author);
    for (const comment of author.comments) if (comment.author === author) comment.remove();
    author.element.discard();
  }

  removeAt(index: number): void {
    this.remove(this.itemAt(index));
  }

  clear(): void {
    for (const author of this) this.remove(author);
  }

  /** @internal */
  items(): readonly CommentAuthor[] {
    return COMMENT_FORMATS.flatMap((format) => this.#authorsIn(format));
  }

  /** @internal */
  override isGone({ element }: CommentAuthor): boolean {
    return element.isDiscarded;
  }

  /** @internal */
  get writtenFormat(): CommentFormat {
    return this.format === "modern" ? modernComments : legacyComments;
  }

  /** @internal */
  findById(format: CommentFormat, id: string | undefined): CommentAuthor | undefined {
    return this.#authorsIn(format).find(
      ({ element }) => element.getAttribute("id")?.toUpperCase() === id?.toUpperCase(),
    );
  }

  /** @internal The same person in a format of this deck, added if need be. */
  counterpartOf(author: CommentAuthor | undefined, format: CommentFormat): CommentAuthor {
    if (author?.presentation === this.#presentation && author.format === format) return author;
    const { name, initials } = author ?? { name: "Unknown", initials: "" };
    return (
      this.findByNameAndInitials(name, initials).find((own) => own.format === format) ??
      this.#add(format, name, initials)
    );
  }

  /** @internal */
  checkOwn(name: string, author: unknown): void {
    if (!(author instanceof CommentAuthor) || author.presentation !== this.#presentation)
      throw invalidValue(name, "a comment author of this presentation", author);
    if (author.element.isDiscarded) throw removedObject("This comment author");
  }

  #listOf(format: CommentFormat): XmlElement | undefined {
    return relatedPart(this.#presentation.part, format.authors)?.xml;
  }

  #ensureList(format: CommentFormat): XmlElement {
    return (
      this.#listOf(format) ??
      addRelatedPart(this.#presentation.part, format.authors, format.createAuthorList()).xml
    );
  }

  #authorsIn(format: CommentFormat): CommentAuthor[] {
    const elements = this.#listOf(format)?.children(format.author) ?? [];
    return elements.map((element) =>
      element.view instanceof CommentAuthor
        ? element.view
        : new CommentAuthor(element, this.#presentation, format),
    );
  }

  #add(format: CommentFormat, name: string, initials: string): CommentAuthor {
    const list = this.#ensureList(format);
    return new CommentAuthor(
      list.append(format.createAuthor(name, initials, list.children())),
      this.#presentation,
      format,
    );
  }
}
