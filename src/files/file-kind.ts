import { extname } from "node:path";
import { fileError } from "./file-error";

export type FileKind = "xlsx" | "csv" | "json";

const ZIP = "504b0304";
/** The container of Excel 97-2003 workbooks, and of encrypted ones. */
const COMPOUND_FILE = "d0cf11e0";
const SAVE_AS = "Open it in Excel and save it as an Excel Workbook (.xlsx).";

/** A workbook is known by its first bytes, whatever it is called; text goes by its name, or else its look. */
export function fileKind(path: string, bytes: Buffer): FileKind {
  const signature = bytes.toString("hex", 0, 4);
  if (signature === ZIP) return "xlsx";
  if (signature === COMPOUND_FILE) throw compoundFileError(path, bytes);
  const extension = extname(path).toLowerCase();
  if (extension === ".json") return "json";
  if (/^\.(xl|ods)/.test(extension)) {
    const message = `This is not an .xlsx workbook, or its beginning is damaged. ${SAVE_AS}`;
    throw fileError(path, "not-a-workbook", message);
  }
  if ([".csv", ".tsv"].includes(extension)) return "csv";
  return /^\s*(\{|\[\s*\[)/.test(bytes.toString("utf8", 0, 100)) ? "json" : "csv";
}

function compoundFileError(path: string, bytes: Buffer): Error {
  if (!bytes.includes("EncryptedPackage", 0, "utf16le")) {
    return fileError(path, "old-workbook", `This is an Excel 97-2003 workbook (.xls). ${SAVE_AS}`);
  }
  const cure = "Save a copy without the password or sensitivity label, or solve it with the add-in.";
  return fileError(path, "encrypted", `The workbook is encrypted. ${cure}`);
}
