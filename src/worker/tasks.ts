import { keptOutcome } from "../methods/engine";
import type { Kept } from "../model/progress";
import { InputError, type Notice } from "../model/notice";
import type { Sense } from "../model/problem";
import type { Area } from "../cells/book";
import { findModels } from "../read/open-book";
import type { Proposal } from "../read/proposal";
import { proposedSense } from "../read/layout/words";
import { pickBlocks, pickLaneTable, pickSiteTable, type PickedLanes, type PickHints } from "../read/pick";
import { heldPlanNotices } from "../read/solver/sheet-model";
import { digestOf } from "../report/digest";
import type { Report } from "../report/report";
import { resultReport, type ResultOptions } from "../report/result-report";
import type { Picked } from "../read/roles";
import type { NetworkSetup, SiteTable } from "../read/setup";
import { analysisTasks } from "./analysis-tasks";
import {
  overviewOf,
  solvedOf,
  withNotices,
  type Inspection,
  type Overview,
  type Preview,
  type Solved,
} from "./answers";
import { formulaTasks } from "./formula-tasks";
import { inputTasks } from "./input-tasks";
import { solverTasks } from "./solver-tasks";
import type { About, Workbench } from "./workbench";

/** All that a worker can be asked. Each task works on the workbench's book, and takes and gives plain data. */
export const tasks = {
  ...analysisTasks,
  ...formulaTasks,
  ...inputTasks,
  ...solverTasks,

  detect(bench: Workbench): Promise<Proposal[]> {
    return findModels(bench.book);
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

  pickBlocks(
    bench: Workbench,
    { area, of, setup }: { area: Area; of: "lanes" | "sites"; setup: NetworkSetup },
  ): Picked {
    return pickBlocks(bench.book, area, of, setup);
  },

  async overview(bench: Workbench, { setup }: About): Promise<Overview> {
    return overviewOf(await bench.model(setup));
  },

  async inspect(bench: Workbench, { setup }: About): Promise<Inspection> {
    try {
      return { overview: overviewOf(await bench.model(setup)), faults: [] };
    } catch (error) {
      if (error instanceof InputError) return { overview: null, faults: error.faults };
      throw error;
    }
  },

  /** The report is null when there is no plan. `notices` come before the outcome's own. `kept` is a stopped search's. */
  async solveToReport(
    bench: Workbench,
    {
      setup,
      notices = [],
      options,
      kept,
    }: About<{ notices?: Notice[]; options?: ResultOptions; kept?: Kept }>,
  ): Promise<Solved & { report: Report | null }> {
    const model = await bench.model(setup);
    const found = kept ? keptOutcome(model, kept) : (await bench.engine(setup)).solve();
    const outcome = withNotices(found, [...notices, ...heldPlanNotices(model, found)]);
    bench.onProgress({ step: "Laying out the result", done: 1 });
    const report = outcome.status === "infeasible" ? null : resultReport(model, outcome, options);
    return { ...solvedOf(model, outcome), report };
  },

  /** The totals alone, for following a setting as it moves. */
  async preview(bench: Workbench, { setup }: About): Promise<Preview> {
    const engine = await bench.engine(setup);
    const outcome = engine.solve();
    if (outcome.status === "infeasible") return outcome;
    return { status: outcome.status, totals: digestOf(engine.model, outcome).totals };
  },
};

export type TaskName = keyof typeof tasks;
export type Question<Name extends TaskName> =
  Parameters<(typeof tasks)[Name]> extends [Workbench, infer Q] ? Q : object;
export type Answer<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
