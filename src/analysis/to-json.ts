import type { Model } from "../model/model";
import { planMatrix, toResult } from "../model/public-result";
import type { Analysis, LaneMargins, NoPlan } from "./types";
import { METHOD_LABELS } from "./words";

/** The public form of an analysis: plain JSON, with plans and margins as matrices of sources by destinations. */
export function analysisJson(model: Model, analysis: Analysis): object {
  const { sources, destinations } = model;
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
    case "plan": {
      const { shipments, ...rest } = analysis;
      return { ...rest, sources, destinations, plan: planMatrix(model, shipments) };
    }
    case "check": {
      if (!analysis.better) return analysis;
      const { shipments, ...rest } = analysis.better;
      return { ...analysis, better: { ...rest, sources, destinations, plan: planMatrix(model, shipments) } };
    }
    case "prices":
      return {
        ...analysis,
        lists: analysis.lists.map((list) => ({
          ...list,
          lanes: list.lanes.map((lanes) => ({ ...lanes, margins: marginMatrix(model, lanes) })),
        })),
      };
    default:
      return analysis;
  }
}

/** An infeasible Result, which keeps the list that readers of `compare` and `front` look for. */
function noPlanJson({ requested, status, reason, notices }: NoPlan): object {
  const result = { status, reason, notices };
  if (requested === "front") return { ...result, points: [] };
  if (requested !== "compare") return result;
  const methods = Object.keys(METHOD_LABELS).map((method) => ({ method, ...result }));
  return { ...result, methods };
}

type MarginCell = number | "used" | "never" | null;

/** JSON has neither NaN nor Infinity, so words stand for them; a closed lane is null. */
function marginMatrix({ sources, destinations, lanes }: Model, { margins }: LaneMargins): MarginCell[][] {
  const matrix = sources.map(() => new Array<MarginCell>(destinations.length).fill(null));
  margins.forEach((margin, lane) => {
    matrix[lanes.source[lane]][lanes.destination[lane]] = marginCell(margin);
  });
  return matrix;
}

export function marginCell(margin: number): NonNullable<MarginCell> {
  if (Number.isNaN(margin)) return "used";
  return margin === Infinity ? "never" : margin;
}
