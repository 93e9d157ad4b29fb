import { constants, type Stats } from "node:fs";
import { access, type FileHandle, open, readlink, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { invalidValue } from "../errors.ts";
import { isPath } from "./source.ts";

/** Where a file goes: a path, a `file:` URL, or a Node or web stream, which is ended. */
export type Destination = string | URL | NodeJS.WritableStream | WritableStream<Uint8Array>;

export function checkDestination(destination: Destination): void {
  if (isPath(destination) || "write" in Object(destination) || "getWriter" in Object(destination)) return;
  throw invalidValue("destination", "a path, a file: URL or a writable stream", destination);
}

export async function writeDestination(
  destination: Destination,
  chunks: readonly Uint8Array[],
): Promise<void> {
  if (isPath(destination))
    await writePath(destination instanceof URL ? fileURLToPath(destination) : destination, chunks);
  else
    await pipeline(
      coalesce(chunks),
      "getWriter" in destination ? Writable.fromWeb(destination) : destination,
    );
}

/** Replaces a file in one step, so that a failure leaves the old one whole. */
async function writePath(path: string, chunks: readonly Uint8Array[]): Promise<void> {
  const existing = await stat(path).catch(ignoreMissing);
  // Pipes and devices cannot be replaced, and a folder gets the system's own error.
  if (existing?.isFile() === false) return withFile(path, "w", undefined, (file) => writeAll(file, chunks));
  // Renaming would get around a file's write protection.
  if (existing !== undefined) await access(path, constants.W_OK);

  const target = await followLinks(path);
  const temporary = join(
    dirname(target),
    `.deckwright-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  try {
    await withFile(temporary, "wx", existing?.mode, async (file) => {
      await writeAll(file, chunks);
      if (existing !== undefined) await copyPermissions(existing, file);
      await file.sync();
    });
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** The file that a path names, which for a dangling link does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const real = await realpath(path).catch(ignoreMissing);
  if (real !== undefined) return real;
  const folder = await realpath(dirname(path));
  const link = await readlink(path).catch(ignoreMissing);
  return link === undefined ? path : followLinks(resolve(folder, link));
}

async function copyPermissions({ uid, gid, mode }: Stats, file: FileHandle): Promise<void> {
  // Only a privileged process may give a file away.
  await file.chown(uid, gid).catch(() => undefined);
  await file.chmod(mode);
}

async function withFile(
  path: string,
  flags: string,
  mode: number | undefined,
  use: (file: FileHandle) => Promise<void>,
): Promise<void> {
  const file = await open(path, flags, mode);
  try {
    await use(file);
  } finally {
    await file.close();
  }
}

async function writeAll(file: FileHandle, chunks: readonly Uint8Array[]): Promise<void> {
  for (const chunk of coalesce(chunks)) {
    let written = 0;
    while (written < chunk.length) written += (await file.write(chunk, written)).bytesWritten;
  }
}

const BATCH_SIZE = 2 ** 20;

/** Joins small chunks to save system calls, and passes large ones on without a copy. */
function* coalesce(chunks: readonly Uint8Array[]): Generator<Uint8Array> {
  let batch: Uint8Array[] = [];
  let size = 0;
  for (const chunk of chunks) {
    if (size > 0 && size + chunk.length > BATCH_SIZE) {
      yield Buffer.concat(batch, size);
      batch = [];
      size = 0;
    }
    if (chunk.length > BATCH_SIZE) {
      yield chunk;
    } else {
      batch.push(chunk);
      size += chunk.length;
    }
  }
  if (size > 0) yield Buffer.concat(batch, size);
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
  return undefined;
}
