import { spawnSync } from "node:child_process";
import type { NetworkProblem } from "../../src/model/problem";
import { LIBRARY } from "./measure";

export interface Solved {
  status: string;
  score: number;
  objectives: { value: number; bestBound: number }[];
  ms: number;
  megabytes: number;
}

/** The first `solve(problem)` of a new process, loading of the solvers included, and that process's peak memory. */
export function solveApart(problem: NetworkProblem): Solved {
  // On Linux, getrusage would report the peak of this, the parent, process.
  const script = `import { existsSync, readFileSync } from "node:fs";
    import { text } from "node:stream/consumers";
    const { solve } = await import(${JSON.stringify(LIBRARY)});
    const problem = JSON.parse(await text(process.stdin));
    const start = performance.now();
    const { status, reason, score, objectives } = await solve(problem);
    const ms = performance.now() - start;
    if (reason) throw new Error(reason);
    const own = "/proc/self/status";
    const peak = existsSync(own) ? readFileSync(own, "utf8").match(/VmHWM:\\s*(\\d+)/)[1] : process.resourceUsage().maxRSS;
    console.log(JSON.stringify({ status, score, objectives, ms, megabytes: (peak * 1024) / 1e6 }));`;
  const options = { input: JSON.stringify(problem), encoding: "utf8" as const };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", script],
    options,
  );
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

export function verdict(met: boolean): string {
  return met ? "met" : "MISSED";
}
