// Loaded ahead of each program, to report its peak memory in KiB on a descriptor of its own.
process.on("exit", () => {
  const { existsSync, readFileSync, writeSync } = require("node:fs");
  // On Linux, maxRSS starts at the size of the parent that forked this process.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  writeSync(3, /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});
