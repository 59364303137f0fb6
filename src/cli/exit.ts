import { describeNotice, InputError } from "../model/notice";
import { harmlessLines } from "./harmless";
import type { Stream } from "./terminal";

/** `interrupted` is what a shell gives for Ctrl-C. */
export const EXIT = { plan: 0, infeasible: 1, badInput: 2, internal: 3, interrupted: 130 };

export function usageError(message: string): InputError {
  return new InputError([{ code: "usage", message }]);
}

/** Says what went wrong, with no stack trace, and gives the exit status. */
export function fail(error: unknown, stderr: Stream): number {
  const badInput = error instanceof InputError;
  const cause = error instanceof Error ? error.message : String(error);
  const lines = badInput
    ? error.faults.map(describeNotice)
    : [`ncpa failed through no fault of the input: ${cause}`];
  stderr.write(harmlessLines(lines));
  return badInput ? EXIT.badInput : EXIT.internal;
}
