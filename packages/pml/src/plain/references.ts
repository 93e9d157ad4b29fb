// Shapes and layouts as plain data names them.

import { invalidCall, invalidValue, unexpected } from "@deckwright/opc/internal";
import type { LayoutSlide } from "../layouts/layout-slide.ts";
import type { PresentationDocument } from "../presentation/document.ts";
import { shapesKnownAs } from "../shapes/lookup.ts";
import type { AnyShape } from "../shapes/shape.ts";
import type { BaseSlide } from "../slides/base-slide.ts";
import type { ShapeReference } from "./vocabulary.ts";

const MOST_LISTED = 12;

export function listed(items: readonly string[]): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "") || "none";
}

/** The one shape that is meant, in groups too. */
export function findShape(key: string, slide: BaseSlide, reference: ShapeReference): AnyShape {
  if (typeof reference === "object") {
    if (reference.slide !== slide)
      throw invalidValue(key, "a shape of this slide (in an operation, its id or name)", reference);
    reference.checkLive();
    return reference.self;
  }
  const found = shapesKnownAs(slide.shapes, reference);
  const [first] = found;
  if (first === undefined) {
    const all = slide.shapes.descendants();
    const shapes = listed(all.map(({ uniqueId, name }) => `${String(uniqueId)} ${JSON.stringify(name)}`));
    const choices = all.map(({ name }) => name);
    throw unexpected(
      key,
      { expected: `the id or name of a shape of the slide (${shapes})`, choices },
      reference,
    );
  }
  if (found.length === 1) return first;
  throw invalidCall(
    typeof reference === "number"
      ? `${key} is ambiguous: the shapes ${listed(found.map(({ name }) => JSON.stringify(name)))} share the id ${reference}; give a name, or repair the deck`
      : `${key} is ambiguous: the shapes with the ids ${listed(found.map(({ uniqueId }) => String(uniqueId)))} are named ${JSON.stringify(reference)}; give an id`,
  );
}

export function findLayout(
  { layoutSlides }: PresentationDocument,
  reference: number | string | LayoutSlide,
): LayoutSlide {
  if (typeof reference === "object") {
    layoutSlides.checkOwn("layout", reference);
    return reference;
  }
  const all = layoutSlides.items();
  const found =
    typeof reference === "number"
      ? all[reference - 1]
      : (layoutSlides.findByName(reference) ?? all.find(({ layoutType }) => layoutType === reference));
  if (found !== undefined) return found;
  const choices = all.map(({ name }) => name ?? "");
  const names = listed(choices.map((name) => JSON.stringify(name)));
  throw unexpected(
    "layout",
    { expected: `one of the deck's ${all.length} layouts (${names})`, choices },
    reference,
  );
}
