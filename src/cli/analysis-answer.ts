import { analyse } from "../analysis/analyse";
import { exportLp } from "../analysis/export-lp";
import { analysisJson } from "../analysis/to-json";
import type { Analysis, AnalysisRequest, Front } from "../analysis/types";
import type { Engine } from "../methods/engine";
import type { OnProgress } from "../model/progress";
import { counted } from "../model/wording";
import { analysisReport } from "../report/analyses";
import { checkJsonSize, infeasibleText, noticeText, type Answer } from "./answer";
import type { AnalysisCommand } from "./analysis-commands";
import { usageError } from "./exit";
import type { Flags } from "./flags";
import type { Input } from "./load-input";

async function requestOf(
  kind: Exclude<AnalysisCommand, "export">,
  input: Input,
  flags: Flags,
): Promise<AnalysisRequest> {
  if (kind === "front") return { kind, points: flags.points };
  if (kind !== "check") return { kind };
  const { loadPlan } = await import(/* webpackChunkName: "plan" */ "./load-plan");
  return { kind, plan: await loadPlan(flags.plan!, input, flags) };
}

function pointRequest({ points }: Front, number: number): AnalysisRequest {
  if (number <= points.length) return { kind: "plan", point: points[number - 1], title: `Point ${number}` };
  throw usageError(`There is no point ${number}: the front has ${counted(points.length, "point")}.`);
}

/** How many matrices of sources by destinations the JSON of an analysis holds. */
function matricesIn(analysis: Analysis): number {
  if (analysis.kind === "compare") return analysis.methods.length;
  if (analysis.kind === "prices") return analysis.lists.flatMap(({ lanes }) => lanes).length;
  return analysis.kind === "plan" || (analysis.kind === "check" && analysis.better) ? 1 : 0;
}

export async function analysisAnswer(
  command: Exclude<AnalysisCommand, "export">,
  engine: Engine,
  input: Input,
  flags: Flags,
  onProgress: OnProgress,
): Promise<Answer> {
  const { model } = engine;
  const first = analyse(engine, await requestOf(command, input, flags), onProgress);
  const analysis =
    first.kind === "front" && flags.point ? analyse(engine, pointRequest(first, flags.point)) : first;
  const json = (): object => {
    checkJsonSize(model, matricesIn(analysis));
    return analysisJson(model, analysis);
  };
  if (analysis.kind === "infeasible")
    return { infeasible: true, json, text: async () => infeasibleText(analysis) };
  return {
    infeasible: false,
    json,
    async text(width) {
      const { reportText } = await import(/* webpackChunkName: "text" */ "./text");
      return reportText(analysisReport(model, analysis), width);
    },
    async file() {
      const { writeXlsx } = await import(/* webpackChunkName: "write-xlsx" */ "../files/write-xlsx");
      return writeXlsx([analysisReport(model, analysis)]);
    },
  };
}

/** A model with no plan is written too: another solver may be asked for a second opinion. */
export function exportAnswer(engine: Engine, { out }: Flags): Answer {
  const outcome = engine.solve();
  const lp = exportLp(engine);
  const infeasible = outcome.status === "infeasible";
  const { status, notices } = outcome;
  const verdict = infeasible ? { reason: outcome.reason } : { score: outcome.score };
  return {
    infeasible,
    json: () => ({ status, ...verdict, notices, lp: out === undefined ? lp : undefined }),
    text: async () => (infeasible ? infeasibleText(outcome) : noticeText(notices)),
    verbatim: out === undefined ? lp : undefined,
    file: async () => lp,
  };
}
