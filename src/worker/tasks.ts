import { analyse } from "../analysis/analyse";
import { exportLp } from "../analysis/export-lp";
import type { Analysis, AnalysisRequest, Front, NoPlan, PlanCheck, PlanEntry } from "../analysis/types";
import { InputError, type Notice } from "../model/notice";
import type { Sense } from "../model/problem";
import type { Area } from "../cells/book";
import { CELL_FUNCTIONS, type CellFunction } from "../arguments/cell-by-cell";
import type { Spill } from "../arguments/operands";
import type { Display } from "../arguments/options";
import { readFormula } from "../arguments/read-formula";
import { detectSetups, type Proposal } from "../read/detect";
import { proposedSense } from "../read/layout/words";
import { pickLaneTable, pickSiteTable, type PickedLanes, type PickHints } from "../read/pick";
import { readPlan } from "../read/read-plan";
import { analysisReport } from "../report/analyses";
import { lpReport } from "../report/lp-report";
import type { Report } from "../report/report";
import { resultReport, type ResultOptions } from "../report/result-report";
import type { Setup, SiteTable } from "../read/setup";
import {
  flowsOf,
  overviewOf,
  solvedOf,
  withNotices,
  type Flow,
  type Inspection,
  type LpFile,
  type Overview,
  type Solved,
} from "./answers";
import type { Workbench } from "./workbench";

const OPENING_LINES = 40;

/** A question about the model that a setup points at. */
type About<More = object> = { setup: Setup } & More;

/** Where a formula's arguments stand; null for one that was left out. */
interface Arguments {
  areas: (Area | null)[];
}

async function lpLines(bench: Workbench, setup: Setup): Promise<string[]> {
  return exportLp(await bench.engine(setup))
    .trimEnd()
    .split("\n");
}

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

  overview(bench: Workbench, { setup }: About): Overview {
    return overviewOf(bench.model(setup));
  },

  inspect(bench: Workbench, { setup }: About): Inspection {
    try {
      return { overview: overviewOf(bench.model(setup)), faults: [] };
    } catch (error) {
      if (error instanceof InputError) return { overview: null, faults: error.faults };
      throw error;
    }
  },

  /** The report is null when there is no plan. `notices` come before the outcome's own. */
  async solveToReport(
    bench: Workbench,
    { setup, notices = [], options }: About<{ notices?: Notice[]; options?: ResultOptions }>,
  ): Promise<Solved & { report: Report | null }> {
    const engine = await bench.engine(setup);
    const outcome = withNotices(engine.solve(), notices);
    bench.onProgress({ step: "Laying out the result", done: 1 });
    const report = outcome.status === "infeasible" ? null : resultReport(engine.model, outcome, options);
    return { ...solvedOf(engine.model, outcome), report };
  },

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
    const model = bench.model(setup);
    const size = { sources: model.sources.length, destinations: model.destinations.length };
    const plan = readPlan(bench.book, pickLaneTable(bench.book, area, { size }).table, model);
    return {
      ...(analyse(await bench.engine(setup), { kind: "check", plan }, bench.onProgress) as PlanCheck),
      plan,
    };
  },

  /** The book and the setup must be those that were analysed. */
  analysisReport(bench: Workbench, { setup, analysis }: About<{ analysis: Analysis }>): Report {
    return analysisReport(bench.model(setup), analysis);
  },

  async exportLp(bench: Workbench, { setup }: About): Promise<LpFile> {
    const lines = await lpLines(bench, setup);
    const file = new Blob([lines.join("\n"), "\n"], { type: "application/octet-stream" });
    return { file, lines: lines.length, opening: lines.slice(0, OPENING_LINES).join("\n") };
  },

  async lpReport(bench: Workbench, { setup }: About): Promise<Report> {
    return lpReport(await lpLines(bench, setup));
  },

  cellByCell(bench: Workbench, { name, areas }: Arguments & { name: CellFunction }): Spill {
    return CELL_FUNCTIONS[name](bench.book, areas);
  },

  async formulaSolve(bench: Workbench, { areas }: Arguments): Promise<Solved & { display: Display }> {
    const { setup, display, notices } = readFormula(bench.book, areas);
    const engine = await bench.engine(setup);
    return { ...solvedOf(engine.model, withNotices(engine.solve(), notices)), display };
  },

  async formulaFront(
    bench: Workbench,
    { areas }: Arguments,
  ): Promise<{ front: Front | NoPlan; display: Display }> {
    const { setup, display } = readFormula(bench.book, areas);
    const front = analyse(await bench.engine(setup), { kind: "front", points: display.points }) as
      Front | NoPlan;
    return { front, display };
  },
};

export type TaskName = keyof typeof tasks;
export type Question<Name extends TaskName> =
  Parameters<(typeof tasks)[Name]> extends [Workbench, infer Q] ? Q : object;
export type Answer<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
