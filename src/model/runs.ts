export const RUN = 1024;

/**
 * Takes a long loop in short runs. A run stays in the processor's cache, and V8 compiles a function that is called
 * often sooner and better than a loop that is under way.
 */
export function inRuns(count: number, work: (start: number, end: number) => void): void {
  for (let start = 0; start < count; start += RUN) work(start, Math.min(start + RUN, count));
}
