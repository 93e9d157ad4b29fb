import type { Rectangle } from "@deckwright/slides";
import type { SceneNode } from "../scene/scene.ts";

/** A picture that is ready to draw. Its own size is in points. */
export interface Artwork {
  readonly width: number;
  readonly height: number;
  /** What of it cannot be drawn. */
  readonly omission?: string;
  draw(box: Rectangle, opacity: number): SceneNode[];
}
