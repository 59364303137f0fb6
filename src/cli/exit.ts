import { describeNotice, InputError } from "../model/notice";
import { harmlessLines } from "./harmless";

export const EXIT = { plan: 0, infeasible: 1, badInput: 2, internal: 3 };

export function usageError(message: string): InputError {
  return new InputError([{ code: "usage", message }]);
}

/** Says on standard error what went wrong, with no stack trace, and sets the exit status. */
export function fail(error: unknown): void {
  const badInput = error instanceof InputError;
  process.exitCode = badInput ? EXIT.badInput : EXIT.internal;
  const cause = error instanceof Error ? error.message : String(error);
  const lines = badInput
    ? error.faults.map(describeNotice)
    : [`ncpa failed through no fault of the input: ${cause}`];
  process.stderr.write(harmlessLines(lines));
}
