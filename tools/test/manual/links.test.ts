import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { pagePaths, readPage } from "../../src/manual/pages.ts";
import { ROOT } from "../../src/workspace.ts";

const proseOf = (path: string) => readPage(path).replace(/^ *```.*?^ *```/gms, "");

/** As GitHub makes them from headings. */
const anchorsOf = (path: string) =>
  Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("each link in the manual leads to a file and a heading that exist", () => {
  const broken = pagePaths().flatMap((page) => {
    const links = proseOf(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g);
    return Array.from(links).flatMap(([link, file, anchor]) => {
      const target = file === "" ? page : posix.join(posix.dirname(page), file);
      const exists = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
      return exists ? [] : `${page}: ${link}`;
    });
  });
  expect(broken).toEqual([]);
});
