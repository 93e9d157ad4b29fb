// What a save writes. The package itself stays as it is: whatever has to change does so in a fork.

import { convertToTransitional } from "../schema/transitional.ts";
import { signatureLinksOf } from "../signatures/signature.ts";
import { buildArchive, type StoredContent } from "./archive.ts";
import { ContentTypes, RELATIONSHIPS_CONTENT_TYPE } from "./content-types.ts";
import { Content } from "./content.ts";
import type { OpcPackage } from "./package.ts";
import { CONTENT_TYPES_NAME } from "./part-names.ts";
import type { Part } from "./part.ts";

export async function writePackage(file: OpcPackage, password: string | undefined): Promise<Uint8Array[]> {
  const mayHaveBroken = signatureLinksOf(file).length > 0 && file.isModified;
  const archive = await buildArchive(
    contentsToSave(mayHaveBroken ? await withoutBrokenSignatures(file) : file),
  );
  if (password === undefined) return archive;
  const { encryptPackage } = await import("../encryption/container.ts");
  return encryptPackage(archive, password);
}

async function withoutBrokenSignatures(file: OpcPackage): Promise<OpcPackage> {
  const saved = asSaved(file, true);
  const { dropBrokenSignatures } = await import("../signatures/verify.ts");
  for (const [part, reason] of await dropBrokenSignatures(saved))
    file.warn(
      "SIGNATURE_DROPPED",
      part,
      `A digital signature was left out of the saved file, since ${reason}`,
    );
  return saved;
}

/** A fork with the bytes that a save would write, which no later edit reaches. */
export function asSaved(file: OpcPackage, isModified: boolean): OpcPackage {
  const fork = file.fork();
  if (file.leavesStrictForm && file.isStrict && isModified) convertToTransitional(fork);
  return fork;
}

export function contentsToSave(file: OpcPackage): StoredContent[] {
  file.reconcile();
  if (file.leavesStrictForm && file.isStrict && file.isModified) return contentsToSave(asSaved(file, true));
  const contents = contentsOf(file, file.parts);
  return [
    { name: CONTENT_TYPES_NAME, contentType: "application/xml", content: contentTypesFor(file, contents) },
    ...contents,
  ];
}

function contentTypesFor(file: OpcPackage, contents: readonly StoredContent[]): Content {
  const stated = file.contentTypesContent;
  if (file.partsRevision === 0 && stated.untouched !== undefined) return stated;
  const updated = stated.document.clone();
  new ContentTypes(updated.root).update(contents);
  return updated.revision === 0 ? stated : new Content(CONTENT_TYPES_NAME, file.reader, updated);
}

/** The package's own relationships, then each of these parts with its relationships. */
export function contentsOf(file: OpcPackage, parts: readonly Part[]): StoredContent[] {
  const contents: StoredContent[] = [];
  const addRelationships = (content: Content | undefined): void => {
    if (content) contents.push({ name: content.name, contentType: RELATIONSHIPS_CONTENT_TYPE, content });
  };
  addRelationships(file.relationshipsContent);
  for (const part of parts) {
    contents.push(part);
    addRelationships(part.relationshipsContent);
  }
  return contents;
}
