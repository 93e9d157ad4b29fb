import { type Hyperlink, Slide, type SlideJump } from "@deckwright/slides";
import type { Link } from "../scene/scene.ts";
import type { LayoutContext } from "./context.ts";

const SAFE_PROTOCOLS = ["http:", "https:", "mailto:", "tel:", "ftp:"];

export function linkOf(hyperlink: Hyperlink | undefined, context: LayoutContext): Link | undefined {
  const { url, slide, jump, tooltip } = hyperlink ?? {};
  if (url === undefined) {
    const slideNumber = (slide ?? (jump && targetOf(jump, context)))?.slideNumber;
    return slideNumber === undefined ? undefined : { slideNumber, tooltip };
  }
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed !== undefined && SAFE_PROTOCOLS.includes(parsed.protocol)) return { url: parsed.href, tooltip };
  context.warn(
    "UNSAFE_LINK",
    `The link to ${JSON.stringify(url)} is left out, since it is not a web, mail or telephone address`,
  );
  return undefined;
}

function targetOf(jump: SlideJump, { slide }: LayoutContext): Slide | undefined {
  if (!(slide instanceof Slide)) return undefined;
  const { slides } = slide.presentation;
  const position = slides.indexOf(slide);
  const indexes: Partial<Record<SlideJump, number>> = {
    first: 0,
    last: slides.length - 1,
    next: position + 1,
    previous: position - 1,
  };
  const index = indexes[jump] ?? -1;
  return index < 0 ? undefined : slides.at(index);
}
