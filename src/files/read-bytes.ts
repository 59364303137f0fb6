import { open, type FileHandle } from "node:fs/promises";
import { explainSystemError, fileError } from "./file-error";
import { MAX_FILE_BYTES, megabytes } from "./limits";

export async function readBytes(path: string): Promise<Buffer> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    const stats = await file.stat();
    checkSize(path, stats.size);
    const bytes = stats.isFile() ? await file.readFile() : await readPipe(path, file);
    if (bytes.length === 0) throw fileError(path, "empty-file", "The file is empty.");
    return bytes;
  } catch (error) {
    throw explainSystemError(path, error);
  } finally {
    await file?.close();
  }
}

/** A pipe does not tell its size beforehand. */
async function readPipe(path: string, file: FileHandle): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of file.createReadStream({ autoClose: false })) {
    checkSize(path, (size += piece.length));
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

function checkSize(path: string, size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  const cure = "Copy the model's tables to a file of their own.";
  throw fileError(path, "file-too-large", `The file is larger than ${megabytes(MAX_FILE_BYTES)}. ${cure}`);
}
