import type { Report } from "../report/report";
import type { Setup } from "../read/setup";
import { layOutCanneries } from "./canneries";
import type { LayOut } from "./lay-out";
import { layOutSeafood } from "./seafood";
import { layOutTemplate } from "./template";
import { EXAMPLE_TITLES, type ExampleId } from "./titles";
import { layOutVaccines } from "./vaccines";

export { bookFromReports } from "./book-from-reports";
export { TEMPLATE_LIMITS } from "./template";

const LAYOUTS: Record<ExampleId, LayOut> = {
  vaccines: layOutVaccines,
  seafood: layOutSeafood,
  canneries: layOutCanneries,
};

/** Each example's sheet, and where its tables stand once the sheet has its final name. */
export const EXAMPLES = EXAMPLE_TITLES.map((example) => ({
  ...example,
  build: (): Report => LAYOUTS[example.id]("").report,
  setup: (sheetName: string): Setup => LAYOUTS[example.id](sheetName).setup,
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
