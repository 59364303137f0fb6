import { analyse, demandApplies } from "../analysis/analyse";
import { ownPlan } from "../analysis/check/own-plan";
import { exportLp } from "../analysis/export-lp";
import type { Analysis, AnalysisRequest, PlanCheck, PlanEntry } from "../analysis/types";
import type { Area, Book } from "../cells/book";
import { areaAddress } from "../cells/address";
import type { Model } from "../model/model";
import { InputError } from "../model/notice";
import { flatPlan } from "../read/flat-plan";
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

/** The plan in the selected cells: a headed list of shipments, or for a tableau any table of its lanes. */
function selectedPlan(book: Book, area: Area, model: Model): PlanEntry[] {
  const { tableau, sites } = model;
  if (tableau) {
    const size = { sources: tableau.sourceCount, destinations: sites.names.length - tableau.sourceCount };
    return readPlan(book, pickLaneTable(book, area, { size }).table, model);
  }
  const sheets = book.sheets
    .filter(({ name }) => name === area.sheet)
    .map((sheet) => ({ ...sheet, rows: sheet.rows.map((cells, row) => cropped(cells, row, area)) }));
  const plan = flatPlan({ ...book, sheets }, model);
  if (plan) return plan;
  const message = "Select a list headed From, To and Amount, with Mode and Product where the model has them.";
  throw new InputError([{ code: "no-plan", message, cell: areaAddress(area) }]);
}

function cropped<Cell>(cells: Cell[], row: number, { top, left, height, width }: Area): (Cell | null)[] {
  if (row < top || row >= top + height) return [];
  return cells.slice(0, left + width).map((cell, column) => (column < left ? null : cell));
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
    if (request.shipments) return flowsOf(await bench.model(setup), request.shipments);
    const engine = await bench.engine(setup);
    const plan = analyse(engine, request, bench.onProgress);
    return plan.kind === "plan" ? flowsOf(engine.model, plan.shipments) : [];
  },

  /** Checks the user's own plan, which stands in `area`. */
  async checkPlan(
    bench: Workbench,
    { setup, area }: About<{ area: Area }>,
  ): Promise<PlanCheck & { flows: Flow[] }> {
    const model = await bench.model(setup);
    demandApplies("check", model);
    const plan = selectedPlan(bench.book, area, model as Model);
    const check = analyse(await bench.engine(setup), { kind: "check", plan }, bench.onProgress) as PlanCheck;
    const { shipments } = ownPlan(
      model as Model,
      plan.filter(({ amount }) => amount > 0),
    );
    return { ...check, flows: flowsOf(model, shipments) };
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
