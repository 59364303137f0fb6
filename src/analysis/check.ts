import { checkPlan } from "../methods/check-plan";
import type { Engine } from "../methods/engine";
import { laneBetween } from "../model/lane-index";
import type { Model } from "../model/model";
import { InputError, type Notice } from "../model/notice";
import type { OnProgress } from "../model/progress";
import { counted, listed } from "../model/wording";
import { Search, valuesOf } from "./search";
import type { PlanCheck, PlanEntry } from "./types";
import { laneViolations, siteTotals, siteViolations } from "./violations";
import { figure, objectiveNames } from "./words";

interface Verdict {
  better: PlanCheck["better"];
  /** False when the time limit stopped a search in whole units. */
  proved: boolean;
}

/** Holds a user's own plan against every rule, and against every other plan. */
export function check(engine: Engine, given: PlanEntry[], onProgress: OnProgress): PlanCheck {
  const { model } = engine;
  const plan = tidied(model, given);
  const lanes = plan.map(({ source, destination }) => laneBetween(model.lanes, source, destination));
  const totals = siteTotals(model, plan);
  const violations = [
    ...siteViolations(model, "supply", totals.supply, model.supply.crisp),
    ...siteViolations(model, "demand", totals.demand, model.demand.crisp),
    ...plan.flatMap((entry, k) => laneViolations(model, entry, lanes[k])),
  ];
  const values = model.objectives.map(({ coefficients }) =>
    plan.reduce((sum, { amount }, k) => (lanes[k] < 0 ? sum : sum + amount * coefficients[lanes[k]]), 0),
  );
  const { outcome, payoff } = engine.workings();
  const feasible = violations.length === 0;
  const verdict = payoff
    ? findBetter(new Search(engine), values, onProgress)
    : { better: null, proved: true };

  const notices: Notice[] = [];
  if (lanes.includes(-1)) {
    const message = "A closed lane has no cost or profit, so the objective values leave out what it carries.";
    notices.push({ code: "closed-lane-unvalued", message });
  }
  if (!verdict.proved) {
    const message =
      "The time limit stopped the search in whole units, so a better plan may have been missed.";
    notices.push({ code: "check-not-proved", message });
  }
  if (outcome.status === "infeasible") notices.push({ code: "no-compromise", message: outcome.reason });
  return {
    kind: "check",
    objectives: objectiveNames(model),
    feasible,
    violations,
    values,
    dominated: verdict.better !== null,
    better: verdict.better,
    compromise: valuesOf(outcome),
    findings: [
      feasible ? "Your plan keeps every rule." : `Your plan breaks ${counted(violations.length, "rule")}.`,
      describe(model, feasible, verdict),
    ],
    notices,
  };
}

/** One entry a lane, in the order of the lanes, and none that is zero. */
function tidied({ sources, destinations }: Model, plan: PlanEntry[]): PlanEntry[] {
  const merged = new Map<number, PlanEntry>();
  for (const { source, destination, amount } of plan) {
    if (
      sources[source] === undefined ||
      destinations[destination] === undefined ||
      !Number.isFinite(amount)
    ) {
      const message =
        "The plan does not fit the model: it needs a number for each of its sources and destinations.";
      throw new InputError([{ code: "plan-misfit", message }]);
    }
    const key = source * destinations.length + destination;
    merged.set(key, { source, destination, amount: amount + (merged.get(key)?.amount ?? 0) });
  }
  // Excel's Solver leaves dust such as −3e-15 in the cells that it means to be empty.
  const dust = 1e-12 * plan.reduce((most, { amount }) => Math.max(most, Math.abs(amount)), 0);
  return [...merged.values()]
    .filter(({ amount }) => Math.abs(amount) > dust)
    .sort((a, b) => a.source - b.source || a.destination - b.destination);
}

function findBetter(search: Search, values: number[], onProgress: OnProgress): Verdict {
  const found = search.noWorseThan(values, onProgress);
  if (found.status === "unreachable") return { better: null, proved: found.proved };
  const { shipments, values: reached } = found.plan;
  checkPlan(search.model, shipments, reached);
  const savings = search.gains(reached, values).map((gain) => Math.max(gain, 0));
  // Where nothing is saved, rounding must not make the better plan look worse.
  const shown = reached.map((value, p) => (savings[p] > 0 ? value : values[p]));
  const better = savings.some((saving) => saving > 0) ? { values: shown, savings, shipments } : null;
  return { better, proved: found.complete };
}

function describe(model: Model, feasible: boolean, { better, proved }: Verdict): string {
  const other = feasible ? "Another plan" : "A plan that keeps every rule";
  if (better) {
    const gains = model.objectives.flatMap(({ name }, p) =>
      better.savings[p] > 0 ? `by ${figure(better.savings[p])} in ${name}` : [],
    );
    return `${other} is no worse in anything, and better ${listed(gains)}.`;
  }
  if (!proved) return "No plan was found that is better in one objective and no worse in the others.";
  return feasible
    ? "No other plan is better in one objective without being worse in another."
    : "No plan that keeps every rule improves on these values.";
}
