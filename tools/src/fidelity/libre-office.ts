import { execFile } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

export const run: typeof execFile.__promisify__ = promisify(execFile);

const MILLISECONDS_A_DECK = 60_000;

/** Has LibreOffice write a PDF of each deck into a folder, where it also keeps its profile. */
export async function convertToPdf(
  decks: readonly string[],
  folder: string,
  settings: Readonly<Record<string, string | boolean>> = {},
): Promise<void> {
  const typed = Object.entries(settings).map(
    ([name, value]) => [name, { type: typeof value, value }] as const,
  );
  await convert(decks, folder, `pdf:impress_pdf_Export:${JSON.stringify(Object.fromEntries(typed))}`);
}

/** @param filter An extension, which may be followed by the name and settings of an export filter. */
export async function convert(decks: readonly string[], folder: string, filter: string): Promise<void> {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile")).href}`;
  await run("soffice", [profile, "--headless", "--convert-to", filter, "--outdir", folder, ...decks], {
    timeout: MILLISECONDS_A_DECK * decks.length,
  });
}
