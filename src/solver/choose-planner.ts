import { hasDecisions } from "../model/decisions";
import type { AnyModel, LinearModel } from "../model/linear-model";
import { formulate, hasLoop } from "./formulate";
import type { Formulation } from "./formulation";
import type { General } from "./general";
import { loadGlpk, type Glpk } from "./glpk";
import { NetworkPlanner } from "./network-planner";
import type { Planner } from "./planning";
import { SolverError } from "./solver-error";

/** With more side rows than this, the whole program is solved sooner than it is decomposed. */
const MANY_ROWS = 50;

/** The solvers for all that is no plain network. They are large, so they load on first need. */
let general: General | undefined;

function beyondNetworks(formulation: Formulation): boolean {
  const { model, sideRows } = formulation;
  if (hasDecisions(model) || (model.options.wholeUnits && sideRows.length > 0)) return true;
  // The price of a lower bound could make a loop gain without end, which the decomposition cannot follow.
  return sideRows.some(({ kind, lower }) => kind !== "limit" && lower > 0) && hasLoop(formulation);
}

function needsGeneral(model: AnyModel): boolean {
  if (model.kind === "linear" || hasDecisions(model)) return true;
  const mayHaveRows =
    model.products.length > 1 ||
    model.rules.length > 0 ||
    model.objectives.some(({ limit }) => limit !== undefined);
  if (!mayHaveRows) return false;
  const formulation = formulate(model);
  return model.options.wholeUnits || beyondNetworks(formulation) || formulation.sideRows.length > MANY_ROWS;
}

/** Loads all that this model needs, after which planners are made without waiting. */
export async function loadSolvers(model: AnyModel): Promise<Glpk> {
  const glpk = await loadGlpk();
  if (needsGeneral(model)) general = await (await import("./general")).loadGeneral(glpk);
  return glpk;
}

export function generalSolver(): General {
  if (!general) throw new SolverError("This model needs the general solver, which was not loaded.");
  return general;
}

/** `warm` is the planner of a related model. */
export function plannerFor(glpk: Glpk, of: Formulation | LinearModel, warm?: Planner): Planner {
  if ("kind" in of || beyondNetworks(of)) return generalSolver().planner(of);
  return general && of.sideRows.length > MANY_ROWS ? general.planner(of) : new NetworkPlanner(glpk, of, warm);
}
