import { analyse } from "../analysis/analyse";
import { exportLp } from "../analysis/export-lp";
import { analysisJson } from "../analysis/to-json";
import type { Analysis, AnalysisRequest, Front, Variant } from "../analysis/types";
import { variantResult } from "../analysis/variants/describe";
import type { Engine } from "../methods/engine";
import type { AnyModel } from "../model/linear-model";
import type { Model } from "../model/model";
import { nameKey } from "../model/names";
import type { OnProgress } from "../model/progress";
import { counted, listed, quote } from "../model/wording";
import { analysisReport } from "../report/analyses";
import { checkJsonSize, infeasibleText, noticeText, resultAnswer, type Answer } from "./answer";
import type { AnalysisCommand } from "./analysis-commands";
import { usageError } from "./exit";
import type { Flags } from "./flags";
import type { Input } from "./input";

async function requestOf(
  kind: Exclude<AnalysisCommand, "export">,
  input: Input,
  flags: Flags,
): Promise<AnalysisRequest> {
  if (kind === "front") return { kind, points: flags.points };
  if (kind === "risk") return { kind, draws: flags.draws, seed: flags.seed };
  if (kind !== "check") return { kind };
  const { loadPlan } = await import(/* webpackChunkName: "plan" */ "./load-plan");
  return { kind, plan: await loadPlan(flags.plan!, input, flags) };
}

function pointRequest({ points }: Front, number: number): AnalysisRequest {
  if (number <= points.length) return { kind: "plan", point: points[number - 1], title: `Point ${number}` };
  throw usageError(`There is no point ${number}: the front has ${counted(points.length, "point")}.`);
}

function named<Entry>(
  flag: string,
  wanted: string,
  entries: Entry[],
  nameOf: (entry: Entry) => string,
): Entry {
  const found = entries.find((entry) => nameKey(nameOf(entry)) === nameKey(wanted));
  if (found) return found;
  throw usageError(
    `--${flag} cannot be ${quote(wanted)}. Choose ${listed(
      entries.map((entry) => quote(nameOf(entry))),
      "or",
    )}.`,
  );
}

/** The one variant that the flags ask for in full, if any. */
function chosenVariant(analysis: Analysis, { scenario, site, count }: Flags): Variant | undefined {
  if (analysis.kind === "scenarios" && scenario !== undefined)
    return named("scenario", scenario, analysis.scenarios, ({ name }) => name);
  if (analysis.kind === "outages" && site !== undefined)
    return named("site", site, analysis.outages, (outage) => outage.site);
  if (analysis.kind === "depots" && count !== undefined)
    return named("count", String(count), analysis.counts, (entry) => String(entry.count));
  return undefined;
}

/** How many matrices of sources by destinations the JSON of an analysis holds. */
function matricesIn(analysis: Analysis): number {
  if (analysis.kind === "compare") return analysis.methods.length;
  if (analysis.kind === "scenarios") return analysis.scenarios.length;
  if (analysis.kind === "depots") return analysis.counts.length;
  if (analysis.kind === "prices") return analysis.lists.flatMap(({ lanes }) => lanes).length;
  return analysis.kind === "plan" || (analysis.kind === "check" && analysis.better) ? 1 : 0;
}

export async function analysisAnswer(
  command: Exclude<AnalysisCommand, "export">,
  engine: Engine<AnyModel>,
  input: Input,
  flags: Flags,
  onProgress: OnProgress,
): Promise<Answer> {
  const { model } = engine;
  const first = analyse(engine, await requestOf(command, input, flags), onProgress);
  const variant = chosenVariant(first, flags);
  if (variant) {
    const result = variantResult(model as Model, variant);
    return resultAnswer(result.model, result.outcome, { name: variant.name, kind: "analysis" });
  }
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
    ...(analysis.kind === "plan" && {
      async csv() {
        const { planCsv } = await import(/* webpackChunkName: "write-csv" */ "../files/write-csv");
        return planCsv(model, analysis.shipments);
      },
    }),
  };
}

/** A model with no plan is written too: another solver may be asked for a second opinion. */
export function exportAnswer(engine: Engine<AnyModel>, { out }: Flags): Answer {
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
