// Which depots to open, against HiGHS. Options: --seeds 3, --rival-seeds 2, --rival-seconds 100, --presolve on.
import { parseArgs } from "node:util";
import type { NetworkProblem } from "../../src/model/problem";
import { depotNetwork } from "../solver/decisions/networks";
import { minimise, strongFormulation, wholeMethod, type Settings } from "./depot-rival";
import { agree, duration, timed } from "./measure";
import { solveApart, verdict } from "./solve-apart";

const { values: flags } = parseArgs({
  options: {
    seeds: { type: "string", default: "3" },
    "rival-seeds": { type: "string", default: "2" },
    "rival-seconds": { type: "string", default: "100" },
    presolve: { type: "string", default: "on" },
  },
});
const seeds = Array.from({ length: Number(flags.seeds) }, (_, k) => k + 1);
const rivalSeeds = Number(flags["rival-seeds"]);
const settings = { presolve: flags.presolve } as Settings;

function gapOf(cost: number, bound: number): string {
  return cost - bound <= 1e-6 * cost ? "proved" : `gap ${((100 * (cost - bound)) / cost).toFixed(2)}%`;
}

function alone(problem: NetworkProblem) {
  const { objectives, ms, megabytes } = solveApart(problem);
  const [{ value, bestBound }] = objectives;
  const text = `${value.toFixed(1)}, ${gapOf(value, bestBound)} in ${duration(ms)}`;
  return { value, bound: bestBound, gap: 1 - bestBound / value, megabytes, text };
}

for (const seed of seeds) {
  const problem = depotNetwork(seed, [5, 50, 600]);
  const ours = alone(problem);
  let rival = "";
  // One long run of HiGHS is enough: a proved plan cannot be worse than any other.
  if (seed <= Math.min(1, rivalSeeds)) {
    const program = strongFormulation(problem);
    const limited = { ...settings, time_limit: Number(flags["rival-seconds"]) };
    const { ms, answer } = await timed(1, () => minimise(program, program.objectives[0], limited));
    if (ours.bound > answer.cost * (1 + 1e-6) || ours.value < answer.bound * (1 - 1e-6))
      throw new Error(`A bound passes the other's plan: ${ours.text} and ${answer.cost}, ${answer.bound}`);
    const noWorse = verdict(ours.value <= answer.cost * (1 + 1e-6));
    rival = `; HiGHS ${answer.cost.toFixed(1)}, ${gapOf(answer.cost, answer.bound)} in ${duration(ms)} (no worse ${noWorse})`;
  }
  console.log(`5 × 50 × 600, seed ${seed}: ${ours.text} (0.3% ${verdict(ours.gap <= 0.003)})${rival}`);
}

for (const seed of seeds) {
  const problem = depotNetwork(seed, [4, 25, 100], 3);
  const { status, score, objectives, ms } = solveApart(problem);
  let rival = "";
  if (seed <= rivalSeeds) {
    const program = strongFormulation(problem);
    const theirs = await timed(1, () => wholeMethod(program, settings));
    agree({ score, values: objectives.map(({ value }) => value) }, theirs.answer, 1e-5);
    const ratio = theirs.ms / ms;
    rival = `; HiGHS ${duration(theirs.ms)}: ${ratio.toFixed(0)}× (3× ${verdict(ratio >= 3)}, 10× ${verdict(ratio >= 10)})`;
  }
  console.log(`4 × 25 × 100, three objectives, seed ${seed}: ${status} in ${duration(ms)}${rival}`);
}

for (const seed of seeds) {
  const { text, gap, megabytes } = alone(depotNetwork(seed, [10, 100, 1000]));
  const memory = `${megabytes.toFixed(0)} MB (700 MB ${verdict(megabytes < 700)})`;
  console.log(`10 × 100 × 1000, seed ${seed}: ${text} (0.5% ${verdict(gap <= 0.005)}), ${memory}`);
}

const single = depotNetwork(1, [5, 50, 600]);
for (const site of single.sites) site.singleSource = site.demand !== undefined;
const charged = depotNetwork(1, [5, 50, 600]);
for (const lane of charged.lanes) lane.fixed = { Cost: 20 };
console.log(`5 × 50 × 600, every customer single-sourced: ${alone(single).text}`);
console.log(`5 × 50 × 600, a charge on every lane: ${alone(charged).text}`);
console.log(`20 × 200 × 2000: ${alone(depotNetwork(1, [20, 200, 2000])).text}`);
