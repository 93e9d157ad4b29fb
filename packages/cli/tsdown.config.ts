import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import { commandEntries } from "../../tsdown.base.ts";

/** The licences of bundled packages ask that their text goes with their code. */
const licences: Rolldown.Plugin = {
  name: "licences",
  generateBundle() {
    const folders = Array.from(
      this.getModuleIds(),
      (id) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"))?.[0] ?? [],
    ).flat();
    const notices = [...new Set(folders)].map((folder) => {
      const { name, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(basename(each)));
      const text = file ? readFileSync(join(folder, file), "utf8").trim() : `By ${author.name ?? author}.`;
      return `# ${name} (${license})\n\n${text}\n`;
    });
    this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.md", source: notices.sort().join("\n") });
  },
};

// Whatever is not under `dependencies` goes into the bundle, so the command starts from a few files.
// The renderer must share the bundle's classes, so it is bundled too, and its fonts and libraries are listed there.
export default {
  entry: commandEntries("."),
  tsconfig: "../../tsconfig.base.json",
  dts: false,
  fixedExtension: false,
  deps: { onlyBundle: false },
  plugins: [licences],
} satisfies UserConfig;
