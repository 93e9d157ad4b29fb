export type { FontOptions } from "./fonts/library.ts";
export type { DeckOptions, PictureOptions, RenderOptions, SheetOptions } from "./options.ts";
export { renderPng, renderSvg } from "./render.ts";
export type { RenderWarning, RenderWarningCode } from "./warnings.ts";
