import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const PROGRAMS: string = fileURLToPath(new URL("../../bench/", import.meta.url));

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** A program of `tools/bench`, then its arguments. The first of those is the file that it writes. */
export type Command = readonly [program: string, output: string, ...rest: string[]];

/** Runs a program as a whole process. */
export function run([program, ...rest]: Command): Cost {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--require", "./peak-memory.cjs", program, ...rest],
    {
      cwd: PROGRAMS,
      // Where this is set, Node reads a file of certificates before it runs any program.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      stdio: ["ignore", "ignore", "inherit", "pipe"],
    },
  );
  if (status !== 0) throw new Error(`${program} failed`);
  return { seconds: (performance.now() - start) / 1000, megabytes: (Number(output[3]) * 1024) / 1e6 };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((first, second) => first - second);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

/** The median cost of each command. They take turns after one round to warm up, so a drifting machine hits all alike. */
export function race(commands: readonly Command[], rounds: number): Cost[] {
  const results = Array.from({ length: rounds + 1 }, () => commands.map(run)).slice(1);
  return commands.map((_, index) => ({
    seconds: median(results.map((round) => round[index]?.seconds ?? NaN)),
    megabytes: median(results.map((round) => round[index]?.megabytes ?? NaN)),
  }));
}
