import { spawnSync } from "node:child_process";

/**
 * Runs a command line and gives what it printed, or throws that if it fails. The command sees no trace of the
 * script that started this one, and of the settings that pnpm hands down only those for the registry.
 */
export function run(folder: string, line: string): string {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_.*(registry|proxy|cafile))|NODE_PATH$)/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(line, { cwd: folder, env, shell: true, encoding: "utf8" });
  if (status !== 0) throw new Error(`In ${folder}, this failed: ${line}\n${stdout}${stderr}`);
  return stdout;
}
