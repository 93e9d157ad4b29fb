import { readdir, readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { NAMESPACES, parseElement, type XmlElement } from "@deckwright/slides";
import { concerning, usageError } from "../failures.ts";
import { askLibxml } from "./ask.ts";

/** The XSD files of a folder, joined. */
export interface SchemaSet {
  /** A schema that imports them, and adds an element `parts` that holds any number of their roots. */
  readonly schema: string;
  /** The namespaces that they describe. */
  readonly namespaces: readonly string[];
}

/** What a deck is made of. The standard's folder also has the schemas of Word and Excel, which are not needed. */
const WANTED = ["a", "p", "c", "cdr", "dgm", "lc", "pic", "r", "ep", "op", "vt"].map(
  (prefix) => NAMESPACES[prefix],
);

export function loadSchemaSet(folder: string): Promise<SchemaSet> {
  return concerning(`--xsd ${folder}`, async () => {
    const paths = new Map<string, string>();
    for (const name of (await readdir(folder)).filter((each) => /\.xsd$/i.test(each)).sort()) {
      const path = resolve(folder, name);
      const namespace = (await readSchema(path)).getAttribute("targetNamespace") ?? "";
      if (WANTED.includes(namespace)) paths.set(namespace, path);
    }
    if (!paths.has(NAMESPACES.p ?? ""))
      throw usageError("it has no pml.xsd; give the folder of the transitional schemas of ECMA-376, Part 4");
    await checkAllLocal(new Set(paths.values()));

    const imports = [...paths].map(
      ([uri, path]) =>
        `<import namespace="${uri}" schemaLocation="${pathToFileURL(path).href.replaceAll("&", "%26")}"/>`,
    );
    const schema = `<schema xmlns="http://www.w3.org/2001/XMLSchema">${imports.join("")}
      <element name="parts"><complexType><sequence>
        <any processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
      </sequence></complexType></element></schema>`;
    askLibxml<"validate">({ schema, documents: ["<parts/>"] }, "its schemas are incomplete or invalid");
    return { schema, namespaces: [...paths.keys()] };
  });
}

async function readSchema(path: string): Promise<XmlElement> {
  return concerning(path, async () =>
    parseElement((await readFile(path, "utf8")).replace(/^\ufeff?(<\?xml.*?\?>)?/s, "")),
  );
}

/** libxml2 would download a schema that is named by a URL. */
async function checkAllLocal(paths: Set<string>): Promise<void> {
  for (const path of paths) {
    for (const child of (await readSchema(path)).children()) {
      const location = child.getAttribute("schemaLocation")?.trim();
      if (location === undefined) continue;
      if (/^\w\w+:/.test(location)) throw usageError(`${path} imports ${location}, but nothing is fetched`);
      paths.add(resolve(dirname(path), location));
    }
  }
}
