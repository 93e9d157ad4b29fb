import { join } from "node:path";
import { NAMESPACES } from "@deckwright/slides";
import { rewrite } from "@deckwright/tools/testing";
import { describe, expect, test } from "vitest";
import { deckOf, failure, folderWith, hasLibxml, textsOf } from "../command.ts";

const SLIDE = "ppt/slides/slide1.xml";
const good = await deckOf("Text").toBuffer();
const changed = (from: string | RegExp, to: string) =>
  rewrite(good, { [SLIDE]: (xml) => xml.replace(from, to) });
const misordered = changed(/(<a:off [^>]*x="127000"[^>]*>)(<a:ext [^>]*>)/, "$2$1");

describe("validate", () => {
  test("prints a line for each finding, and exits with 1 on an error", async () => {
    const { code, stdout } = await (await folderWith({ good, misordered })).run("validate good misordered");
    expect(code).toBe(1);
    expect(stdout.split("\n")).toEqual([
      "good: valid",
      expect.stringMatching(
        /^misordered: error: Slide 1, shape "Box".* \[child-order\] \/ppt\/slides\/slide1.xml \/p:sld\//,
      ),
      "misordered: 1 error, 0 warnings",
      "",
    ]);
  });

  test("reports each file in order from a pool, also after one that cannot be read", async () => {
    const { run } = await folderWith({ good, misordered, empty: "" });
    const { code, json } = await run("validate misordered empty good --json --jobs 2");
    expect(code).toBe(1);
    expect(json().files).toMatchObject([
      {
        file: "misordered",
        valid: false,
        findings: [{ severity: "error", rule: "child-order" }],
        error: null,
      },
      { file: "empty", valid: false, findings: [], error: { code: "NOT_A_PACKAGE" } },
      { file: "good", valid: true, findings: [], error: null },
    ]);
  });
});

describe("repair", () => {
  test("writes a deck that is valid", async () => {
    const folder = await folderWith({ misordered });
    const { code, json } = await folder.run("repair misordered -o fixed.pptx --json");
    expect([code, json()]).toMatchObject([
      0,
      { output: "fixed.pptx", fixed: [{ rule: "child-order" }], remaining: [] },
    ]);
    expect(await textsOf(await folder.read("fixed.pptx"))).toEqual(["Text"]);
  });

  test("exits with 1 if an error is left", async () => {
    const folder = await folderWith({ cut: changed(/<\/p:spTree>.*/s, "<") });
    const { code, stdout } = await folder.run("repair cut -o fixed.pptx");
    expect([code, stdout]).toEqual([1, expect.stringMatching(/^cut: error: .*\[unreadable-part\]/m)]);
  });
});

describe.skipIf(!hasLibxml)("validate --xsd", () => {
  const xsd = (content: string) =>
    `<?xml version="1.0"?>\n<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${NAMESPACES.p}" elementFormDefault="qualified">${content}</schema>`;
  /** Allows a slide nothing but its content and its colour map. */
  const narrow = xsd(
    `<element name="sld"><complexType><sequence><element name="cSld"/><element name="clrMapOvr" minOccurs="0"/></sequence></complexType></element>`,
  );
  const withEnd = (markup: string) =>
    rewrite(good, {
      [SLIDE]: (xml) =>
        xml
          .replace(
            "<p:sld ",
            `<p:sld xmlns:mc="${NAMESPACES.mc}" xmlns:new="urn:new" mc:Ignorable="new" mc:ProcessContent="new:wrap" new:flag="1" `,
          )
          .replace("</p:sld>", `<!-- <p:not/> -->${markup}</p:sld>`),
    });
  const choice = (requires: string, chosen: string, fallback: string) =>
    `<mc:AlternateContent><mc:Choice Requires="${requires}">${chosen}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;

  test("sees what a reader of the standard sees, and says where an error is", async () => {
    const { run } = await folderWith({
      "my xsd/pml.xsd": narrow,
      skipped: withEnd(`<new:thing><p:timing/></new:thing>${choice("new", "<p:timing/>", "")}`),
      fallback: withEnd(choice("new", "", "<p:timing/>")),
      chosen: withEnd(choice("p", "<p:timing/>", "") + "<new:wrap/>"),
      wrapped: withEnd("<new:wrap><p:timing/></new:wrap>"),
    });
    const { files } = (
      await run(["validate", "skipped", "fallback", "chosen", "wrapped", "--xsd", "my xsd", "--json"])
    ).json();
    const findings = files.map((file) => file.findings.filter(({ rule }) => rule === "xsd"));
    const error = { severity: "error", part: `/${SLIDE}`, message: expect.stringContaining("'p:timing'") };
    expect(findings).toMatchObject([
      [],
      [{ ...error, path: "/p:sld/mc:AlternateContent/mc:Fallback/p:timing" }],
      [{ ...error, path: "/p:sld/mc:AlternateContent/mc:Choice/p:timing" }],
      [{ ...error, path: "/p:sld/{urn:new}wrap/p:timing" }],
    ]);
  });

  test("refuses a folder that lacks the schemas", async () => {
    const { run } = await folderWith({ good });
    expect(await run("validate good --xsd .")).toMatchObject(failure(2, "no pml.xsd"));
  });

  test.skipIf(!process.env.DECKWRIGHT_SPEC)(
    "only warns of values that PowerPoint itself writes",
    async () => {
      const paragraph = `<a:p><a:pPr><a:buClr><a:srgbClr val="000000"><a:alpha val="15.987%"/></a:srgbClr></a:buClr>
      <a:buSzPct val="75000"/><a:buFont typeface="Arial" pitchFamily="-122"/></a:pPr></a:p>`;
      const usual = rewrite(good, { [SLIDE]: (xml) => xml.replace("</p:txBody>", `${paragraph}$&`) });
      const { run } = await folderWith({ usual });
      const { json } = await run([
        "validate",
        "usual",
        "--json",
        "--xsd",
        join(process.env.DECKWRIGHT_SPEC ?? "", "xsd"),
      ]);
      const findings = json().files[0].findings.filter(({ rule }) => rule === "xsd");
      expect(findings.map(({ severity }) => severity)).toEqual(["warning", "warning", "warning"]);
    },
  );

  test.skipIf(!process.env.DECKWRIGHT_SPEC)(
    "passes a new deck by the standard's schemas, and not a broken one",
    async () => {
      const { run } = await folderWith({ good, misordered });
      const { json } = await run([
        "validate",
        "good",
        "misordered",
        "--json",
        "--xsd",
        join(process.env.DECKWRIGHT_SPEC ?? "", "xsd"),
      ]);
      expect(json().files).toMatchObject([
        { findings: [] },
        {
          findings: [
            { rule: "child-order" },
            { rule: "xsd", path: "/p:sld/p:cSld/p:spTree/p:sp/p:spPr/a:xfrm/a:off" },
          ],
        },
      ]);
    },
  );
});
