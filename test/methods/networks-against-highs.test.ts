import { expect, test } from "@jest/globals";
import { openEngine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import { InputError } from "../../src/model/notice";
import type { NetworkProblem } from "../../src/model/problem";
import { highsMinimum, highsSolve, Unbounded } from "../support/highs";
import { networkProgram } from "../support/network-program";
import { awkwardNetwork, decidingNetwork, depotNetwork } from "../support/networks";
import { seeded } from "../support/problems";
import { valuesOf } from "./solving";

async function ourAnswer(problem: NetworkProblem) {
  try {
    return (await openEngine(modelFromProblem(problem))).workings().outcome;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { status: "refused" as const, code: error.faults[0].code };
  }
}

/** Holds our answer against HiGHS's, and says what kind of answer it was. */
async function compare(problem: NetworkProblem, label: string | number): Promise<string> {
  const ours = await ourAnswer(problem).catch((error) =>
    Promise.reject(new Error(`${label}: ${error.stack}`)),
  );
  // A rule that matches no open lane, or a minimum on a lane that no product may use.
  if (ours.status === "refused" && !/loop|reach/.test(ours.code)) return "refused";
  const program = networkProgram(problem);
  if (!program || !highsMinimum(program, [])) {
    expect([label, ours.status]).toEqual([label, expect.stringMatching(/infeasible|refused/)]);
    if (ours.status === "infeasible")
      expect([label, ours.reason]).not.toEqual([
        label,
        expect.stringMatching(/NaN|undefined|Infinity|shortfall of (0\.\s|-)/),
      ]);
    return "infeasible";
  }
  if (ours.status === "refused") {
    // A limit on another objective may bound the loop, which is a mistake all the same.
    const unlimited = {
      ...problem,
      objectives: problem.objectives.map((own) => ({ ...own, limit: undefined })),
    };
    expect([label, ours.code]).toEqual([label, expect.stringMatching(/loop/)]);
    expect(() => highsSolve(networkProgram(unlimited)!)).toThrow(Unbounded);
    return "loop";
  }
  const theirs = highsSolve(program);
  expect([label, ours.status]).toEqual([label, theirs.status]);
  if (ours.status === "infeasible" || theirs.status === "infeasible") return "infeasible";
  const units = program.objectives.map(({ coefficients }) =>
    coefficients.reduce((most, own) => Math.max(most, Math.abs(own)), 1e-3),
  );
  const errors = {
    payoff: Math.max(
      ...ours.payoff.flatMap((row, p) => row.map((z, q) => Math.abs(z - theirs.payoff[p][q]) / units[q])),
    ),
    score: 10 * Math.abs(ours.score - theirs.score),
    secondPhase: Math.abs(theirs.sumOfX(valuesOf(ours)) - theirs.sumOfX(theirs.values)),
  };
  expect([label, ours.relaxed, Object.entries(errors).filter(([, error]) => !(error < 1e-5))]).toEqual([
    label,
    theirs.relaxed,
    [],
  ]);
  return "solved";
}

async function kindsOf(count: number, make: (seed: number) => Promise<NetworkProblem> | NetworkProblem) {
  const kinds: string[] = [];
  const last = Math.round(count * (Number(process.env.NCPA_SEEDS ?? 120) / 200));
  for (let seed = 0; seed < last; seed++) kinds.push(await compare(await make(seed), seed));
  expect(kinds.filter((kind) => kind === "solved").length).toBeGreaterThan(0.35 * last);
  return kinds;
}

/** With a limit on one objective, from a little beyond its best to its worst. */
async function limited(problem: NetworkProblem, seed: number): Promise<NetworkProblem> {
  const free = await ourAnswer(problem);
  const random = seeded(seed);
  if (!("objectives" in free) || random() < 0.4) return problem;
  const p = Math.floor(random() * free.objectives.length);
  const { best, worst } = free.objectives[p];
  const limit = best + (random() - 0.1) * (worst - best || 1);
  return { ...problem, objectives: problem.objectives.map((own, q) => (q === p ? { ...own, limit } : own)) };
}

const LONG = 3_600_000;

test(
  "awkward networks agree with HiGHS on the raw problem",
  async () => {
    expect(await kindsOf(200, awkwardNetwork)).toEqual(expect.arrayContaining(["infeasible", "loop"]));
  },
  LONG,
);

test(
  "so do they with weights, rules and limits",
  async () => {
    await kindsOf(120, (seed) => limited(awkwardNetwork(seed, { wishes: true }), seed));
  },
  LONG,
);

test(
  "so do they in whole units",
  async () => {
    await kindsOf(30, (seed) =>
      awkwardNetwork(seed, { wishes: seed % 2 === 0, largest: 3, wholeUnits: true, timeLimit: 100 }),
    );
  },
  LONG,
);

test(
  "so do they with yes/no decisions",
  async () => {
    await kindsOf(40, decidingNetwork);
  },
  LONG,
);

test("so do networks large enough for pricing among a few lanes, with products that share depots", async () => {
  const rules = [
    { from: "P1", atMost: 100 },
    { from: ["D1", "D2"], atLeast: 120 },
  ];
  expect(await compare({ ...depotNetwork(3, 45, 90), rules }, "rules")).toBe("solved");
  expect(await compare(depotNetwork(2, 4, 20, 3), "products")).toBe("solved");
});
