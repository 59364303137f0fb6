import type { Engine } from "../../methods/engine";
import type { Model } from "../../model/model";
import type { OnProgress } from "../../model/progress";
import type { Outcome, Shipments, Solution } from "../../model/result";
import { SolverError } from "../../solver/solver-error";
import { changesFrom, SharedTime, solveVaried, totalUnmet } from "../runs";
import { withOptions, type Solved } from "../search";
import type { Sensitivity, SensitivityRun, SteadyLane, TornadoBar } from "../types";
import { laneNameOf, objectiveNames } from "../words";
import { explainSensitivity, failureNotice, sensitivityNotices, type Failure } from "./explain";
import { busiestLanes, factorsOf, type Factor } from "./factors";

const STEPS = [-0.2, -0.1, 0.1, 0.2];
/**
 * Where a search is needed, all the runs together get this many time limits. Where a whole one did not prove the base plan,
 * a share of three would prove no run, and hardly improve it.
 */
const TIME_LIMITS = { optimal: 3, feasible: 1 };

/** Solves again with one figure at a time changed. A change of the data moves the payoff table too. */
export function sensitivity(
  engine: Engine,
  { outcome: base, bounds }: Solved,
  onProgress: OnProgress,
): Sensitivity {
  const { model } = engine;
  const busiest = busiestLanes(base.shipments);
  const factors = factorsOf(model, bounds, base.shipments);
  const count = factors.length * STEPS.length;
  const clock = new SharedTime(TIME_LIMITS[base.status] * model.options.timeLimit, count);
  const runs: SensitivityRun[] = [];
  const plans: Shipments[] = [];
  const failures: Failure[] = [];
  for (const factor of factors) {
    for (const step of STEPS) {
      const done = runs.length + failures.length;
      onProgress({ step: `Run ${done + 1} of ${count}: ${factor.label}`, done: done / count });
      const { model: varied, clipped } = factor.times(1 + step);
      const outcome = solveVaried(engine, withOptions(varied, { timeLimit: clock.next() }));
      if (outcome instanceof SolverError) {
        failures.push({ label: factor.label, step, fault: outcome });
        continue;
      }
      runs.push(runOf(factor, step, clipped, base, varied, outcome));
      if (outcome.status !== "infeasible") plans.push(outcome.shipments);
    }
  }
  if (runs.length === 0) throw failures[0].fault;
  const analysis = {
    kind: "sensitivity" as const,
    objectives: objectiveNames(model),
    base: {
      values: base.objectives.map(({ value }) => value),
      alpha: base.alpha,
      unmet: totalUnmet(model, base.shipments),
    },
    runs,
    tornado: model.objectives.map((_, p) => tornadoOf(runs, p)),
    busiestLanes: busiest.map((lane) => laneNameOf(model, lane)),
    steadyLanes: steadyLanes(model, base.shipments, plans),
  };
  return {
    ...analysis,
    findings: explainSensitivity(analysis, base.shipments.lanes.length),
    notices: [...failures.map(failureNotice), ...sensitivityNotices(model, analysis)],
  };
}

function runOf(
  factor: Factor,
  step: number,
  clipped: string | null,
  base: Solution,
  varied: Model,
  outcome: Outcome,
): SensitivityRun {
  const run = {
    parameter: factor.parameter,
    objective: factor.objective,
    site: factor.site,
    label: factor.label,
    step,
    clipped,
  };
  if (outcome.status === "infeasible") return { ...run, status: "infeasible", reason: outcome.reason };
  const { status, gap, alpha, relaxed } = outcome;
  const values = outcome.objectives.map(({ value }) => value);
  const changes = changesFrom(base, values);
  const percents = base.objectives.map(({ value }, p) =>
    value === 0 ? null : (100 * changes[p]) / Math.abs(value),
  );
  return {
    ...run,
    status,
    gap,
    alpha,
    relaxed,
    values,
    changes,
    percents,
    unmet: totalUnmet(varied, outcome.shipments),
  };
}

function tornadoOf(runs: SensitivityRun[], p: number): TornadoBar[] {
  const bars = new Map<string, TornadoBar>();
  for (const run of runs) {
    if (run.status === "infeasible") continue;
    const { label, parameter, changes } = run;
    const { fall, rise } = bars.get(label) ?? { fall: 0, rise: 0 };
    bars.set(label, { label, parameter, fall: Math.min(fall, changes[p]), rise: Math.max(rise, changes[p]) });
  }
  return [...bars.values()].sort((a, b) => b.rise - b.fall - (a.rise - a.fall));
}

function steadyLanes(model: Model, base: Shipments, plans: Shipments[]): SteadyLane[] {
  const seen = new Map(Array.from(base.lanes, (lane, k) => [lane, [base.amounts[k]]]));
  for (const { lanes, amounts } of plans) lanes.forEach((lane, k) => seen.get(lane)?.push(amounts[k]));
  return [...seen]
    .filter(([, amounts]) => amounts.length > plans.length)
    .map(([lane, amounts]) => ({
      ...laneNameOf(model, lane),
      amount: amounts[0],
      least: Math.min(...amounts),
      most: Math.max(...amounts),
    }))
    .sort((a, b) => b.amount - a.amount);
}
