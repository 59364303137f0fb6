// Which depots to open, against HiGHS: npm run bench -- depots [--seeds 3] [--rival-seeds 1] [--rival-seconds 100]
import { parseArgs } from "node:util";
import { depotNetwork } from "../solver/decisions/networks";
import { minimise, strongFormulation, wholeMethod, type Settings } from "./depot-rival";
import { agree, duration, timeCommand, timed, timeLibrary } from "./measure";

const { values: flags } = parseArgs({
  options: {
    seeds: { type: "string", default: "3" },
    "rival-seeds": { type: "string", default: "1" },
    "rival-seconds": { type: "string", default: "100" },
    presolve: { type: "string", default: "on" },
  },
});
const seeds = Array.from({ length: Number(flags.seeds) }, (_, k) => k + 1);
const hasRival = (seed: number) => seed <= Number(flags["rival-seeds"]);
const settings = { presolve: flags.presolve } as Settings;

function percent(cost: number, bound: number): string {
  return cost - bound <= 1e-6 * cost ? "proved" : `gap ${((100 * (cost - bound)) / cost).toFixed(2)}%`;
}
