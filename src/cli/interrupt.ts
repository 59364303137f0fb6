import { runInNewContext } from "node:vm";

/**
 * Runs work that never yields, and gives null if Ctrl-C ends it. A handler of the signal would wait for the work;
 * Node watches for it on another thread while a script runs with `breakOnSigint`. What was cut off is left as it was.
 */
export function untilInterrupted<T>(work: () => T): T | null {
  try {
    return runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return null;
    throw error;
  }
}
