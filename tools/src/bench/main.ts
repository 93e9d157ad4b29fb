// `pnpm bench [job…]` measures whole processes against other libraries, and prints tables in Markdown.

import { strictEqual } from "node:assert";
import { execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Command, median, medianCost, pairedRatio, PROGRAMS, race, run } from "./measure.ts";
import { checkFilled, checkOneChange, checkSameTexts, TEXTS_PER_SLIDE } from "./same-work.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "9" } },
});
const rounds = Number(values.rounds);
const folder = mkdtempSync(join(tmpdir(), "deckwright-bench-"));
const [standard = "", small = "", ours = "", theirs = "", ourText = "", theirText = ""] = [
  ...["standard", "small", "ours", "theirs"].map((name) => join(folder, `${name}.pptx`)),
  ...["ours", "theirs"].map((name) => join(folder, `${name}.txt`)),
];

const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

function compare(job: string, peer: string, commands: readonly [Command, Command], check: () => void): void {
  const [own = [], other = []] = race(commands, rounds);
  check();
  row(job, medianCost(own), peer, medianCost(other), pairedRatio(other, own));
}

function create(job: string, program: string, slides: number): void {
  const commands = [
    [`create/${program}.js`, ours, String(slides)],
    ["create/pptxgenjs.js", theirs, String(slides)],
  ] as const;
  compare(job, "PptxGenJS", commands, () => checkSameTexts(ours, theirs, slides * TEXTS_PER_SLIDE));
}

const RECORDS = 1000;

function fill(job: string, extensions: readonly string[], turns: number): void {
  const [template = "", records = ""] = ["template.pptx", "records.json"].map((name) => join(folder, name));
  run(["fill/make.js", template, records, String(RECORDS)]);
  const resultsOf = (threads: string): string => join(folder, `${extensions.join("-")}-${threads}`);
  const commandOn = (threads: string): Command => [
    "../../packages/cli/dist/main.js",
    ...["fill", template, records, "--jobs", threads],
    ...extensions.flatMap((extension) => ["-o", join(resultsOf(threads), `{{name}}.${extension}`)]),
  ];
  const [two = [], one = []] = race([commandOn("2"), commandOn("1")], turns, { warmsUp: false });
  for (const threads of ["1", "2"]) checkFilled(resultsOf(threads), RECORDS, extensions);
  row(job, medianCost(two), "one thread", medianCost(one), pairedRatio(one, two));
}

const JOBS: Readonly<Record<string, () => void>> = {
  create: () => create("create the standard deck through the object model", "deckwright", 1000),
  plain: () => create("create it from plain data", "plain-data", 1000),
  read() {
    const commands = [
      ["read/deckwright.js", ourText, standard],
      ["read/officeparser.js", theirText, standard],
    ] as const;
    compare("open it and read all text", "officeparser", commands, () =>
      checkSameTexts(ourText, theirText, 1000 * TEXTS_PER_SLIDE),
    );
  },
  edit() {
    compare(
      "open it, change one text, save",
      "a bare ZIP copy",
      [
        ["edit/deckwright.js", ours, standard],
        ["edit/zip-copy.js", theirs, standard],
      ],
      () => {
        checkSameTexts(standard, theirs, 1000 * TEXTS_PER_SLIDE);
        checkOneChange(ours, standard);
      },
    );
  },
  import() {
    const commands = [
      ["import/deckwright.js", ours, standard, small],
      ["import/pptx-automizer.js", theirs, standard, small],
    ] as const;
    compare("import 100 of its slides", "pptx-automizer", commands, () =>
      checkSameTexts(ours, theirs, 101 * TEXTS_PER_SLIDE),
    );
  },
  start: () => create("start, make one slide, save", "deckwright", 1),
  validate() {
    const commands = [
      ["validate/deckwright.js", ourText, standard],
      ["read/deckwright.js", theirText, standard],
    ] as const;
    compare("open it and validate it", "our own reading", commands, () =>
      strictEqual(readFileSync(ourText, "utf8"), "[]"),
    );
  },
  media() {
    run(["media/make.js", theirs, "480"]);
    const [costs = []] = race([["edit/deckwright.js", ours, theirs]], rounds);
    checkOneChange(ours, theirs);
    row(
      "change one text beside 500 MB of media",
      medianCost(costs),
      "the file's size",
      `${(statSync(theirs).size / 1e6).toFixed(0)} MB`,
      "",
    );
  },
  // A round of these takes a minute, and several with PDFs.
  fill: () => fill("fill 1,000 small decks, on two threads", ["pptx"], Math.min(rounds, 3)),
  pdfs: () => fill("the same with a PDF of each", ["pptx", "pdf"], Math.min(rounds, 3)),
  growth() {
    console.log("\n| work | 2,000 | 20,000 | ratio |\n| --- | --- | --- | --- |");
    run(["growth/names.js", ourText]);
    for (const kind of readFileSync(ourText, "utf8").split("\n")) {
      const time = (count: number): number => {
        run(["growth/deckwright.js", ourText, kind, String(count)]);
        return Number(readFileSync(ourText, "utf8")) / 1000;
      };
      const pairs = Array.from({ length: rounds }, () => [time(2000), time(20_000)] as const);
      const [few, many] = [median(pairs.map(([first]) => first)), median(pairs.map(([, second]) => second))];
      row(kind, `${few.toFixed(2)} s`, `${many.toFixed(2)} s`, (many / few).toFixed(1));
    }
  },
};

try {
  const unknown = positionals.find((name) => !Object.hasOwn(JOBS, name));
  if (unknown !== undefined)
    throw new Error(`There is no job "${unknown}"; the jobs are ${Object.keys(JOBS).join(", ")}`);
  execSync("npm install --no-package-lock --ignore-scripts --no-audit --no-fund --loglevel=error", {
    cwd: PROGRAMS,
    stdio: ["ignore", "ignore", "inherit"],
  });
  run(["create/deckwright.js", standard, "1000"]);
  run(["create/deckwright.js", small, "1"]);

  console.log(
    `${cpus()[0]?.model ?? ""}, ${availableParallelism()} cores, Node ${process.version}, median of ${rounds}\n`,
  );
  console.log(
    "| job | Deckwright | beside | its figure | its time ÷ ours |\n| --- | --- | --- | --- | --- |",
  );
  for (const name of positionals.length > 0 ? positionals : Object.keys(JOBS)) JOBS[name]?.();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
