// Checks the built packages as they would be published: their manifests, how their types resolve, and that
// their public API is the one in api/. With --update, it rewrites those reports.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { withFolder } from "../testing/folders.ts";
import { manifestOf, PACKAGES, ROOT } from "../workspace.ts";
import { checkApiReport } from "./api-report.ts";
import { run } from "./shell.ts";

const update = process.argv.includes("--update");

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

for (const name of PACKAGES) {
  const folder = join(ROOT, "packages", name);
  const isLibrary = manifestOf(`packages/${name}`).exports !== undefined;
  if (isLibrary && !checkApiReport(name, update))
    fail(`${name}: the API differs from api/${name}.api.md. If that is meant, run "pnpm api:update".`);
  if (update) continue;

  await withFolder(async (scratch) => {
    const tarball = join(scratch, "package.tgz");
    run(folder, `pnpm pack --config.ignore-scripts=true --out "${tarball}"`);
    const { messages, pkg } = await publint({
      pack: { tarball: new Uint8Array(await readFile(tarball)).buffer },
      level: "warning",
    });
    for (const message of messages) fail(`${name}: ${formatMessage(message, pkg) ?? message.code}`);
    // `require` loads the same modules as `import`, which Node can do since 20.19.
    if (isLibrary) run(join(ROOT, "tools"), `pnpm exec attw "${tarball}" --profile esm-only`);
  });
}

// Internal members are left out of the declarations, so no signature there may name one.
const declarations = PACKAGES.flatMap((name) =>
  ["index", "internal"].map((entry) => `packages/${name}/dist/${entry}.d.ts`),
).filter((path) => existsSync(join(ROOT, path)));
run(
  ROOT,
  `pnpm exec tsc --noEmit --strict --module nodenext --target es2023 --lib es2023 --types node ${declarations.join(" ")}`,
);
