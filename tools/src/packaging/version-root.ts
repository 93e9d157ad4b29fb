// Changesets versions the workspace's packages only. The root package bundles them, so it takes their version.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { manifestOf, ROOT } from "../workspace.ts";

const manifest = { ...manifestOf("."), version: manifestOf("packages/slides").version };
writeFileSync(join(ROOT, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
