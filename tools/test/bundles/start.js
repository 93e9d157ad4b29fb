// Prints what importing a library costs, in counts, which unlike times are the same on every machine.

import { Session } from "node:inspector/promises";
import { argv, stdout } from "node:process";

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
// A program finds its own arguments where it expects them.
await import(argv.splice(2, 1)[0]);
const { result } = await session.post("Profiler.takePreciseCoverage");

const files = result.filter(({ url }) => url.startsWith("file:") && url !== import.meta.url);
const functions = files.flatMap((file) => file.functions);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
stdout.write(
  JSON.stringify({
    files: files.length,
    characters: sum(files.map((file) => file.functions[0].ranges[0].endOffset)),
    blocksRun: sum(functions.flatMap(({ ranges }) => ranges.map(({ count }) => count))),
    called: functions.filter(({ ranges }) => ranges[0].count > 0).map(({ functionName }) => functionName),
  }),
);
