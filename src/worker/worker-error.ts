import { InputError, type Notice } from "../model/notice";

const MESSAGES = {
  start: "The add-in could not load its solver. Check your connection, then try again.",
  crash:
    "The solver stopped unexpectedly, perhaps for lack of memory. Try again; if it recurs, close other workbooks or make the model smaller.",
  fault:
    "The solver failed on this model. Try again; if it recurs, look for very large or very small numbers.",
};

/** A failure that is not the input's. The message is for the user, with a way on; `detail` is for a bug report. */
export class WorkerError extends Error {
  override readonly name = "WorkerError";

  constructor(
    readonly kind: keyof typeof MESSAGES,
    readonly detail = "",
  ) {
    super(MESSAGES[kind]);
  }
}

/** An error as plain data: cloning would strip its class and its fields. */
export type Failure = { faults: Notice[] } | Pick<WorkerError, "kind" | "detail">;

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { faults: error.faults };
  if (error instanceof WorkerError) return { kind: error.kind, detail: error.detail };
  const unloaded = error instanceof Error && ["ChunkLoadError", "NetworkError"].includes(error.name);
  return { kind: unloaded ? "start" : "fault", detail: String(error) };
}

export function fromFailure(failure: Failure): Error {
  return "faults" in failure ? new InputError(failure.faults) : new WorkerError(failure.kind, failure.detail);
}
