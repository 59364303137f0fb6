import { parse } from "node:path";
import type { Book } from "../cells/book";
import { readOwnSheetMark } from "../cells/own-sheet";
import { quote } from "../model/wording";
import { uniqueSheetName } from "../report/sheet-name";
import { fileError } from "./file-error";

/** What a formula may refer to by name. */
function namesIn({ sheets, names, tables = [] }: Book): string[] {
  return [...sheets, ...names.filter(({ sheet }) => sheet === undefined), ...tables].map(({ name }) => name);
}

/** A book that shares a name with an earlier one keeps its values alone: its formulas would lead into the other. */
function setApart(book: Book, path: string, earlier: Book): Book {
  const taken = new Set(namesIn(earlier).map((name) => name.toUpperCase()));
  const clash = namesIn(book).find((name) => taken.has(name.toUpperCase()));
  if (clash === undefined) return book;
  const holdsModel =
    book.names.some(({ name }) => /^solver_adj$/i.test(name)) ||
    book.sheets.some((sheet) => readOwnSheetMark(sheet)?.kind === "model");
  if (holdsModel) {
    const message = `This workbook holds a model, and an earlier file also has the name ${quote(clash)}. Give this file first.`;
    throw fileError(path, "files-clash", message);
  }
  const renamed = new Map(book.sheets.map(({ name }) => [name, name]));
  for (const { name } of book.sheets) {
    if (taken.has(name.toUpperCase()))
      renamed.set(name, uniqueSheetName(`${parse(path).name} ${name}`, [...taken, ...renamed.values()]));
  }
  return {
    sheets: book.sheets.map(({ name, rows, formats }) => ({ name: renamed.get(name)!, rows, formats })),
    names: [],
    tables: book.tables?.map((table) => ({
      ...table,
      sheet: renamed.get(table.sheet)!,
      name: `${parse(path).name} ${table.name}`,
    })),
  };
}

/** Several files as one workbook. A sheet whose name is taken is named after its file as well. */
export function joinBooks([first, ...others]: { path: string; book: Book }[]): Book {
  return others.reduce((joined, { path, book }) => {
    const { sheets, names, tables = [], ...habits } = setApart(book, path, joined);
    return {
      ...habits,
      ...joined,
      sheets: [...joined.sheets, ...sheets],
      names: [...joined.names, ...names],
      tables: [...(joined.tables ?? []), ...tables],
    };
  }, first.book);
}
