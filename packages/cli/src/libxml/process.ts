// libxml2 prints to standard error by itself, crashes on some expressions, and cannot load in a second
// thread. So it runs in this process of its own, which reads one request and writes the answers.

import { text } from "node:stream/consumers";
import type { Document } from "libxmljs2";
import { type Answers, type Match, Refusal, type Requests } from "./protocol.ts";

const { default: libxml } = await import("libxmljs2").catch(() => process.exit(Refusal.NOT_INSTALLED));

// The library's own limits have passed these documents already.
const parse = (markup: string): Document => libxml.parseXml(markup, { nonet: true, huge: true });

function query({ documents, xpath, namespaces }: Requests["query"]): Answers["query"][] {
  return documents.map((markup) => {
    // An XPath starts at the root element, and the declarations leave out computed values.
    const found = parse(markup).find(xpath, namespaces) as Found[] | string | number | boolean | undefined;
    if (found === undefined) process.exit(Refusal.BAD_REQUEST);
    return Array.isArray(found) ? found.map(matchOf) : [{ type: typeof found, value: found }];
  });
}

/** The declarations know neither the document nor processing instructions as results. */
interface Found {
  type(): string;
  toString(isIndented: boolean): string;
  /** Of an attribute. */
  value?(): string;
  text?(): string;
}

function matchOf(node: Found): Match {
  const type = node.type();
  const hasMarkup = type === "element" || type === "document";
  return { type, value: hasMarkup ? node.toString(false) : (node.value?.() ?? node.text?.() ?? null) };
}

function validate({ documents, schema }: Requests["validate"]): Answers["validate"][] {
  const xsd = parse(schema);
  return documents.map((markup) => {
    const document = parse(markup);
    try {
      document.validate(xsd);
    } catch {
      process.exit(Refusal.BAD_REQUEST);
    }
    return document.validationErrors.map(({ line, message }) => ({ line: line ?? 0, message }));
  });
}

const request = JSON.parse(await text(process.stdin)) as Requests[keyof Requests];
process.stdout.write(JSON.stringify("xpath" in request ? query(request) : validate(request)));
