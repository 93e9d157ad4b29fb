// Bundles are made from the built packages, with no plugin, polyfill or banner, and are run.

import { spawnSync } from "node:child_process";
import { mkdtemp, readFile, realpath, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deserialize } from "node:v8";
import { gzipSync } from "node:zlib";
import * as render from "@deckwright/render";
import * as slides from "@deckwright/slides";
import {
  changedEntries,
  findProgram,
  hasChromium,
  launchChromium,
  serveFolder,
  signerNamed,
  withFolder,
} from "@deckwright/tools/testing";
import { PNG } from "pngjs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../src/workspace.ts";
import { DECKS, partsOf, REFUSED, SHOWCASE, SHOWCASE_COLORS } from "./decks.ts";
import { jobsOf } from "./jobs.js";
import { buildSite, bundled, createProject, importing, install, node, OUTSIDE } from "./project.ts";
import { entrySize } from "./sizes.ts";

const LIBRARIES = {
  "the packages": { slides: "@deckwright/slides", render: "@deckwright/render" },
  "the root package": { slides: "deckwright", render: "deckwright/render" },
};

const LEAN = {
  "the lean entry point": { slides: "@deckwright/slides/lean" },
  "that of the root package": { slides: "deckwright/lean" },
};

const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
const PICTURE = new Uint8Array(PNG.sync.write(new PNG({ width: 2, height: 2 })));
const [TALK, TALK_TEXT] = ["---\ntitle: Cover\n---\n# Title\n\n- a &amp; b", /Cover[^]*Title[^]*a & b/];

const project = await realpath(await mkdtemp(join(tmpdir(), "deckwright-bundles-")));
const unbundled = jobsOf(slides, render);
const drawnUnbundled = await unbundled.draw(SHOWCASE, "installed");

beforeAll(() => createProject(project), 180_000);
afterAll(() => rm(project, { recursive: true, force: true }));

async function expectSameEdit(deck, { file, findings }, name = "") {
  const expected = await unbundled.edit(deck);
  expect(partsOf(file), name).toEqual(partsOf(expected.file));
  expect(findings, name).toEqual(expected.findings);
}

function expectPictures({ png }) {
  const { data, width } = PNG.sync.read(Buffer.from(png));
  for (const [x, y, color] of SHOWCASE_COLORS)
    expect([...data.subarray(4 * (y * width + x)).subarray(0, 3)]).toEqual(
      color.map((value) => expect.closeTo(value, -1)),
    );
}

