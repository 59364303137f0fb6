import { checkPlan } from "../../methods/check-plan";
import type { Engine } from "../../methods/engine";
import type { Model } from "../../model/model";
import type { Notice } from "../../model/notice";
import type { OnProgress } from "../../model/progress";
import { siteUse, valueParts } from "../../model/site-use";
import { counted, listed } from "../../model/wording";
import { Search, valuesOf } from "../search";
import type { PlanCheck, PlanEntry } from "../types";
import { figure, objectiveNames } from "../words";
import { ownPlan } from "./own-plan";
import { violationsOf } from "./rules";

interface Verdict {
  better: PlanCheck["better"];
  /** False when the time limit stopped the search. */
  proved: boolean;
}

/** Holds a user's own plan against every rule, and against every other plan. */
export function check(engine: Engine, given: PlanEntry[], onProgress: OnProgress): PlanCheck {
  const { model } = engine;
  const { outcome, payoff } = engine.workings();
  const plan = ownPlan(
    model,
    given,
    outcome.status === "infeasible" ? undefined : siteUse(model, outcome.shipments),
  );
  const values = model.objectives.map((objective) => {
    const { transport, handling, shortage, fixed } = valueParts(model, objective, plan.shipments, plan.use);
    return transport + handling + shortage + fixed;
  });
  const violations = violationsOf(model, plan, values, outcome);
  const feasible = violations.length === 0;
  const verdict = payoff
    ? findBetter(new Search(engine), values, onProgress)
    : { better: null, proved: true };

  const notices: Notice[] = [];
  if (plan.moves.some(({ slot }) => slot < 0)) {
    const message = "A closed lane has no cost or profit, so the objective values leave out what it carries.";
    notices.push({ code: "closed-lane-unvalued", message });
  }
  if (!verdict.proved) {
    const message = "The time limit stopped the search, so a better plan may have been missed.";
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
