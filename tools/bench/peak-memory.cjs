// Loaded ahead of each program, to report its peak memory in KiB on a descriptor of its own.
process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));
