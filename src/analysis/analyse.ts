import type { Engine } from "../methods/engine";
import type { OnProgress } from "../model/progress";
import { check } from "./check";
import { compare } from "./compare";
import { front } from "./front";
import { memberships, previewEngine } from "./memberships";
import { chosenPlan } from "./plan";
import { prices } from "./prices";
import { sensitivity } from "./sensitivity";
import { fuzzyTotals } from "./totals";
import type { Analysis, AnalysisRequest } from "./types";

/** Runs one analysis on an engine, which it solves first if need be. It leaves the engine as the solve left it. */
export function analyse(base: Engine, request: AnalysisRequest, onProgress?: OnProgress): Analysis {
  const report = thinned(onProgress);
  const preview = request.kind === "memberships" && request.preferences;
  const engine = preview ? previewEngine(base, preview, report) : base;
  const outcome = engine.solve();
  const analysis = run(engine, request, report);
  onProgress?.({ step: "Done", done: 1 });
  if (analysis.kind === "infeasible") return analysis;
  return { ...analysis, notices: [...analysis.notices, ...outcome.notices] };
}

function run(engine: Engine, request: AnalysisRequest, report: OnProgress): Analysis {
  if (request.kind === "check") return check(engine, request.plan, report);
  const workings = engine.workings();
  // Worst values that cannot be met leave no compromise, but the front shows what can be had instead.
  if (workings.bounds && request.kind === "front") return front(engine, request.points, report);
  if (workings.bounds && request.kind === "plan") {
    const plan = chosenPlan(engine, workings.bounds, request);
    if (plan) return plan;
  }
  if (!workings.compromise) return { ...workings.outcome, kind: "infeasible", requested: request.kind };
  switch (request.kind) {
    case "compare":
      return compare(engine, workings, report);
    case "sensitivity":
      return sensitivity(engine, workings, report);
    case "memberships":
      return memberships(engine.model, workings);
    case "totals":
      return fuzzyTotals(engine.model, workings.outcome);
    case "prices":
      return prices(engine, workings, report);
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
