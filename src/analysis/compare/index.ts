import { checkPlan } from "../../methods/check-plan";
import type { Engine } from "../../methods/engine";
import type { AnyModel } from "../../model/linear-model";
import type { Notice } from "../../model/notice";
import type { Method } from "../../model/problem";
import type { OnProgress } from "../../model/progress";
import type { Outcome, Solution } from "../../model/result";
import { listed } from "../../model/wording";
import { scaled, type GoalRow } from "../../solver/goal";
import type { Plan } from "../../solver/plan";
import { traitsOf } from "../catalogue";
import { judgeOther } from "../judge";
import { SAME, Search, valuesOf, withOptions, type Solved } from "../search";
import type { ComparedMethod, Comparison } from "../types";
import { METHOD_LABELS, objectiveNames, POINTS_BETWEEN } from "../words";
import { explainComparison } from "./explain";

/** The three compromise methods, the weighted sum and each objective's own best plan. */
export function compare(engine: Engine<AnyModel>, solved: Solved, onProgress: OnProgress): Comparison {
  const { model } = engine;
  const search = new Search(engine);
  // Where plans take a search, three further searches share one and a half time limits.
  const timeLimit = model.options.timeLimit / 2;
  const compromises = (Object.keys(METHOD_LABELS) as Method[]).map((method, k) => {
    const report: OnProgress = ({ done }) =>
      onProgress({ step: `Solving: ${METHOD_LABELS[method]}`, done: (k + done) / 5 });
    const own = method === model.options.method;
    const outcome = own
      ? solved.outcome
      : engine.variant(withOptions(model, { method, timeLimit }), report).solve();
    return { method, label: METHOD_LABELS[method], outcome };
  });
  const equal = importances(model).every((weight) => weight === 1);
  onProgress({ step: "Solving: the weighted sum", done: 3 / 5 });
  const entries: Omit<ComparedMethod, "sameAs">[] = [
    ...compromises,
    {
      method: "weighted",
      label: equal ? "Equal weights" : "Weighted sum",
      outcome: weightedSum(search, solved, timeLimit),
    },
    ...model.objectives.map(({ name }, p) => ({
      method: "alone" as const,
      label: `Best for ${name}`,
      objective: name,
      outcome: solutionOf(
        model,
        solved,
        solved.payoff[p].plan,
        model.objectives.map((_, q) => Number(q === p)),
        ownGap(solved, p),
      ),
    })),
  ];
  const values = entries.map(({ outcome }) => valuesOf(outcome));
  const methods = entries.map((entry, k) => {
    const own = values[k];
    const twin = values.slice(0, k).findIndex((other) => own && other && search.same(own, other));
    return { ...entry, sameAs: entries[twin]?.label ?? null };
  });
  onProgress({ step: "Looking for settings that part the methods", done: 4 / 5 });
  const findings = explainComparison(engine, search, solved.bounds, methods);
  const { whole, yesNo } = traitsOf(model);
  const jumps =
    (yesNo || (whole && model.kind === "linear")) && methods.some(({ sameAs }, k) => k > 0 && !sameAs);
  return {
    kind: "compare",
    objectives: objectiveNames(model),
    methods,
    findings: [...findings, ...(jumps ? ["Other good plans may lie between these."] : [])],
    notices: [...(jumps ? [{ code: "points-between", message: POINTS_BETWEEN }] : []), ...caveats(methods)],
  };
}

/** Each objective's weight, the largest being 1. */
function importances({ objectives }: AnyModel): number[] {
  const largest = Math.max(...objectives.map(({ weight = 1 }) => weight));
  return objectives.map(({ weight = 1 }) => weight / largest);
}

/** How far a row of the payoff table may be from its objective's best, as a share of the range. */
function ownGap({ payoff, bounds }: Solved, p: number): number {
  const { cost, bound, complete } = payoff[p];
  return complete ? 0 : Math.min(1, (cost - bound) / Math.abs(bounds[p].scale.unit));
}

/** The least weighted mean of x over the objectives that have a range; the others are held, as in the compromise. */
function weightedSum({ model, planner, discrete }: Search, solved: Solved, seconds: number): Outcome {
  const { bounds } = solved;
  const scales = bounds.map(({ scale }) => scale);
  const counted = [...bounds.keys()].filter((p) => !bounds[p].held);
  const only = (p: number): number[] => bounds.map((_, q) => Number(q === p));
  const worst = scaled(
    scales,
    bounds.map((own) => own.worst),
  );
  const rows = bounds.flatMap(({ held }, p): GoalRow[] =>
    held ? [{ terms: only(p), atMost: worst[p] }] : [],
  );
  const weights = importances(model).map((weight, p) => (bounds[p].held ? 0 : weight));
  const total = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  const cost = weights.map((weight) => weight / total);
  // An objective of no importance must still not be left worse than it need be.
  const tieBreak = counted.some((p) => cost[p] === 0)
    ? bounds.map(({ held }) => Number(!held))
    : only(counted[0] ?? 0);
  const found = planner.reach({ scales, variables: [], cost, rows }, { tieBreak, seconds });
  if (found.status === "unreachable") {
    const reason = "No plan that keeps the held objectives at their values was found within the time limit.";
    return { status: "infeasible", reason, notices: [] };
  }
  checkPlan(model, found.plan.shipments, found.plan.values);
  const gap = Math.min(1, found.cost - found.bound);
  return solutionOf(model, solved, found.plan, cost, discrete && gap > SAME ? gap : 0);
}

/** A plan of a method that has no β or γ. Its score is 1 less the sum of x, each times its share. */
function solutionOf(
  model: AnyModel,
  { bounds, outcome }: Solved,
  plan: Plan,
  shares: number[],
  gap: number,
): Solution {
  const objectives = judgeOther(model, bounds, plan.values);
  const x = scaled(
    bounds.map(({ scale }) => scale),
    plan.values,
  );
  return {
    status: gap > 0 ? "feasible" : "optimal",
    score: shares.reduce((score, share, p) => score - share * x[p], 1),
    gap,
    payoff: outcome.payoff,
    objectives,
    alpha: Math.min(...importances(model).map((weight, p) => weight * objectives[p].truth + (1 - weight))),
    beta: null,
    gamma: null,
    relaxed: [],
    notices: [],
    shipments: plan.shipments,
  };
}

function caveats(methods: ComparedMethod[]): Notice[] {
  const unproved = methods.filter(({ outcome }) => outcome.status === "feasible").map(({ label }) => label);
  const notices = methods.flatMap(({ label, outcome }): Notice[] => {
    if (outcome.status === "infeasible")
      return [{ code: "method-infeasible", message: `${label}: ${outcome.reason}` }];
    if (outcome.relaxed.length === 0) return [];
    const rules = outcome.relaxed.map((rule) => (rule === "order" ? "α ≥ γ" : "the indeterminacy bands"));
    return [{ code: "method-relaxed", message: `${label} could be solved only without ${listed(rules)}.` }];
  });
  if (unproved.length === 0) return notices;
  const message = `The time limit stopped the search for ${listed(unproved)}, so small differences may be the search's and not the methods'.`;
  return [...notices, { code: "methods-not-proved", message }];
}
