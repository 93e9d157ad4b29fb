import type { Slide } from "../slides/slide.ts";
import { Comment } from "./comment.ts";
import type { CommentFormat } from "./format.ts";
import { legacyComments } from "./legacy.ts";
import { modernComments } from "./modern.ts";

export const COMMENT_FORMATS: readonly CommentFormat[] = [modernComments, legacyComments];

export function commentsOn(slide: Slide): Comment[] {
  return COMMENT_FORMATS.flatMap((format) =>
    slide.part.relationships
      .ofType(format.comments.relationship)
      .flatMap(({ targetPart }) => (targetPart === undefined ? [] : format.elementsIn(targetPart)))
      .map((element) => Comment.of(element, slide, format)),
  );
}
