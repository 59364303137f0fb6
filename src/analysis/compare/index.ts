import { checkPlan } from "../../methods/check-plan";
import type { Engine } from "../../methods/engine";
import type { Model } from "../../model/model";
import type { Notice } from "../../model/notice";
import type { Method } from "../../model/problem";
import type { OnProgress } from "../../model/progress";
import type { Outcome, Solution } from "../../model/result";
import { listed } from "../../model/wording";
import { scaled, type GoalRow } from "../../solver/goal";
import type { Plan } from "../../solver/plan";
import { judgeOther } from "../judge";
import { Search, valuesOf, withOptions, type Solved } from "../search";
import type { ComparedMethod, Comparison } from "../types";
import { METHOD_LABELS, objectiveNames } from "../words";
import { explainComparison } from "./explain";

/** The three compromise methods, the equal-weight sum and each objective's own best plan. */
export function compare(engine: Engine, solved: Solved, onProgress: OnProgress): Comparison {
  const { model } = engine;
  const search = new Search(engine);
  // In whole units, three further searches share one and a half time limits.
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
  onProgress({ step: "Solving: equal weights", done: 3 / 5 });
  const entries: Omit<ComparedMethod, "sameAs">[] = [
    ...compromises,
    { method: "weighted", label: "Equal weights", outcome: equalWeights(search, solved, timeLimit) },
    ...model.objectives.map(({ name }, p) => ({
      method: "alone" as const,
      label: `Best for ${name}`,
      objective: name,
      outcome: solutionOf(model, solved, solved.payoff[p], [p], 0),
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
  return { kind: "compare", objectives: objectiveNames(model), methods, findings, notices: caveats(methods) };
}

/** The least mean of x over the objectives that have a range; the others are held, as in the compromise. */
function equalWeights({ model, planner }: Search, solved: Solved, seconds: number): Outcome {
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
  const cost = bounds.map(({ held }) => (held ? 0 : 1 / counted.length));
  const found = planner.reach(
    { scales, variables: [], cost, rows },
    { tieBreak: only(counted[0] ?? 0), seconds },
  );
  if (found.status === "unreachable") {
    const reason = "No plan that keeps the held objectives at their values was found within the time limit.";
    return { status: "infeasible", reason, notices: [] };
  }
  checkPlan(model, found.plan.shipments, found.plan.values);
  const gap = found.cost - found.bound;
  return solutionOf(model, solved, found.plan, counted, model.options.wholeUnits && gap > 1e-8 ? gap : 0);
}

/** A plan of a method that has no β or γ. Its score is 1 less the mean x of the objectives that it counts. */
function solutionOf(
  model: Model,
  { bounds, outcome }: Solved,
  plan: Plan,
  counted: number[],
  gap: number,
): Solution {
  const objectives = judgeOther(model, bounds, plan.values);
  const x = scaled(
    bounds.map(({ scale }) => scale),
    plan.values,
  );
  return {
    status: gap > 0 ? "feasible" : "optimal",
    score: counted.reduce((score, p) => score - x[p] / counted.length, 1),
    gap,
    payoff: outcome.payoff,
    objectives,
    alpha: Math.min(...objectives.map(({ truth }) => truth)),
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
  const message = `The time limit stopped the search in whole units for ${listed(unproved)}, so small differences may be the search's and not the methods'.`;
  return [...notices, { code: "methods-not-proved", message }];
}
