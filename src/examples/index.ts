import type { Report } from "../report/report";
import type { AnySetup, Setup } from "../read/setup";
import { layOutBakery } from "./bakery";
import { layOutCanneries } from "./canneries";
import type { LayOut } from "./lay-out";
import { layOutNewDepots } from "./new-depots";
import { layOutPaperMills } from "./paper-mills";
import { layOutSeafood } from "./seafood";
import { layOutTemplate } from "./template";
import type { ExampleId } from "./titles";
import { layOutVaccines } from "./vaccines";

export { bookFromReports } from "./book-from-reports";
export { TEMPLATE_LIMITS } from "./template";

const LAYOUTS: Record<ExampleId, LayOut<AnySetup>> = {
  vaccines: layOutVaccines,
  seafood: layOutSeafood,
  canneries: layOutCanneries,
  "paper-mills": layOutPaperMills,
  "new-depots": layOutNewDepots,
  bakery: layOutBakery,
};

/** Each example's sheet, and where its tables stand once the sheet has its final name. */
export const EXAMPLES = Object.entries(LAYOUTS).map(([id, layOut]) => ({
  id: id as ExampleId,
  build: (): Report => layOut("").report,
  setup: (sheetName: string): AnySetup => layOut(sheetName).setup,
}));

export function templateReport(sources: number, destinations: number, objectives: number): Report {
  return layOutTemplate(sources, destinations, objectives)("").report;
}

export function templateSetup(
  sources: number,
  destinations: number,
  objectives: number,
  sheetName: string,
): Setup {
  return layOutTemplate(sources, destinations, objectives)(sheetName).setup;
}
