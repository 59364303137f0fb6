// The analyses of a 20 × 100 × 2,000 network, in processor time against plain solves. Arguments name the cases.
import { analyse } from "../../src/analysis/analyse";
import type { AnalysisRequest, Risk, Scenarios } from "../../src/analysis/types";
import { openEngine, type Engine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import type { NetworkProblem, ProblemChange } from "../../src/model/problem";
import type { Solution } from "../../src/model/result";
import { depotNetwork } from "../support/networks";
import { agree, duration } from "./measure";

function timed<T>(work: () => T): { ms: number; answer: T } {
  // Else one piece of work would pay for the garbage of the last.
  globalThis.gc?.();
  const start = process.cpuUsage();
  const answer = work();
  const { user, system } = process.cpuUsage(start);
  return { ms: (user + system) / 1000, answer };
}

function answerOf({ score, objectives }: Solution) {
  return { score, values: objectives.map(({ value }) => value) };
}

/** A solve from cold. `ms` leaves out the reading of the problem. */
async function cold(problem: NetworkProblem): Promise<{ ms: number; reading: number; engine: Engine }> {
  const model = timed(() => modelFromProblem(problem));
  const engine = await openEngine(model.answer);
  return { ms: timed(() => engine.solve()).ms, reading: model.ms, engine };
}

async function plain(problem: NetworkProblem): Promise<{ ms: number; engine: Engine }> {
  const runs = [await cold(problem), await cold(problem), await cold(problem)];
  return runs.sort((a, b) => a.ms - b.ms)[1];
}

const network = depotNetwork(20, 100, 2000);

/** The three questions of the pane, and their like. */
const CHANGES: ProblemChange[] = [
  ...[0.9, 1.05, 1.1].map((times) => ({ what: "demand", times })),
  ...[0.9, 1.1].map((times) => ({ what: "supply", times })),
  ...["P1", "P2", "P3", "D1", "D2", "D3", "D4", "D5"].map((site) => ({ what: "closed", site })),
  ...["P4", "P5", "D6", "D7"].map((from) => ({ what: "Cost", from, times: 1.05 })),
  ...["D8", "D9"].map((site) => ({ what: "capacity", site, times: 0.5 })),
  { what: "Cost", times: 1.05 },
];

function editedByHand({ what, site, from, times = 1 }: ProblemChange): NetworkProblem {
  const sites = network.sites.map((own) => {
    if (site !== undefined && own.name !== site) return own;
    if (what === "closed") return { ...own, open: false };
    return what in own ? { ...own, [what]: own[what] * times } : own;
  });
  const lanes = network.lanes.map((lane) =>
    what === "Cost" && (from ?? lane.from) === lane.from
      ? { ...lane, values: { ...lane.values, Cost: Number(lane.values!.Cost) * times } }
      : lane,
  );
  return { ...network, sites, lanes };
}

/** Every cell as a triple about its value. */
function fuzzy(cells: object): object {
  const triple = (value: number) => `[${[0.9, 1, 1.15].map((share) => (share * value).toFixed(3))}]`;
  return Object.fromEntries(
    Object.entries(cells).map(([key, cell]) => [key, typeof cell === "number" ? triple(cell) : cell]),
  );
}

function ratio(ms: number, base: number): string {
  return `${duration(ms)}, which is ${(ms / base).toPrecision(2)}×`;
}

const CASES: Record<string, () => AsyncGenerator<string>> = {
  async *scenarios() {
    const { engine } = await plain(network);
    const sums = { warm: 0, solving: 0, reading: 0 };
    // In turn, so that a busy machine slows both alike.
    for (const change of CHANGES) {
      const scenarios = [{ name: "Scenario", changes: [change] }];
      const warm = timed(() => analyse(engine, { kind: "scenarios", scenarios }) as Scenarios);
      const own = await cold(editedByHand(change));
      agree(answerOf(warm.answer.scenarios[1].outcome as Solution), answerOf(own.engine.solve() as Solution));
      sums.warm += warm.ms;
      sums.solving += own.ms;
      sums.reading += own.reading;
    }
    const whole = sums.solving + sums.reading;
    yield `${CHANGES.length} problems read and solved from cold: ${duration(whole)}; as scenarios: ${ratio(sums.warm, whole)}`;
    yield `without their reading: ${duration(sums.solving)}; as scenarios: ${ratio(sums.warm, sums.solving)}`;
  },
  async *risk() {
    const lanes = network.lanes.map((lane) => ({ ...lane, values: fuzzy(lane.values!) }));
    const unsure = { ...network, lanes, sites: network.sites.map(fuzzy) } as NetworkProblem;
    const { ms, engine } = await plain(unsure);
    const whole = timed(() => analyse(engine, { kind: "risk" }) as Risk);
    for (const { name, value, mean, deviation } of whole.answer.objectives)
      if (!(Math.abs(mean - value) < (4 * deviation) / 100))
        throw new Error(`${name} has the mean ${mean}, not ${value}.`);
    yield `plain solve: ${duration(ms)}; 10,000 draws and three service levels: ${ratio(whole.ms, ms)}`;
    yield `the service levels alone: ${ratio(timed(() => analyse(engine, { kind: "risk", draws: 2 })).ms, ms)}`;
  },
  async *others() {
    const { ms, engine } = await plain(network);
    for (const kind of ["compare", "prices", "front", "outages", "sensitivity"])
      yield `${kind}: ${ratio(timed(() => analyse(engine, { kind } as AnalysisRequest)).ms, ms)} the plain solve`;
  },
};

const names = process.argv.slice(2).filter((name) => name in CASES);
for (const name of names.length > 0 ? names : Object.keys(CASES))
  for await (const line of CASES[name]()) console.log(`${name.padEnd(10)}${line}`);
