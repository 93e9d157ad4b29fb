export * from "./archives.ts";
export * from "./corpus.ts";
export * from "./decks.ts";
export * from "./folders.ts";
export * from "./getters.ts";
export * from "./images.ts";
export * from "./microsoft.ts";
export * from "./xpath.ts";
