import type { LinearModel } from "../../model/linear-model";
import { FacilityPlanner } from "../facility/facility-planner";
import { layOut } from "../facility/layout";
import type { Formulation } from "../formulation";
import type { Glpk } from "../glpk";
import type { Planner } from "../planning";
import { blameDecisions } from "./blame";
import { explainConflict } from "./conflict";
import { linearProgram } from "./from-linear";
import { networkProgram } from "./from-network";
import { GeneralPlanner } from "./general-planner";
import { loadHighs, type Highs } from "./highs";
import { scaleProgram } from "./scaling";

/** The planners for all that is more than a network. */
export interface General {
  planner(of: Formulation | LinearModel): Planner;
  /** Why the model has no plan, its limits aside; null when its constraints or decisions are not to blame. */
  explain(of: Formulation | LinearModel): string | null;
}

export function generalPlanner(highs: Highs, of: Formulation | LinearModel): Planner {
  const [model, program] = "kind" in of ? [of, linearProgram(of)] : [of.model, networkProgram(of, true)];
  return new GeneralPlanner(highs, model, scaleProgram(program));
}

export async function loadGeneral(glpk: Glpk): Promise<General> {
  const highs = await loadHighs();
  const planner = (of: Formulation | LinearModel): Planner => {
    const layout = "kind" in of || of.model.options.wholeUnits ? null : layOut(of);
    return layout ? new FacilityPlanner(glpk, layout) : generalPlanner(highs, of);
  };
  return {
    planner,
    explain: (of) => ("kind" in of ? explainConflict(highs, of) : blameDecisions(of, planner)),
  };
}
