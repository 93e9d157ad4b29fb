import { DeckwrightError, Presentation } from "@deckwright/slides";
import { entriesOf, oddZip, readEverything, seededPicker, unzip } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import { clean } from "./decks.ts";

const ROUNDS = Number(process.env.DECKWRIGHT_FUZZ_ROUNDS ?? (process.env.DECKWRIGHT_THOROUGH ? 500 : 8));

const texts = Object.entries(unzip(clean))
  .filter(([name]) => /\.(xml|rels)$/.test(name))
  .map(([name, bytes]) => [name, Buffer.from(bytes).toString()]);

const VALUES = [
  "",
  "-1",
  "0",
  "1",
  "1.5",
  "1e308",
  "-1e308",
  "4294967296",
  "99999999",
  "NaN",
  "50%",
  "2cm",
  "constructor",
  "__proto__",
  "rId1",
  "../..",
  "/",
  "%",
  " ",
];
const range = (length) => Array.from({ length }, (_, index) => index);

/** Replaces one match of a pattern. */
function changeOne(xml, pattern, pick, change) {
  const match = pick([...xml.matchAll(pattern)]);
  return match ? xml.slice(0, match.index) + change(match) + xml.slice(match.index + match[0].length) : xml;
}

/** Replaces one whole element. */
function changeElement(xml, pick, change) {
  const open = [];
  const spans = [...xml.matchAll(/<(\/?)[\w:]+[^>]*?(\/?)>/g)].flatMap(
    ({ 0: tag, 1: closes, 2: isEmpty, index }) => {
      if (closes || isEmpty) return [[closes ? open.pop() : index, index + tag.length]];
      open.push(index);
      return [];
    },
  );
  const [[start, end], other] = [pick(spans) ?? [0, 0], pick(spans) ?? [0, 0]];
  return xml.slice(0, start) + change(xml.slice(start, end), xml.slice(...other)) + xml.slice(end);
}

const ATTRIBUTE = / (?!xmlns|version|encoding|standalone)([\w:]+)="([^"]*)"/g;
const XML_DAMAGE = [
  (xml, pick) => changeOne(xml, ATTRIBUTE, pick, ([, name]) => ` ${name}="${pick(VALUES)}"`),
  (xml, pick) =>
    changeOne(xml, ATTRIBUTE, pick, ([, name]) => ` ${name}="${pick([...xml.matchAll(ATTRIBUTE)])[2]}"`),
  (xml, pick) => changeOne(xml, ATTRIBUTE, pick, () => ""),
  (xml, pick) => changeOne(xml, />[^<\s][^<]*</g, pick, () => `>${pick(VALUES)}<`),
  (xml, pick) => changeElement(xml, pick, () => ""),
  (xml, pick) => changeElement(xml, pick, (element) => element + element),
  (xml, pick) => changeElement(xml, pick, (_, other) => other),
  (xml, pick) => changeElement(xml, pick, (element) => element.replace(/(?<!\/)>.*/s, "/>")),
];

function withDamagedParts(pick, count, damage) {
  const changed = new Map(texts);
  for (let done = 0; done < count; done++) {
    const [name] = pick([pick(texts), texts.find(([name]) => name.endsWith("/slide1.xml")), pick(texts)]);
    changed.set(name, damage(changed.get(name)));
  }
  return oddZip(
    [...changed]
      .map(([name, content]) => ({ name, content, method: 0 }))
      .concat(entriesOf(clean).filter(({ name }) => !changed.has(name))),
  );
}

const DAMAGE = {
  "bytes of the archive"(pick) {
    const file = Buffer.from(clean);
    const headers = [...file.toString("latin1").matchAll(/PK[^][^]/g)].map(({ index }) => index);
    for (let count = pick([1, 2, 8]); count > 0; count--) {
      const at = pick([
        pick(headers) + pick(range(70)),
        pick(range(file.length)),
        file.length - 1 - pick(range(22)),
      ]);
      file[at] = pick([0, 255, 0x2e, 0x2f, pick(range(256))]);
    }
    return file;
  },
  "entries of the archive"(pick) {
    const entries = entriesOf(clean);
    for (let count = pick([1, 2, 4]); count > 0; count--) {
      const [victim, other] = [pick(entries), pick(entries)];
      const name = pick([
        other.name,
        `${victim.name}/x`,
        `${victim.name}.rels`,
        "",
        ".",
        "a//b",
        "\x01",
        "%",
        "_rels/_rels/.rels.rels",
      ]);
      Object.assign(
        victim,
        pick([
          { name },
          { name },
          { content: other.content },
          { content: "" },
          { size: pick([0, 2 ** 31]) },
          { method: 12 },
          { crc: 0 },
        ]),
      );
    }
    return oddZip(entries, { zip64: pick([true, false]) });
  },
  "characters of the XML": (pick) =>
    withDamagedParts(pick, 1, (xml) =>
      changeOne(xml, /[<>"=:/ ]/g, pick, () =>
        pick(["", "<", "&", "&#0;", "&#x110000;", "\x01", ":", "]]>", "<!--", '"']),
      ),
    ),
  "structure of the XML": (pick) =>
    withDamagedParts(pick, pick([1, 4, 12]), (xml) => pick(XML_DAMAGE)(xml, pick)),
};

const JOBS = [
  readEverything,
  (pres) => [pres.toText(), pres.toMarkdown(), pres.validate()],
  (pres) => new Presentation().merge(pres),
  ({ slides }) => slides.length > 0 && slides.addClone(slides[0]),
  ({ slides }) => slides.length > 1 && slides.removeAt(1),
  (pres) => pres.repair(),
  async (pres) => Presentation.open(await pres.toBuffer()),
];

describe("damage ends in success or a DeckwrightError", () => {
  test.for(Object.entries(DAMAGE))(
    "when it hits the %s",
    { timeout: 60_000 + ROUNDS * 5000 },
    async ([, damage]) => {
      const escaped = new Map();
      let opened = 0;
      for (let seed = 1; seed <= ROUNDS; seed++) {
        const attempt = async (job) => {
          try {
            return await job();
          } catch (error) {
            // Every call here is right, so an error that blames the caller is as wrong as a TypeError.
            if (!(error instanceof DeckwrightError) || /INVALID_ARGUMENT|REMOVED_OBJECT/.test(error.code))
              escaped.set(error.stack.split("\n").slice(0, 8).join("\n"), seed);
          }
        };
        const file = damage(seededPicker(Math.imul(seed, 0x9e3779b1)));
        const pres = await attempt(() => Presentation.open(file));
        if (pres === undefined) continue;
        opened++;
        for (const job of JOBS) await attempt(() => job(pres));
      }
      expect([...escaped]).toEqual([]);
      expect(opened).toBeGreaterThan(ROUNDS / 4);
    },
  );
});