function expectShowcase(drawn) {
  expect(drawn.warnings).toEqual([]);
  expectPictures(drawn);
  const withoutPictures = (markup) => markup.replace(/base64,[^"]*/g, "");
  for (const format of ["svg", "html"])
    expect(withoutPictures(drawn[format])).toBe(withoutPictures(drawnUnbundled[format]));
  const [found, expected] = [drawn, drawnUnbundled].map(({ png }) => PNG.sync.read(Buffer.from(png)).data);
  expect(found.filter((value, at) => Math.abs(value - expected[at]) > 8)).toHaveLength(0);
  if (findProgram("pdftotext") === undefined) return;
  const { stdout, stderr } = spawnSync("pdftotext", ["-", "-"], { input: drawn.pdf, encoding: "utf8" });
  expect([stdout, stderr]).toEqual([expect.stringMatching(/Hello.*世界 かな 한글.*June/s), ""]);
}

describe.each(["@deckwright/slides", "deckwright"])("all of %s, minified and gzipped,", (name) => {
  test.each(["esbuild", "Vite"] as const)(
    "is at most 465 kB at a page's start, split by %s",
    async (bundler) => {
      const size = await entrySize(project, name, bundler);
      expect(size).toBeGreaterThan(100_000);
      expect(size).toBeLessThanOrEqual(465_000);
    },
    60_000,
  );

  test.each(["esbuild", "Vite"] as const)(
    "is at most 300 kB at a page's start from its lean entry point, split by %s",
    async (bundler) => {
      const size = await entrySize(project, `${name}/lean`, bundler);
      expect(size).toBeGreaterThan(100_000);
      expect(size).toBeLessThanOrEqual(300_000);
    },
    60_000,
  );

  test("is at most 560 kB as one file, with what is loaded on demand", async () => {
    const code = await bundled(project, `export * from "${name}";`, { format: "esm", minify: true });
    expect(gzipSync(code).length).toBeLessThanOrEqual(560_000);
  }, 60_000);
});

describe.each(Object.entries(LIBRARIES))("not bundled, from %s,", (_, libraries) => {
  const resultOf = async (program: string, ...flags: string[]) => {
    await writeFile(join(project, "deck.pptx"), SHOWCASE);
    await writeFile(
      join(project, "program.mjs"),
      `import * as fs from "node:fs"; import { serialize } from "node:v8";
      const deck = fs.readFileSync("deck.pptx");
      ${program}
      fs.writeFileSync("result", serialize(await result));`,
    );
    await node(project, ...flags, "program.mjs");
    return deserialize(await readFile(join(project, "result")));
  };
  const editing = `${importing({ slides: libraries.slides })} const result = jobs.edit(deck);`;

  test("features are loaded on their first use", async () =>
    expectSameEdit(SHOWCASE, await resultOf(editing)));

  test("under tsx, which turns what is required into CommonJS, they share the core", async () =>
    expectSameEdit(SHOWCASE, await resultOf(editing, "--import", TSX)));

  test("a bundler that takes Node's own entry point finds them", async () => {
    const program = `${editing} globalThis.result = result;`;
    const code = await bundled(project, program, { platform: "node", format: "esm", conditions: [] });
    await writeFile(join(project, "bundle.mjs"), code);
    const file = await resultOf('globalThis.deck = deck; await import("./bundle.mjs");');
    await expectSameEdit(SHOWCASE, file);
  });

  test("a feature can be used while code that shares it is being loaded", async () => {
    const program = `${importing(libraries)}
      const pending = [jobs.build(${JSON.stringify(TALK)}), jobs.draw(deck, "installed")];
      const pres = new slides.Presentation();
      const uses = [
        () => pres.validate(),
        () => pres.toText(),
        () => pres.slides[0].shapes.add({ type: "text", x: 0, y: 0, width: 99, text: "Measured" }),
        () => pres.fillTemplate({}),
      ];
      for (const use of uses) await new Promise((resolve) => setImmediate(resolve)).then(use);
      const result = Promise.all(pending);`;
    const [text, drawn] = await resultOf(program);
    expect(text).toMatch(TALK_TEXT);
    expectShowcase(drawn);
  });
});

describe.each([
  ["esm", "bundle.mjs"],
  ["cjs", "bundle.cjs"],
] as const)("as one %s file for Node", (format, file) => {
  /** Runs a program in an empty folder, and gives the `result` that it promises. */
  const resultOf = (program: string, external: string[] = []) =>
    withFolder(async (folder) => {
      const code = `import * as fs from "node:fs"; import { serialize } from "node:v8";
        const deck = fs.readFileSync("deck.pptx");
        ${program}
        result.then((value) => fs.writeFileSync("result", serialize(value)));`;
      await writeFile(
        join(folder, file),
        await bundled(project, code, { platform: "node", format, external }),
      );
      await writeFile(join(folder, "deck.pptx"), SHOWCASE);
      for (const name of external) await install(folder, name, `packages/render/node_modules/${name}`);
      await node(folder, file);
      return deserialize(await readFile(join(folder, "result")));
    });

  test("the layers below slides run with nothing beside them", async () => {
    const result = await resultOf(`
      import { OpcPackage } from "@deckwright/opc";
      import { ShapeType } from "@deckwright/dml";
      import { FontSet } from "@deckwright/typeset";
      import { SlideLayoutType } from "@deckwright/pml";
      const result = OpcPackage.open("deck.pptx").then(({ mainPart }) =>
        [mainPart.name, ShapeType.RECTANGLE, new FontSet() instanceof FontSet, SlideLayoutType.BLANK]);`);
    expect(result).toEqual(["/ppt/presentation.xml", "rect", true, "blank"]);
  });

  describe.each(Object.entries(LIBRARIES))("from %s", (_, libraries) => {
    test("slides edits with nothing beside it", async () => {
      const program = `${importing({ slides: libraries.slides })} const result = jobs.edit(deck);`;
      await expectSameEdit(SHOWCASE, await resultOf(program));
    });

    test("slides reads Markdown with nothing beside it", async () => {
      const program = `${importing({ slides: libraries.slides })} const result = jobs.build(${JSON.stringify(TALK)});`;
      expect(await resultOf(program)).toMatch(TALK_TEXT);
    });

    test("render draws with only the fonts and the rasteriser beside it", async () => {
      const program = `${importing(libraries)} const result = jobs.draw(deck, "installed");`;
      expectShowcase(await resultOf(program, OUTSIDE));
    });
  });
});

describe.skipIf(!hasChromium)("in Chromium", () => {
  const sites = join(project, "sites");
  let browser, server;
  beforeAll(async () => {
    await node(project, join(ROOT, "packages/cli/dist/main.js"), "fonts", "-o", join(sites, "fonts"));
    [browser, server] = await Promise.all([launchChromium(), serveFolder(sites)]);
  }, 120_000);
  afterAll(() => Promise.all([browser?.close(), server?.close()]), 60_000);

  /** Gives the site's `run`, for the tests of a `describe`. */
  function site(name: string, bundler: string, place: string) {
    let page;
    beforeAll(async () => {
      const folder = [name, bundler, place].join("-").replaceAll(" ", "-");
      await buildSite(project, join(sites, folder), { ...LIBRARIES, ...LEAN }[name], bundler, place);
      page = await browser.newPage();
      const errors = [];
      await page.on("pageerror", (error) => errors.push(error)).goto(`${server.url}${folder}/`);
      expect(errors).toEqual([]);
    }, 120_000);
    afterAll(() => page?.close());
    return (...call) => page.evaluate((values) => globalThis.run(...values), call);
  }

  describe.each([
    ["the packages", "Vite", "worker"],
    ["the root package", "esbuild", "worker"],
    ["the root package", "Vite", "page"],
  ] as const)("from %s, by %s, in a %s", (...setting) => {
    const run = site(...setting);
    test("a deck is edited as on Node", async () => expectSameEdit(SHOWCASE, await run("edit", SHOWCASE)));
    test("a deck is drawn as on Node", async () => expectShowcase(await run("draw", SHOWCASE, "loader")));
  });

  describe.each(Object.keys(LEAN))("from %s, by Vite, in a page", (name) => {
    const run = site(name, "Vite", "page");

    test("a simple deck is made with what is there, and the rest says what to import", async () => {
      const [made, expected] = [await run("sketch", PICTURE), await unbundled.sketch(PICTURE)];
      expect(partsOf(made.file)).toEqual(partsOf(expected.file));
      expect([made.failure, expected.failure]).toEqual([
        expect.stringMatching(/validation.*await import/),
        undefined,
      ]);
    });

    test("opening a deck brings the rest", async () => expectSameEdit(SHOWCASE, await run("edit", SHOWCASE)));
  });

  describe("from the packages, by esbuild, in a page", () => {
    const run = site("the packages", "esbuild", "page");

    test.each(DECKS)("the same edits give the same parts as on Node: %s", async (name, deck) => {
      await expectSameEdit(deck, await run("edit", deck), name);
    });

    test("a deck opens from a Blob, a File, an ArrayBuffer and a stream", async () => {
      expect(Object.values(await run("openEachWay", SHOWCASE))).toEqual(Array(5).fill("Hello"));
    });

    test("an untouched deck comes back whole as a Blob and through a stream", async () => {
      const { type, files } = await run("saveEachWay", SHOWCASE);
      expect(type).toBe("application/vnd.openxmlformats-officedocument.presentationml.presentation");
      expect(files.map((file) => changedEntries(SHOWCASE, file))).toEqual([[], []]);
    });

    test("a deck is made of Markdown", async () => expect(await run("build", TALK)).toMatch(TALK_TEXT));

    test("a deck is decrypted, signed and encrypted again", async () => {
      const password = "secret";
      const locked = await (await slides.Presentation.open(SHOWCASE)).toBuffer({ password });
      const { isIntact, file } = await run("protect", new Uint8Array(locked), password, signerNamed("A"));
      const reopened = await slides.Presentation.open(file, { password });
      expect([isIntact, reopened.package.isEncrypted]).toEqual([true, true]);
      expect(await reopened.verifySignatures()).toMatchObject([{ isIntact: true }]);
    });

    test("a path is refused with what to pass instead", async () => {
      expect(await run("usePaths")).toEqual(
        [/"deck.pptx".*pass a Blob/, /"deck.pptx".*toBlob\(\)/, /fontFolders.*option fonts/].map(
          (advice) => ({
            code: "INVALID_ARGUMENT",
            message: expect.stringMatching(advice),
          }),
        ),
      );
    });

    test.each(REFUSED)("bad file %# is refused with %s, as on Node", async (code, file, limits) => {
      const failures = [
        await run("refuse", new Uint8Array(file), limits),
        await unbundled.refuse(file, limits),
      ];
      expect(failures).toMatchObject([{ code }, { code }]);
    });

    test("a deck is drawn as on Node", async () => expectShowcase(await run("draw", SHOWCASE, "loader")));

    test("fonts that are given as bytes draw the characters that they have", async () => {
      const carlito = "@expo-google-fonts/carlito/400Regular/Carlito_400Regular.ttf";
      const { png, warnings } = await run("draw", SHOWCASE, "bytes", [carlito]);
      const firstLine = (file) => PNG.sync.read(Buffer.from(file)).data.subarray(0, 4 * 400 * 30);
      const expected = firstLine(drawnUnbundled.png);
      expect(firstLine(png).filter((value, at) => Math.abs(value - expected[at]) > 8)).toHaveLength(0);
      expect(warnings).toEqual(["MISSING_GLYPH"]);
    });

    test.each(["none", "misplaced"])(
      "where the fonts are %s, the rest is drawn with a warning",
      async (source) => {
        const drawn = await run("draw", SHOWCASE, source);
        expect(drawn.warnings).toContain("MISSING_GLYPH");
        expectPictures(drawn);
      },
    );
  });
});
