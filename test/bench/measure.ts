import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../../scripts/paths.js";
import type { NetworkProblem, Problem } from "../../src/model/problem";

/** The built package, since that is what users run. */
export const LIBRARY = pathToFileURL(join(DIST, "cli/index.mjs")).href;
const COMMAND = join(DIST, "cli/ncpa.mjs");

export interface Answer {
  score: number;
  values: number[];
}

export interface Timed<T> {
  ms: number;
  answer: T;
}

/** The median of several runs. */
export async function timed<T>(runs: number, work: () => T | Promise<T>): Promise<Timed<T>> {
  const all: Timed<T>[] = [];
  while (all.length < runs) {
    const start = performance.now();
    const answer = await work();
    all.push({ ms: performance.now() - start, answer });
  }
  return all.sort((a, b) => a.ms - b.ms)[runs >> 1];
}

function answerOf({ score, gap, alpha, status, objectives }) {
  return { score, gap, alpha, status, values: objectives.map(({ value }) => value) };
}

/**
 * The median of `solve(problem)`: checking the input, solving, checking the answer, and the plan as a matrix.
 * It gets a process of its own, since V8 slows every typed array once a rival's WebAssembly memory has grown.
 */
export function timeLibrary(problem: Problem | NetworkProblem, runs: number, library = LIBRARY) {
  const script = `const { solve } = await import(${JSON.stringify(library)});
    const problem = JSON.parse((await import("node:fs")).readFileSync(process.argv[1], "utf8"));
    const times = [];
    let result;
    while (times.length < ${runs}) {
      const start = performance.now();
      result = await solve(problem);
      times.push(performance.now() - start);
    }
    console.log(JSON.stringify({ ...result, plan: null, shipments: null, ms: times.sort((a, b) => a - b)[${runs >> 1}] }));`;
  return withFile("problem.json", JSON.stringify(problem), async (path) => {
    const result = JSON.parse(node("--input-type=module", "-e", script, path).stdout);
    return { ms: result.ms as number, answer: answerOf(result) };
  });
}

export function node(...args: string[]): { stdout: string; stderr: string } {
  // Extra certificates are no part of the work, and Node would parse them all at every start.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const run = spawnSync(process.execPath, args, { env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (run.status !== 0) throw new Error(run.stderr);
  return run;
}

async function withFile<T>(name: string, contents: string | Uint8Array, work: (path: string) => Promise<T>) {
  const folder = mkdtempSync(join(tmpdir(), "ncpa-bench-"));
  try {
    writeFileSync(join(folder, name), contents);
    return await work(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A process that does nothing but read a JSON file. */
export function timeParsing(json: string, runs: number) {
  const script = "JSON.parse(fs.readFileSync(process.argv[1], 'utf8'))";
  return withFile("problem.json", json, (path) => timed(runs, () => node("-e", script, path)));
}

/** The whole `ncpa solve FILE --json` process, and its peak resident memory from one more run. */
export function timeCommand(name: string, contents: string | Uint8Array, runs: number) {
  return withFile(name, contents, async (path) => {
    const args = [COMMAND, "solve", path, "--json"];
    const { ms, answer } = await timed(runs, () => node(...args).stdout);
    // On Linux, getrusage would report the peak of this, the parent, process.
    const peak = `import{existsSync as e,readFileSync as r}from"node:fs";const s="/proc/self/status";
      process.on("exit",()=>console.error(e(s)?r(s,"utf8").match(/VmHWM:\\s*(\\d+)/)[1]:process.resourceUsage().maxRSS))`;
    const kilobytes = Number(
      node("--import", `data:text/javascript,${encodeURIComponent(peak)}`, ...args).stderr,
    );
    return { ms, answer: answerOf(JSON.parse(answer)), megabytes: (kilobytes * 1024) / 1e6 };
  });
}

/** No time is reported for a wrong answer. */
export function agree(ours: Answer, theirs: Answer, tolerance = 1e-6): void {
  const close = ours.values.every((value, p) => Math.abs(value / theirs.values[p] - 1) < tolerance);
  if (close && Math.abs(ours.score - theirs.score) < 1e-7) return;
  throw new Error(`The answers differ: ${JSON.stringify(ours)} and ${JSON.stringify(theirs)}`);
}

export function duration(ms: number): string {
  return ms < 1000 ? `${Number(ms.toPrecision(3))} ms` : `${(ms / 1000).toPrecision(3)} s`;
}
