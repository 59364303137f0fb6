import type { Notice } from "../model/notice";
import { cellAddress } from "../cells/address";
import type { Area, Book, Sheet } from "../cells/book";
import { FORMAT_VERSION, readOwnSheetMark } from "../cells/own-sheet";
import type { AnySetup } from "../read/setup";
import { edgeAreas, followEdges } from "./edges";
import { emptySetup } from "./lines";
import { readModelSheet } from "./read-sheet";

export interface StoredSetup {
  /** The name of the model sheet. */
  sheet: string;
  /** With every default filled in. Where there are faults, it is as much as could be read. */
  setup: AnySetup;
  /** Deleted ranges, bad settings, a newer format: the model must not be solved while there are any. */
  faults: Notice[];
  notices: Notice[];
}

function modelSheets(book: Book): Sheet[] {
  return book.sheets.filter((sheet) => readOwnSheetMark(sheet)?.kind === "model");
}

/** The refusal of a sheet that a later release wrote, which this one must neither read nor change. */
export function newerFormat(sheet: Sheet): Notice | undefined {
  const version = readOwnSheetMark(sheet)?.version ?? 0;
  if (version <= FORMAT_VERSION) return undefined;
  return {
    code: "newer-format",
    message: `This model was saved by a newer release of NCPA for Excel (format ${version}), and has been left as it is. Update to use it, or set up another model.`,
    cell: cellAddress(sheet.name, 0, 0),
  };
}

function storedSetup(book: Book, sheet: Sheet): StoredSetup {
  const refusal = newerFormat(sheet);
  if (refusal) return { sheet: sheet.name, setup: emptySetup(sheet.name), faults: [refusal], notices: [] };
  const reading = readModelSheet(sheet);
  const notices = followEdges(book, sheet.name, reading);
  return { sheet: sheet.name, setup: reading.setup, faults: reading.faults, notices };
}

/** The models saved in a workbook, in the order of their sheets. The book must hold those sheets' formulas. */
export function storedSetups(book: Book): StoredSetup[] {
  const stored = modelSheets(book).map((sheet) => storedSetup(book, sheet));
  const names = stored.map(({ setup }) => setup.name.toLowerCase());
  // Copying a model sheet copies the name too.
  return stored.map((model, k) => {
    if (names.indexOf(names[k]) === names.lastIndexOf(names[k])) return model;
    return { ...model, setup: { ...model.setup, name: `${model.setup.name} (${model.sheet})` } };
  });
}

/** The few cells outside the model sheets that `storedSetups` looks at. */
export function storedSetupAreas(book: Book): Area[] {
  const readable = modelSheets(book).filter((sheet) => !newerFormat(sheet));
  return readable.flatMap((sheet) => edgeAreas(readModelSheet(sheet)));
}
