import { analyse } from "../analysis/analyse";
import { exportLp } from "../analysis/export-lp";
import type { Analysis, AnalysisRequest } from "../analysis/types";
import { InputError } from "../model/notice";
import type { Sense } from "../model/problem";
import type { Area } from "../sheets/book";
import { detectSetups, type Proposal } from "../sheets/read/detect";
import { proposedSense } from "../sheets/read/layout/words";
import { pickLaneTable, pickSiteTable, type PickedLanes, type PickHints } from "../sheets/read/pick";
import { analysisReport } from "../sheets/report/analyses";
import type { Report } from "../sheets/report/report";
import { resultReport } from "../sheets/report/result-report";
import type { Setup, SiteTable } from "../sheets/setup";
import { overviewOf, solvedOf, type Inspection, type Solved } from "./answers";
import type { Workbench } from "./workbench";

/** All that a worker can be asked. Each task works on the workbench's book, and takes and gives plain data. */
export const tasks = {
  detect(bench: Workbench): Proposal[] {
    return detectSetups(bench.book);
  },

  /** The table of lanes in a selection, with the sense that its title suggests. */
  pickLanes(
    bench: Workbench,
    { area, hints }: { area: Area; hints?: PickHints },
  ): PickedLanes & { sense: Sense } {
    const picked = pickLaneTable(bench.book, area, hints);
    return { ...picked, sense: proposedSense(picked.title ?? "") };
  },

  pickSites(bench: Workbench, { area }: { area: Area }): SiteTable {
    return pickSiteTable(bench.book, area);
  },

  inspect(bench: Workbench, { setup }: { setup: Setup }): Inspection {
    try {
      return { overview: overviewOf(bench.model(setup)), faults: [] };
    } catch (error) {
      if (error instanceof InputError) return { overview: null, faults: error.faults };
      throw error;
    }
  },

  async solve(bench: Workbench, { setup }: { setup: Setup }): Promise<Solved> {
    const model = bench.model(setup);
    return solvedOf(model, (await bench.engine(model)).solve());
  },

  /** The report is null when there is no plan. */
  async solveToReport(
    bench: Workbench,
    { setup, options }: { setup: Setup; options?: Parameters<typeof resultReport>[2] },
  ): Promise<Solved & { report: Report | null }> {
    const model = bench.model(setup);
    const outcome = (await bench.engine(model)).solve();
    bench.onProgress({ step: "Laying out the result", done: 1 });
    const report = outcome.status === "infeasible" ? null : resultReport(model, outcome, options);
    return { ...solvedOf(model, outcome), report };
  },

  async analyse(
    bench: Workbench,
    { setup, request }: { setup: Setup; request: AnalysisRequest },
  ): Promise<Analysis> {
    return analyse(await bench.engine(bench.model(setup)), request, bench.onProgress);
  },

  /** The book and the setup must be those that were analysed. */
  analysisReport(bench: Workbench, { setup, analysis }: { setup: Setup; analysis: Analysis }): Report {
    return analysisReport(bench.model(setup), analysis);
  },

  async exportLp(bench: Workbench, { setup }: { setup: Setup }): Promise<Blob> {
    return new Blob([exportLp(await bench.engine(bench.model(setup)))], { type: "text/plain" });
  },
};

export type TaskName = keyof typeof tasks;
export type Question<Name extends TaskName> =
  Parameters<(typeof tasks)[Name]> extends [Workbench, infer Q] ? Q : object;
export type Answer<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
