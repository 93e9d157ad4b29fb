import type { PointF } from "@deckwright/dml";
import { Collection, type XmlElement } from "@deckwright/opc";
import { checkDate, checkString, invalidValue } from "@deckwright/opc/internal";
import type { Slide } from "../slides/slide.ts";
import type { CommentAuthor } from "./author.ts";
import { checkPosition, Comment } from "./comment.ts";
import { COMMENT_FORMATS, partsOf } from "./formats.ts";

/** The comments of one author, in the order of the slides. */
export class CommentCollection extends Collection<Comment> {
  readonly #author: CommentAuthor;
  /** The comments as they were last collected, with the XML that they were read from and how often it had changed. */
  #read: { comments: Comment[]; sources: XmlElement[]; revision: number } | undefined;

  /** @internal */
  constructor(author: CommentAuthor) {
    super();
    this.#author = author;
  }

  /** Adds a comment. To make it a reply, set its `parentComment`. */
  addComment(text: string, slide: Slide, position: PointF, creationTime: Date = new Date()): Comment {
    return this.#add(undefined, text, slide, position, creationTime);
  }

  /** Adds a comment ahead of the one at `index`, if that is on the same slide. */
  insertComment(
    index: number,
    text: string,
    slide: Slide,
    position: PointF,
    creationTime: Date = new Date(),
  ): Comment {
    return this.#add(this.successorAt(index), text, slide, position, creationTime);
  }

  /** The legacy comment with this number, which counts an author's comments from 1. */
  findCommentByIdx(idx: number): Comment | undefined {
    return this.items().find(({ element }) => element.getAttribute("idx") === String(idx));
  }

  /** Removes a comment and its replies. */
  remove(comment: Comment): void {
    if (!(comment instanceof Comment) || !this.#author.wrote(comment))
      throw invalidValue("comment", "a comment of this author", comment);
    comment.remove();
  }

  removeAt(index: number): void {
    this.itemAt(index).remove();
  }

  clear(): void {
    for (const comment of this) comment.remove();
  }

  /** @internal */
  items(): readonly Comment[] {
    if (this.#read !== undefined && this.#read.revision === this.#revisionOf(this.#read.sources))
      return this.#read.comments;
    const author = this.#author;
    const { slides, commentAuthors, element } = author.presentation;
    const comments = slides.flatMap((slide) => slide.getSlideComments().filter((each) => author.wrote(each)));
    const parts = slides.flatMap((slide) => COMMENT_FORMATS.flatMap((format) => partsOf(slide, format)));
    const sources = [element, ...commentAuthors.map((each) => each.element), ...parts.map(({ xml }) => xml)];
    this.#read = { comments, sources, revision: this.#revisionOf(sources) };
    return comments;
  }

  /** @internal */
  override isGone({ element }: Comment): boolean {
    return element.isDiscarded;
  }

  /** Grows with every change to the sources, and to the set of parts. */
  #revisionOf(sources: readonly XmlElement[]): number {
    const { partsRevision } = this.#author.presentation.package;
    return sources.reduce((total, { document }) => total + (document?.revision ?? NaN), partsRevision);
  }

  #add(
    successor: Comment | undefined,
    text: string,
    slide: Slide,
    position: PointF,
    creationTime: Date,
  ): Comment {
    const { presentation } = this.#author;
    const authors = presentation.commentAuthors;
    authors.checkOwn("author", this.#author);
    checkString("text", text);
    presentation.slides.checkOwn("slide", slide);
    checkPosition(position);
    checkDate("creationTime", creationTime);

    const format = authors.writtenFormat;
    const element = format.add(
      slide,
      authors.counterpartOf(this.#author, format).element,
      successor?.element,
    );
    return Object.assign(Comment.of(element, slide, format), { createdTime: creationTime, position, text });
  }
}
