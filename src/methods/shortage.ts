import { productCount, type Model, type Objective } from "../model/model";
import { sharesShortage } from "../model/site-use";
import { plannerFor } from "../solver/choose-planner";
import { fairShortages } from "../solver/fair-share";
import { formulate, fractionalNodes, inwards } from "../solver/formulate";
import type { Allowance } from "../solver/formulation";
import type { Glpk } from "../solver/glpk";
import type { Unreachable } from "../solver/planning";
import type { Budget } from "./budget";
import { checkBest } from "./check";

export interface Settlement {
  status: "settled";
  allowance?: Allowance;
  /** False when the search for the most that can be delivered was cut short. */
  complete: boolean;
}

/** The model with one objective, which counts nothing but what `own` says. Its yes/no decisions stay. */
export function measuring(model: Model, own: Partial<Objective>): Model {
  const zeros = new Float64Array(model.lanes.from.length * productCount(model));
  const charged = model.objectives.flatMap(({ siteFixed }) => siteFixed?.crisp ?? []);
  const free = charged[0]?.map((_, site) =>
    charged.every((charges) => Number.isNaN(charges[site])) ? NaN : 0,
  );
  const allowed = model.objectives.flatMap(({ shortage }) => shortage?.crisp ?? []);
  const unpriced = allowed[0]?.map((_, slot) =>
    allowed.every((rates) => Number.isNaN(rates[slot])) ? NaN : 0,
  );
  const objective: Objective = {
    ...{ name: "the amount", sense: "min", s: 1, t: 0, survival: null, siteValues: null, laneFixed: null },
    coefficients: zeros,
    rates: { crisp: zeros, spread: null },
    siteFixed: free ? { crisp: free, spread: null } : null,
    shortage: unpriced ? { crisp: unpriced, spread: null } : null,
    ...own,
  };
  return { ...model, objectives: [objective] };
}

/** The model that minimises the demand left unmet, and delivers no more than was demanded. */
export function leastUnmet(model: Model): Model {
  const crisp = model.sites.demand.crisp.map((demand) => inwards(model, demand, "atMost"));
  return {
    ...measuring(model, { name: "unmet demand", shortage: { crisp: crisp.map(() => 1), spread: null } }),
    sites: { ...model.sites, demand: { crisp, spread: null } },
    options: { ...model.options, demand: "exactly" },
  };
}

/** How much may go undelivered under "mostPossible" and "fairShare". The rules hold meanwhile, the limits do not. */
export function settleShortage(glpk: Glpk, model: Model, budget: Budget): Settlement | Unreachable {
  if (!sharesShortage(model)) return { status: "settled", complete: true };
  const least = leastUnmet(model);
  if (model.options.wholeUnits && fractionalNodes(formulate(least)).length > 0)
    return { status: "unreachable", proved: true };
  let each: Float64Array | undefined;
  if (model.options.demand === "fairShare") {
    const formulation = formulate(least);
    const fractional = {
      ...formulation,
      model: { ...least, options: { ...least.options, wholeUnits: false } },
    };
    const shortages = fairShortages(glpk, fractional);
    if (!shortages) return { status: "unreachable", proved: true };
    // The shares are rounded down, so what is short is rounded up.
    each = shortages.map((amount) => (model.options.wholeUnits ? Math.ceil(amount - 1e-7) : amount));
  }
  const formulation = formulate(least, { total: Infinity, each });
  const found = plannerFor(glpk, formulation).best([[1]], { seconds: budget.seconds(0.3) });
  if (found.status === "unreachable") return found;
  checkBest(least, 0, found, formulation);
  return { status: "settled", allowance: { total: found.plan.values[0], each }, complete: found.complete };
}
