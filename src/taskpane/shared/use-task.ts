import { useCallback, useEffect, useRef, useState } from "react";
import type { OnProgress, Progress } from "../../model/progress";

type Work<T> = (signal: AbortSignal, onProgress: OnProgress, stop: AbortSignal) => Promise<T>;

export interface Task {
  running: boolean;
  /** While running. `done` is 0 until the work reports more. */
  progress?: Progress;
  /** What the last run threw. `retry` runs the same work again. */
  fault?: { error: unknown; retry(): void };
  /**
   * Ends any earlier run. Gives undefined if the work failed or was cancelled.
   * Act on the answer inside `work`, after `signal.throwIfAborted()`, so that a retry does so too.
   */
  run<T>(label: string, work: Work<T>): Promise<T | undefined>;
  cancel(): void;
  /** Asks the work to finish now with the best that it has. */
  stop(): void;
  dismiss(): void;
}

/** One piece of slow work at a time, with its progress, a Cancel that does not wait for it, and its fault. */
export function useTask(): Task {
  const [state, setState] = useState<Pick<Task, "progress" | "fault">>({});
  const current = useRef<AbortController>(undefined);
  const stopping = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  const run = useCallback(async function run<T>(label: string, work: Work<T>): Promise<T | undefined> {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    let settled = false;
    const onProgress: OnProgress = (progress) => {
      if (!signal.aborted && !settled) setState({ progress });
    };
    onProgress({ step: label, done: 0 });
    try {
      const answer = await work(signal, onProgress, (stopping.current = new AbortController()).signal);
      signal.throwIfAborted();
      setState({});
      return answer;
    } catch (error) {
      if (!signal.aborted) setState({ fault: { error, retry: () => void run(label, work) } });
      return undefined;
    } finally {
      settled = true;
    }
  }, []);

  const cancel = useCallback(() => {
    current.current?.abort();
    setState({});
  }, []);
  const stop = useCallback(() => stopping.current?.abort(), []);
  const dismiss = useCallback(() => setState(({ progress }) => ({ progress })), []);

  return { ...state, running: state.progress !== undefined, run, cancel, stop, dismiss };
}
