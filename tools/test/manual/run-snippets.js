// Runs the snippet.js of each folder, from within that folder, and writes what they threw to a report.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";

const [report, ...folders] = process.argv.slice(2);
const failures = {};

for (const folder of folders) {
  process.chdir(folder);
  await import(pathToFileURL(join(folder, "snippet.js")).href).catch((error) => {
    failures[folder] = error.stack;
  });
}

writeFileSync(report, JSON.stringify(failures));
// A snippet may have set an exit code, or left a server listening.
process.exit(0);
