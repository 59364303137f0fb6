import { InputError } from "../model/notice";
import { SHEET_ROWS } from "../cells/address";
import type { Report } from "./report";
import { SheetBuilder } from "./sheet-builder";

/** An LP file on a sheet, a line in each cell of column A, for where no file can be saved. */
export function lpReport(lines: string[]): Report {
  const sheet = new SheetBuilder("NCPA LP file", "analysis");
  sheet.title("The model as an LP file");
  sheet.prose("Copy the lines below into a text editor, and save them under a name that ends in .lp.");
  sheet.gap();
  sheet.put(lines.map((line) => [line]));
  if (sheet.row <= SHEET_ROWS) return sheet.finish();
  const message =
    "The file has more lines than a sheet has rows. Download it, or use the command ncpa export.";
  throw new InputError([{ code: "too-many-lines", message }]);
}
