import { InputError, type Notice } from "../model/notice";
import { WorkerError } from "../worker/worker-error";

const MESSAGES = {
  "edit-mode": "Excel is waiting for a cell to be finished. Press Enter or Esc in the sheet, then try again.",
  dialog: "A dialog is open in Excel. Close it, then try again.",
  "read-only":
    "This workbook is read-only, so nothing can be written to it. Turn on editing, or save a copy and work there.",
  "workbook-protected":
    "The workbook's structure is protected, so no sheet can be added or removed. Turn off Review > Protect Workbook, then try again.",
  "sheet-protected":
    "The model's sheet is protected. Show it, choose Review > Unprotect Sheet, then try again.",
  "access-denied":
    "Excel refused the change. Check that the file is open for editing and is not protected, then try again.",
  payload:
    "The cells hold more than Excel passes to an add-in at once. Shorten very long text, or use desktop Excel, then try again.",
  "too-large":
    "There are more cells than can be read. Select only the tables that the model needs, then try again.",
  gone: "A sheet was deleted or renamed while it was in use. Check that your data is still there, then try again.",
  "new-sheet-gone": "The new sheet was deleted while it was being written. Try again to get another.",
  "model-gone": "This model's sheet is no longer in the workbook. Choose another model, or set it up again.",
  "sheet-hidden": "That sheet is hidden. Right-click any sheet's tab, choose Unhide, then try again.",
  selection: "Select one block of cells in this workbook, then try again.",
  inactive: "Another workbook is in front. Click in this one, then try again.",
  conflict: "Someone else changed the workbook at the same moment. Try again.",
  memory: "Excel has run out of memory. Close other workbooks, or delete old result sheets, then try again.",
  offline: "Excel could not be reached. Check your connection and that you are signed in, then try again.",
  "no-answer": "Excel gave no answer for a minute. Try again; if it recurs, save and reopen the workbook.",
  outdated: "This release of Excel is too old for the add-in. Update it, or use Excel on the web.",
  download: "Part of the add-in could not be loaded. Check your connection, then try again.",
  cancelled: "Cancelled. Your cells are as they were.",
  excel:
    "Excel could not finish the request. Your data is as it was. Try again; if it recurs, save and reopen the workbook.",
  internal:
    "The add-in met an unexpected problem. Your data is as it was. Try again; if it recurs, close and reopen the workbook.",
};

type Cause = keyof typeof MESSAGES;

/** The codes that office.js gives its errors. */
const EXCEL_CODES: Record<string, Cause | undefined> = {
  InvalidOperationInCellEditMode: "edit-mode",
  AccessDenied: "access-denied",
  WriteNotSupportedWhenModalDialogOpen: "dialog",
  RequestPayloadSizeLimitExceeded: "payload",
  ResponsePayloadSizeLimitExceeded: "payload",
  RangeExceedsLimit: "payload",
  ItemNotFound: "gone",
  InvalidReference: "gone",
  InvalidObjectPath: "gone",
  InvalidSelection: "selection",
  InactiveWorkbook: "inactive",
  Conflict: "conflict",
  InsertDeleteConflict: "conflict",
  ItemAlreadyExists: "conflict",
  MemoryLimitReached: "memory",
  ActivityLimitReached: "offline",
  ConnectionFailure: "offline",
  InvalidOrTimedOutSession: "offline",
  RequestAborted: "offline",
  ServiceNotAvailable: "offline",
  Timeout: "offline",
  Unauthenticated: "offline",
  ApiNotAvailable: "outdated",
  ApiNotFound: "outdated",
};

/** A state of the workbook that stands in the way, found before Excel had to refuse. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";

  constructor(override readonly cause: Cause) {
    super(MESSAGES[cause]);
  }
}

const aftermaths = new WeakMap<object, string>();

/** Adds a sentence, on what a failure has left behind, to its description. */
export function withAftermath(error: unknown, sentence: string): unknown {
  aftermaths.set(Object(error), sentence);
  return error;
}

export interface Fault {
  code: Cause | "input" | "solver";
  /** What happened, and the way on. */
  message: string;
  /** The cells to mend, for bad input. */
  notices: Notice[];
  /** For a bug report. */
  detail?: string;
}

export function causeOf(error: unknown): Cause {
  if (error instanceof WorkbookError) return error.cause;
  const { name, code } = Object(error) as { name?: unknown; code?: unknown };
  if (name === "AbortError") return "cancelled";
  if (name === "ChunkLoadError") return "download";
  return typeof code === "string" ? (EXCEL_CODES[code] ?? "excel") : "internal";
}

/** Anything that the add-in can throw, in plain words. */
export function describeFault(error: unknown): Fault {
  if (error instanceof InputError) {
    const count = error.faults.length;
    const message = count === 1 ? "One thing needs mending first." : `${count} things need mending first.`;
    return { code: "input", message, notices: error.faults };
  }
  if (error instanceof WorkerError)
    return { code: "solver", message: error.message, notices: [], detail: error.detail };
  const code = causeOf(error);
  const unexplained = code === "excel" || code === "internal";
  const message = [MESSAGES[code], aftermaths.get(Object(error)) ?? []].flat().join(" ");
  return { code, message, notices: [], ...(unexplained && { detail: String(error) }) };
}
