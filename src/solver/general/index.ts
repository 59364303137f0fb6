import type { LinearModel } from "../../model/linear-model";
import { FacilityPlanner } from "../facility/facility-planner";
import { layOut } from "../facility/layout";
import type { Formulation } from "../formulation";
import type { Glpk } from "../glpk";
import type { Planner } from "../planning";
import { blameDecisions } from "./blame";
import { explainConflict } from "./conflict";
import { checkSpans, linearProgram } from "./from-linear";
import { networkProgram } from "./from-network";
import { GeneralPlanner } from "./general-planner";
import { Guide } from "./guide";
import { loadHighs, type Highs } from "./highs";
import { scaleProgram } from "./scaling";

/** The planners for all that is more than a network. */
export interface General {
  planner(of: Formulation | LinearModel): Planner;
  /** Why the model has no plan, its limits aside; null when its constraints or decisions are not to blame. */
  explain(of: Formulation | LinearModel): string | null;
}

/** HiGHS soon finds plans of its own with fewer lane slots than this. */
const MANY_SLOTS = 600;

export function generalPlanner(
  glpk: Glpk,
  highs: Highs,
  of: Formulation | LinearModel,
  manySlots = MANY_SLOTS,
): Planner {
  if ("kind" in of) {
    const program = linearProgram(of);
    checkSpans(of, program);
    return new GeneralPlanner(highs, of, scaleProgram(program));
  }
  const program = networkProgram(of, true);
  const isGuided = of.slotCount >= manySlots && program.columns.some(({ whole }) => whole);
  const guide = isGuided ? new Guide(glpk, of, program.decisions) : undefined;
  return new GeneralPlanner(highs, of.model, scaleProgram(program), guide);
}

/** A weighted sum is least at a plan in whole units, once the sites are chosen. A goal need not be. */
function inWholeUnits(sites: Planner, makeGeneral: () => Planner): Planner {
  let general: Planner | undefined;
  return {
    model: sites.model,
    best: (stages, options) => sites.best(stages, options),
    reach: (goal, options) => (general ??= makeGeneral()).reach(goal, options),
    fork: () => inWholeUnits(sites.fork(), () => general?.fork() ?? makeGeneral()),
  };
}

export async function loadGeneral(glpk: Glpk): Promise<General> {
  const highs = await loadHighs();
  const planner = (of: Formulation | LinearModel): Planner => {
    const general = (): Planner => generalPlanner(glpk, highs, of);
    if ("kind" in of) return general();
    const { wholeUnits } = of.model.options;
    const layout = wholeUnits && of.sideRows.length > 0 ? null : layOut(of);
    if (!layout) return general();
    const sites = new FacilityPlanner(glpk, layout);
    return wholeUnits ? inWholeUnits(sites, general) : sites;
  };
  return {
    planner,
    explain: (of) => ("kind" in of ? explainConflict(highs, of) : blameDecisions(of, planner)),
  };
}
