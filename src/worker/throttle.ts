import type { OnProgress } from "../model/progress";

const INTERVAL_MS = 100;

/**
 * Passes on at most ten reports a second, and each one of a better plan, which may be the last for a long while.
 * It sets no timer, since none would fire during a solve.
 */
export function throttled(onProgress: OnProgress, now: () => number = Date.now): OnProgress {
  let last = -Infinity;
  let best: number | undefined;
  return (progress) => {
    const value = progress.search?.value ?? best;
    if (value === best && now() - last < INTERVAL_MS) return;
    best = value;
    last = now();
    onProgress(progress);
  };
}
