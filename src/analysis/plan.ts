import type { Bounds } from "../methods/bounds";
import { checkPlan } from "../methods/check-plan";
import type { Engine } from "../methods/engine";
import type { AnyModel } from "../model/linear-model";
import { InputError } from "../model/notice";
import type { Shipments } from "../model/result";
import { listed } from "../model/wording";
import { valuePlan } from "../solver/plan";
import { judgeOther } from "./judge";
import { bestAt, reached, SAME, Search, valuesOf } from "./search";
import type { AnalysisRequest, ChosenPlan, FrontPoint } from "./types";
import { figure } from "./words";

type PlanRequest = Extract<AnalysisRequest, { kind: "plan" }>;

/** The plan that was asked for, beside the compromise. Null when the compromise is asked for and there is none. */
export function chosenPlan(
  engine: Engine<AnyModel>,
  bounds: Bounds[],
  request: PlanRequest,
): ChosenPlan | null {
  const { model } = engine;
  const outcome = engine.solve();
  const search = new Search(engine);
  const chosen = request.point ? planAt(search, request.point) : request.shipments;
  const shipments = chosen ?? (outcome.status === "infeasible" ? null : outcome.shipments);
  if (!shipments) return null;
  const { values } = valuePlan(model, shipments);
  try {
    checkPlan(model, shipments, values);
  } catch (fault) {
    throw request.shipments ? outOfDate() : fault;
  }
  const compromise = valuesOf(outcome);
  return {
    kind: "plan",
    title: request.title ?? (chosen ? "Chosen plan" : "The compromise"),
    objectives: judgeOther(model, bounds, values),
    shipments,
    compromise,
    findings: [compromise ? contrast(search, values, compromise) : "This plan keeps every rule."],
    notices: [],
  };
}

function outOfDate(): InputError {
  const message = "The data have changed since this plan was found. Run the analysis again, and choose anew.";
  return new InputError([{ code: "plan-out-of-date", message }]);
}

function planAt(search: Search, { values, weights, shipments }: FrontPoint): Shipments {
  if (values.length !== search.scales.length) throw outOfDate();
  const corner = shipments
    ? valuePlan(search.model, shipments)
    : weights && reached(bestAt(search.planner, weights)).plan;
  if (corner && search.same(corner.values, values)) return corner.shipments;
  const found = search.noWorseThan(values);
  if (found.status === "reached" && search.distance(found.plan.values, values) <= SAME)
    return found.plan.shipments;
  throw outOfDate();
}

function contrast(search: Search, values: number[], compromise: number[]): string {
  const gains = search.gains(values, compromise);
  const differences = (side: number, word: string): string[] => {
    const items = search.model.objectives.flatMap(({ name }, p) =>
      side * gains[p] > 0 ? `by ${figure(side * gains[p])} in ${name}` : [],
    );
    return items.length > 0 ? [`${word} ${listed(items)}`] : [];
  };
  const parts = [...differences(1, "better"), ...differences(-1, "worse")];
  return parts.length > 0
    ? `Beside the compromise, this plan is ${parts.join(", but ")}.`
    : "This plan has the values of the compromise.";
}
