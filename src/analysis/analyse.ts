import type { Engine } from "../methods/engine";
import type { AnyModel } from "../model/linear-model";
import { InputError } from "../model/notice";
import type { OnProgress } from "../model/progress";
import type { Infeasible } from "../model/result";
import { ANALYSES, traitsOf, whyNot, type Topic } from "./catalogue";
import { check } from "./check";
import { compare } from "./compare";
import { front } from "./front";
import { memberships, previewEngine } from "./memberships";
import { chosenPlan } from "./plan";
import { prices } from "./prices";
import { risk } from "./risk";
import { sensitivity } from "./sensitivity";
import { fuzzyTotals } from "./totals";
import type { Analysis, AnalysisRequest, NoPlan, VariantPlan } from "./types";
import { depots } from "./variants/depots";
import { outages } from "./variants/outages";
import { scenarios } from "./variants/scenarios";

type Answer = Exclude<Analysis, VariantPlan>;

/** Refuses an analysis that the model is not of the kind for, and says why. */
export function demandApplies(topic: Topic, model: AnyModel): void {
  const reason = whyNot(topic, traitsOf(model));
  if (reason === undefined) return;
  const message = `"${ANALYSES[topic].title}" does not apply to this model. ${reason}`;
  throw new InputError([{ code: "analysis-not-for-model", message }]);
}

/** Runs one analysis on an engine, which it solves first if need be. It leaves the engine as the solve left it. */
export function analyse(base: Engine<AnyModel>, request: AnalysisRequest, onProgress?: OnProgress): Answer {
  if (request.kind !== "plan") demandApplies(request.kind, base.model);
  const report = thinned(onProgress);
  const preview = request.kind === "memberships" && request.preferences;
  const engine = preview ? previewEngine(base, preview, report) : base;
  const outcome = engine.solve();
  const analysis = run(engine, request, report);
  onProgress?.({ step: "Done", done: 1 });
  if ("status" in analysis) return { ...analysis, kind: "infeasible", requested: request.kind };
  return { ...analysis, notices: [...analysis.notices, ...outcome.notices] };
}

function run(
  engine: Engine<AnyModel>,
  request: AnalysisRequest,
  report: OnProgress,
): Exclude<Answer, NoPlan> | Infeasible {
  // The catalogue has kept linear models from the analyses that take this.
  const network = engine as Engine;
  if (request.kind === "check") return check(network, request.plan, report);
  if (request.kind === "scenarios") return scenarios(network, request.scenarios, report);
  if (request.kind === "outages") return outages(network, report);
  if (request.kind === "depots") return depots(network, report);
  const workings = engine.workings();
  // Worst values that cannot be met leave no compromise, but the front shows what can be had instead.
  if (workings.bounds && request.kind === "front") return front(engine, request.points, report);
  if (workings.bounds && request.kind === "plan") {
    const plan = chosenPlan(engine, workings.bounds, request);
    if (plan) return plan;
  }
  if (!workings.compromise) return workings.outcome;
  switch (request.kind) {
    case "compare":
      return compare(engine, workings, report);
    case "memberships":
      return memberships(engine.model, workings);
    case "prices":
      return prices(engine, workings, report);
    case "sensitivity":
      return sensitivity(network, workings, report);
    case "totals":
      return fuzzyTotals(network.model, workings.outcome);
    case "risk":
      return risk(network, workings.outcome, request, report);
    default:
      throw new Error(`There is no analysis called "${request.kind}".`);
  }
}

/** Passes on a report only when it has moved on visibly: a front makes thousands. */
function thinned(onProgress?: OnProgress): OnProgress {
  let shown = -1;
  return (progress) => {
    if (!(progress.done >= shown + 0.005)) return;
    shown = progress.done;
    onProgress?.(progress);
  };
}
