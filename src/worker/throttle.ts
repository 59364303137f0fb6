import type { OnProgress } from "../model/progress";

const INTERVAL_MS = 100;

/** Passes on at most ten reports a second. It sets no timer, since none would fire during a solve. */
export function throttled(onProgress: OnProgress, now: () => number = Date.now): OnProgress {
  let last = -Infinity;
  return (progress) => {
    if (now() - last < INTERVAL_MS) return;
    last = now();
    onProgress(progress);
  };
}
