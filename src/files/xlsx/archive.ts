import { crc32 } from "node:zlib";
import yauzl, { type Entry } from "yauzl";
import { fileError } from "../file-error";
import { MAX_UNPACKED_BYTES, megabytes } from "../limits";
import { Damage } from "./damage";

const MAX_PARTS = 65_535;

/** The parts of a workbook by name, in any case and with or without a leading slash. */
export interface Archive {
  has(part: string): boolean;
  /** Unpacks a part piece by piece, never past the size that the archive declares for it. */
  read(part: string): AsyncIterable<Buffer>;
}

function partKey(part: string): string {
  return part.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

export async function openArchive(path: string, bytes: Buffer): Promise<Archive> {
  const entries = new Map<string, Entry>();
  const zip = await yauzl.fromBufferPromise(bytes, { validateEntrySizes: true }).catch(() => {
    throw new Damage("its end is missing, as after a broken download");
  });
  if (zip.entryCount > MAX_PARTS) throw new Damage("it has too many parts");
  try {
    for await (const entry of zip.eachEntry()) entries.set(partKey(entry.fileName), entry);
  } catch {
    throw new Damage("its list of parts is unreadable");
  }
  checkUnpackedSize(path, [...entries.values()]);

  const opened = new Set<Entry>();
  async function* read(part: string): AsyncIterable<Buffer> {
    const entry = entries.get(partKey(part));
    if (!entry) throw new Damage(`its part ${part} is missing`);
    // One part named by many sheets would unpack to more than was declared.
    if (opened.has(entry)) throw new Damage(`its part ${part} is used twice`);
    opened.add(entry);
    let checksum = 0;
    try {
      for await (const piece of await zip.openReadStreamPromise(entry)) {
        checksum = crc32(piece, checksum);
        yield piece;
      }
    } catch {
      throw new Damage(`its part ${part} cannot be unpacked`);
    }
    if (checksum !== entry.crc32) throw new Damage(`its part ${part} fails its checksum`);
  }
  return { has: (part) => entries.has(partKey(part)), read };
}

function checkUnpackedSize(path: string, entries: Entry[]): void {
  const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (size <= MAX_UNPACKED_BYTES) return;
  const fact = `The workbook unpacks to ${megabytes(size)}; the limit is ${megabytes(MAX_UNPACKED_BYTES)}.`;
  throw fileError(path, "unpacks-too-large", `${fact} Copy the model's tables to a file of their own.`);
}
