/** The codes and words of Excel's own refusals. Products must go by the code: the words are localised. */
const MESSAGES = {
  AccessDenied: "You cannot perform the requested operation.",
  GeneralException: "An internal error has occurred.",
  InsertDeleteConflict: "The insert or delete operation attempted resulted in a conflict.",
  InvalidArgument: "The argument is invalid or missing or has an incorrect format.",
  InvalidObjectPath: "The object path isn't working for what you're trying to do.",
  InvalidOperation: "This operation is not permitted for the current object.",
  InvalidReference: "This reference is not valid for the current operation.",
  InvalidSelection: "The current selection is invalid for this operation.",
  ItemAlreadyExists: "A resource with the same name or identifier already exists.",
  ItemNotFound: "The requested resource doesn't exist.",
  RangeExceedsLimit: "The cell count in the range has exceeded the maximum supported number.",
};

export type ErrorCode = keyof typeof MESSAGES;

/** Excel would refuse this too. */
export class ExcelError extends Error {
  constructor(
    readonly code: ErrorCode,
    detail?: string,
  ) {
    super(detail ? `${MESSAGES[code]} ${detail}` : MESSAGES[code]);
  }
}

/** The host cannot say what Excel would do, so the test must fail even if the add-in swallows the error. */
export class NotModelled extends Error {
  constructor(what: string) {
    super(`The test host does not model ${what}.`);
  }
}

export function refuse(code: ErrorCode, detail?: string): never {
  throw new ExcelError(code, detail);
}
