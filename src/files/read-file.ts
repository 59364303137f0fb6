import type { Notice } from "../model/notice";
import type { Book } from "../cells/book";
import { decodeText } from "./decode-text";
import { fileKind } from "./file-kind";
import { readBytes } from "./read-bytes";
import { parseJson } from "./read-json";

/** How to read a text file, where the file itself does not tell. */
export interface TextFormat {
  encoding?: string;
  separator?: string;
}

export type FileContents = { notices: Notice[] } & ({ book: Book } | { json: unknown });

/** Each kind's reader loads only when it is needed, which keeps the command quick to start. */
export async function readFile(path: string, format: TextFormat = {}): Promise<FileContents> {
  const bytes = await readBytes(path);
  const kind = fileKind(path, bytes);
  if (kind === "xlsx") {
    const { parseXlsx } = await import(/* webpackChunkName: "xlsx" */ "./xlsx/read-xlsx");
    return { book: await parseXlsx(path, bytes), notices: [] };
  }
  const { text, notices } = decodeText(path, bytes, format.encoding);
  if (kind === "json") return { json: await parseJson(path, text), notices };
  const { parseCsv } = await import(/* webpackChunkName: "csv" */ "./read-csv");
  const csv = parseCsv(path, text, format.separator);
  return { book: csv.book, notices: [...notices, ...csv.notices] };
}
