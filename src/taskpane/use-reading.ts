import { useCallback, useEffect, useRef, useState } from "react";
import { describeFault } from "../excel/faults";

const RETRY_MS = 1500;

export interface Reading<T> {
  /** The latest answer. It stays while a newer one is on its way, so that the page does not flicker. */
  value?: T;
  fault?: { error: unknown; retry(): void };
}

/**
 * Reads from the workbook, and again whenever `read` or `revision` changes. One read runs at a time, and of those
 * that pile up behind it only the last. While a cell is being edited it keeps trying, since no event tells the end.
 */
export function useReading<T>(read: () => Promise<T>, revision: unknown, paused = false): Reading<T> {
  const [state, setState] = useState<Reading<T>>({});
  const [attempt, setAttempt] = useState(0);
  const retry = useCallback(() => setAttempt((attempt) => attempt + 1), []);
  const queue = useRef(Promise.resolve());
  const answered = useRef<{ read: unknown; revision: unknown }>(undefined);

  useEffect(() => {
    if (paused || (answered.current?.read === read && answered.current.revision === revision))
      return undefined;
    answered.current = undefined;
    let wanted = true;
    let timer: ReturnType<typeof setTimeout>;
    queue.current = queue.current.then(async () => {
      if (!wanted) return;
      try {
        const value = await read();
        if (!wanted) return;
        answered.current = { read, revision };
        setState({ value });
      } catch (error) {
        if (!wanted) return;
        const editing = describeFault(error).code === "edit-mode";
        if (editing) timer = setTimeout(retry, RETRY_MS);
        // Someone typing into one cell after another is no fault, so long as there is something to show.
        setState((old) =>
          editing && old.value !== undefined ? old : { value: old.value, fault: { error, retry } },
        );
      }
    });
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [read, revision, paused, attempt, retry]);

  return state;
}
