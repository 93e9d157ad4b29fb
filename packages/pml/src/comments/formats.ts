import type { Part } from "@deckwright/opc";
import type { Slide } from "../slides/slide.ts";
import { Comment } from "./comment.ts";
import type { CommentFormat } from "./format.ts";
import { legacyComments } from "./legacy.ts";
import { modernComments } from "./modern.ts";

export const COMMENT_FORMATS: readonly CommentFormat[] = [modernComments, legacyComments];

export function commentsOn(slide: Slide): Comment[] {
  return COMMENT_FORMATS.flatMap((format) =>
    partsOf(slide, format)
      .flatMap((part) => format.elementsIn(part))
      .map((element) => Comment.of(element, slide, format)),
  );
}

/** The parts that hold a slide's comments of one format. */
export function partsOf({ part }: Slide, { comments }: CommentFormat): Part[] {
  return part.relationships.ofType(comments.relationship).flatMap(({ targetPart }) => targetPart ?? []);
}
