import type { AnyModel } from "../model/linear-model";
import { tableauOf, type Model } from "../model/model";
import { publicPlan, toResult } from "../model/public-result";
import type { Analysis, LaneMargins, NoPlan, Variant, VariantPlan } from "./types";
import { variantModel } from "./variants/variant";
import { laneNameOf, METHOD_LABELS } from "./words";

/** The public form of an analysis: plain JSON, with plans as a result has them. */
export function analysisJson(model: AnyModel, analysis: Exclude<Analysis, VariantPlan>): object {
  // Only networks have variants and lanes.
  const network = model as Model;
  const whole = ({ outcome, figures, ...recipe }: Variant): object => ({
    name: recipe.name,
    ...toResult(variantModel(network, recipe), outcome),
    ...figures,
  });
  switch (analysis.kind) {
    case "infeasible":
      return noPlanJson(analysis);
    case "compare":
      return {
        ...analysis,
        methods: analysis.methods.map(({ outcome, ...method }) => ({
          ...method,
          ...toResult(model, outcome),
        })),
      };
    case "front":
      return {
        ...analysis,
        points: analysis.points.map(({ values, weights, compromise }) => ({ values, weights, compromise })),
      };
    case "plan":
      return { ...analysis, shipments: undefined, ...publicPlan(model, analysis) };
    case "check":
      return {
        ...analysis,
        better: analysis.better && { ...analysis.better, ...publicPlan(model, analysis.better) },
      };
    case "prices":
      return {
        ...analysis,
        lists: analysis.lists.map((list) => ({
          ...list,
          lanes: list.lanes.map((lanes) => ({ ...lanes, margins: marginsJson(network, lanes) })),
        })),
      };
    case "scenarios":
      return { ...analysis, scenarios: analysis.scenarios.map(whole) };
    case "depots":
      return {
        ...analysis,
        counts: analysis.counts.map((entry) => ({ count: entry.count, ...whole(entry) })),
      };
    case "outages":
      return {
        ...analysis,
        base: brief(analysis.base),
        outages: analysis.outages.map((outage) => ({ site: outage.site, ...brief(outage) })),
      };
    case "risk":
      return {
        ...analysis,
        base: undefined,
        serviceLevels: analysis.serviceLevels.map((plan) => ({
          level: plan.level,
          ...brief(plan),
          holds: plan.holds,
        })),
      };
    default:
      return analysis;
  }
}

/** A variant without its plan. */
function brief({ outcome, figures }: Variant): object {
  if (outcome.status !== "infeasible") return { status: outcome.status, ...figures };
  return { status: outcome.status, reason: outcome.reason, unmet: null, values: null };
}

/** An infeasible Result, which keeps the list that readers of `compare` and `front` look for. */
function noPlanJson({ requested, status, reason, shortage, notices }: NoPlan): object {
  const result = { status, reason, ...(shortage && { shortage }), notices };
  if (requested === "front") return { ...result, points: [] };
  if (requested !== "compare") return result;
  const methods = Object.keys(METHOD_LABELS).map((method) => ({ method, ...result }));
  return { ...result, methods };
}

type MarginCell = number | "used" | "never";

/** For a tableau a matrix, with null for a closed lane; for any other network a list. */
function marginsJson(model: Model, { margins }: LaneMargins): (MarginCell | null)[][] | object[] {
  const { from, to, barred } = model.lanes;
  const grid = tableauOf(model);
  if (!grid) {
    return Array.from(margins).flatMap((margin, slot) =>
      barred?.[slot] ? [] : { ...laneNameOf(model, slot), margin: marginCell(margin) },
    );
  }
  const matrix = grid.sources.map(() => new Array<MarginCell | null>(grid.destinations.length).fill(null));
  margins.forEach(
    (margin, lane) => (matrix[from[lane]][to[lane] - grid.sources.length] = marginCell(margin)),
  );
  return matrix;
}

/** JSON has neither NaN nor Infinity, so words stand for them. */
export function marginCell(margin: number): MarginCell {
  if (Number.isNaN(margin)) return "used";
  return margin === Infinity ? "never" : margin;
}
