import { DeckwrightError } from "../errors.ts";
import { notAZip, refuseCompoundFile } from "./identify.ts";

const LOCAL_HEADER = Buffer.from("PK\x03\x04");
const END_RECORD = Buffer.from("PK\x05\x06");
const DIRECTORY_SIGNATURE = 0x02014b50;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const END_RECORD_SIZE = 22;
const ZIP64_LOCATOR_SIZE = 20;
const ZIP64_RECORD_SIZE = 56;
const MOST_CANDIDATES = 64;

/** Finds the archive in a file, which mail gateways and web servers may have put bytes around. It may change the file. */
export function locateArchive(file: Buffer): { archive: Buffer; strayBytes: number } {
  refuseCompoundFile(file);
  const startsAsZip = file.subarray(0, LOCAL_HEADER.length).equals(LOCAL_HEADER);

  let record = file.length - END_RECORD_SIZE + 1;
  for (let tries = 0; tries < MOST_CANDIDATES && record > 0; tries++) {
    record = file.lastIndexOf(END_RECORD, record - 1);
    if (record === -1) break;
    const start = archiveStart(file, record);
    // In a file that was cut short, the last end record may be that of an embedded workbook.
    if (start === undefined || (start > 0 && startsAsZip)) continue;
    const end = record + END_RECORD_SIZE;
    const strayBytes = start + Math.max(0, file.length - end - file.readUInt16LE(record + 20));
    // The comment is cut off, since yauzl would take a signature in it for the end record.
    file.writeUInt16LE(0, record + 20);
    return { archive: file.subarray(start, end), strayBytes };
  }

  if (!startsAsZip) throw notAZip(file);
  throw new DeckwrightError(
    "CORRUPT_PACKAGE",
    "The file is truncated or damaged: its ZIP directory is missing; download or copy it again",
  );
}

/** Where the offsets of the end record at `record` count from, if it is a true one. */
function archiveStart(file: Buffer, record: number): number | undefined {
  const locator = record - ZIP64_LOCATOR_SIZE;
  if (locator >= ZIP64_RECORD_SIZE && file.readUInt32LE(locator) === ZIP64_LOCATOR_SIGNATURE) {
    return Math.max(0, locator - ZIP64_RECORD_SIZE - Number(file.readBigUInt64LE(locator + 8)));
  }
  const size = file.readUInt32LE(record + 12);
  const offset = file.readUInt32LE(record + 16);
  const isDirectoryAt = (start: number): boolean =>
    start >= 0 &&
    start + offset <= record &&
    (size === 0 || file.readUInt32LE(start + offset) === DIRECTORY_SIGNATURE);
  return [0, record - size - offset].find(isDirectoryAt);
}
