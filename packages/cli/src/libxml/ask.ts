import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CommandError, usageError } from "../failures.ts";
import { type Answers, Refusal, type Requests } from "./protocol.ts";

/**
 * Has libxml2 answer a request, once for each of its documents.
 *
 * @param refusal What to say, before libxml2's own reason, if the XPath or schema is no good.
 */
export function askLibxml<Kind extends keyof Requests>(
  request: Requests[Kind],
  refusal: string,
): Answers[Kind][] {
  const script = fileURLToPath(new URL("libxml.js", import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [script], {
    input: JSON.stringify(request),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return JSON.parse(stdout) as Answers[Kind][];
  if (status === Refusal.BAD_REQUEST) {
    const reason = /error : (.*)/.exec(stderr)?.[1];
    throw usageError(reason === undefined ? refusal : `${refusal}: ${reason}`);
  }
  if (status !== Refusal.NOT_INSTALLED)
    throw new CommandError("UNEXPECTED", `${refusal}: libxml2 crashed on it`);
  throw new CommandError(
    "MISSING_DEPENDENCY",
    'query and --xsd need the optional package libxmljs2, which is missing or was not built; run "npm install libxmljs2@0.35" where deckwright is installed (it may need Python and a C++ compiler)',
  );
}
