// Networks against HiGHS. Arguments name the cases; "release=FOLDER" adds tableaux against a built earlier release.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { solve } from "../../src/index";
import type { NetworkProblem, Problem } from "../../src/model/problem";
import { networkProgram } from "../support/network-program";
import { bindingRules, depotNetwork } from "../support/networks";
import { denseProblem } from "../support/problems";
import { agree, duration, timeCommand, timeLibrary, type Timed } from "./measure";
import { fastestHighs } from "./rivals";

function ratio(first: Timed<unknown>, second: Timed<unknown>, name: string): string {
  return `${duration(first.ms)}; ${name} ${duration(second.ms)}, which is ${(second.ms / first.ms).toPrecision(3)}×`;
}

async function againstHighs(problem: NetworkProblem, runs: number): Promise<string> {
  const [ours, highs] = [await timeLibrary(problem, runs), await fastestHighs(networkProgram(problem)!, 1)];
  agree(ours.answer, highs.answer, 1e-5);
  return ratio(ours, highs, highs.name);
}

/** The textbook's way: each depot is a source and a destination of its capacity, and keeps what it does not pass. */
function asTableau({ sites, lanes, objectives }: NetworkProblem): Problem {
  const [sources, destinations] = [
    sites.filter(({ demand }) => !demand),
    sites.filter(({ supply }) => !supply),
  ];
  const rates = new Map(lanes.map(({ from, to, values }) => [`${from} ${to}`, values!]));
  return {
    supply: sources.map(({ supply, capacity }) => Number(supply ?? capacity)),
    demand: destinations.map(({ demand, capacity }) => Number(demand ?? capacity)),
    objectives: objectives.map(({ name }) => ({
      values: sources.map((from) =>
        destinations.map((to) =>
          from === to ? 0 : ((rates.get(`${from.name} ${to.name}`)?.[name] as number) ?? null),
        ),
      ),
    })),
  };
}

function asCsv({ sites, lanes, objectives }: NetworkProblem): string {
  return [
    "Site,Supply,Capacity,Demand",
    ...sites.map(({ name, supply, capacity, demand }) => [name, supply, capacity, demand].join()),
    "",
    ["From", "To", ...objectives.map(({ name }) => name)].join(),
    ...lanes.map(({ from, to, values }) => [from, to, ...Object.values(values!)].join()),
  ].join("\n");
}

const depots = depotNetwork(20, 100, 2000);

const CASES: Record<string, () => AsyncGenerator<string>> = {
  async *depots() {
    yield `20 × 100 × 2,000: ${await againstHighs(depots, 5)}`;
  },
  async *tableau() {
    const [tableau, network] = [await timeLibrary(asTableau(depots), 7), await timeLibrary(depots, 7)];
    agree(network.answer, tableau.answer);
    yield `forced into a tableau: ${ratio(tableau, network, "as a network")}`;
  },
  async *tenfold() {
    const large = depotNetwork(63, 316, 6325);
    const solved = await timeLibrary(large, 3);
    yield `202,000 lanes: ${ratio(await timeLibrary(depots, 7), solved, "ten times the lanes")}`;
    const { ms, answer, megabytes } = await timeCommand("network.csv", asCsv(large), 1);
    agree(answer, solved.answer);
    yield `the whole process on their CSV file: ${duration(ms)}, peak ${megabytes.toFixed(0)} MB`;
  },
  async *products() {
    yield `5 products, 4 × 10 × 200: ${await againstHighs(depotNetwork(4, 10, 200, 5), 3)}`;
  },
  async *rules() {
    const free = await solve(depots);
    if (free.status === "infeasible") throw new Error(free.reason);
    const { best, value } = free.objectives[2];
    const objectives = depots.objectives.map((own, p) =>
      p === 2 ? { ...own, limit: (best + value) / 2 } : own,
    );
    const ruled = { ...depots, objectives, rules: bindingRules(free.shipments) };
    yield `plain: ${ratio(await timeLibrary(depots, 5), await timeLibrary(ruled, 3), "10 rules and a limit")}`;
    yield `10 rules and a limit: ${await againstHighs(ruled, 1)}`;
  },
};

const release = process.argv.find((argument) => argument.startsWith("release="))?.slice("release=".length);
const names = process.argv.slice(2).filter((name) => name in CASES);
for (const name of names.length > 0 || release ? names : Object.keys(CASES))
  for await (const line of CASES[name]()) console.log(`${name.padEnd(10)}${line}`);

if (release) {
  const library = pathToFileURL(resolve(release, "dist/cli/index.mjs")).href;
  for (const [size, runs] of [
    [14, 501],
    [300, 21],
    [1000, 9],
  ]) {
    for (const costs of ["random", "map"] as const) {
      const problem = denseProblem(size, costs);
      const [before, now] = [await timeLibrary(problem, runs, library), await timeLibrary(problem, runs)];
      agree(now.answer, before.answer);
      console.log(`${size} × ${size}, ${costs}: that release ${ratio(before, now, "this one")}`);
    }
  }
}
