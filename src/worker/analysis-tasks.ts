import { analyse } from "../analysis/analyse";
import { exportLp } from "../analysis/export-lp";
import type { Analysis, AnalysisRequest, PlanCheck, PlanEntry } from "../analysis/types";
import type { Area } from "../cells/book";
import { pickLaneTable } from "../read/pick";
import { readPlan } from "../read/read-plan";
import type { AnySetup } from "../read/setup";
import { analysisReport } from "../report/analyses";
import { lpReport } from "../report/lp-report";
import type { Report } from "../report/report";
import { flowsOf, type Flow, type LpFile } from "./answers";
import type { About, Workbench } from "./workbench";

const OPENING_LINES = 40;

async function lpLines(bench: Workbench, setup: AnySetup): Promise<string[]> {
  return exportLp(await bench.engine(setup))
    .trimEnd()
    .split("\n");
}

export const analysisTasks = {
  async analyse(
    bench: Workbench,
    { setup, request }: About<{ request: AnalysisRequest }>,
  ): Promise<Analysis> {
    return analyse(await bench.engine(setup), request, bench.onProgress);
  },

  /** The used lanes of a plan that an analysis found. */
  async flows(
    bench: Workbench,
    { setup, request }: About<{ request: AnalysisRequest & { kind: "plan" } }>,
  ): Promise<Flow[]> {
    const engine = await bench.engine(setup);
    const plan = analyse(engine, request, bench.onProgress);
    return plan.kind === "plan" ? flowsOf(engine.model, plan.shipments) : [];
  },

  /** Checks the user's own plan, which stands in `area`. */
  async checkPlan(
    bench: Workbench,
    { setup, area }: About<{ area: Area }>,
  ): Promise<PlanCheck & { plan: PlanEntry[] }> {
    const model = await bench.model(setup);
    const sourceCount = model.tableau?.sourceCount ?? 0;
    const size = { sources: sourceCount, destinations: model.sites.names.length - sourceCount };
    const plan = readPlan(bench.book, pickLaneTable(bench.book, area, { size }).table, model);
    return {
      ...(analyse(await bench.engine(setup), { kind: "check", plan }, bench.onProgress) as PlanCheck),
      plan,
    };
  },

  /** The book and the setup must be those that were analysed. */
  async analysisReport(
    bench: Workbench,
    { setup, analysis }: About<{ analysis: Analysis }>,
  ): Promise<Report> {
    return analysisReport(await bench.model(setup), analysis);
  },

  async exportLp(bench: Workbench, { setup }: About): Promise<LpFile> {
    const lines = await lpLines(bench, setup);
    const file = new Blob([lines.join("\n"), "\n"], { type: "application/octet-stream" });
    return { file, lines: lines.length, opening: lines.slice(0, OPENING_LINES).join("\n") };
  },

  async lpReport(bench: Workbench, { setup }: About): Promise<Report> {
    return lpReport(await lpLines(bench, setup));
  },
};
