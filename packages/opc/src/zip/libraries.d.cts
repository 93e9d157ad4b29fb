export * as yauzl from "yauzl";
export * as yazl from "yazl";
