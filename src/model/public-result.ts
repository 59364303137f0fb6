import type { Affine, AnyModel, Constraint, LinearModel } from "./linear-model";
import { productCount, tableauOf, type Model } from "./model";
import type { Infeasible, Outcome, Shipments, Solution, Summary } from "./result";
import { siteUse } from "./site-use";

export interface Shipment {
  /** The lane's id, where a workbook gives one. */
  id?: string;
  from: string;
  to: string;
  mode?: string;
  product?: string;
  amount: number;
}

/** What a plan does at a site, all products together. */
export interface SiteResult {
  name: string;
  volume: number;
  delivered: number;
  unmet: number;
  open: boolean;
}

export interface VariableResult {
  cell: string;
  name: string;
  value: number;
}

export interface ConstraintResult extends VariableResult {
  relation: Constraint["relation"];
  bound: number;
  /** How far the value may move before it meets the bound. */
  slack: number;
  /** What one more unit of the bound adds to the first objective; null where that is not known. */
  price: number | null;
}

interface NetworkPlan {
  shipments: Shipment[];
  sites: SiteResult[];
}

interface TableauPlan extends NetworkPlan {
  sources: string[];
  destinations: string[];
  plan: number[][];
}

export interface LinearPlan {
  variables: VariableResult[];
  constraints: ConstraintResult[];
}

/** The public forms of an outcome. */
export type Result = (Summary & TableauPlan) | Infeasible;
export type NetworkResult = (Summary & NetworkPlan) | Infeasible;
export type LinearResult = (Summary & LinearPlan) | Infeasible;
export type AnyResult = Result | NetworkResult | LinearResult;

/** A tableau's plan: one row a source, one column a destination. Empty for any other network. */
export function planMatrix(model: Model, { lanes, amounts }: Shipments): number[][] {
  const { sources = [], destinations = [] } = tableauOf(model) ?? {};
  const plan = sources.map(() => new Array<number>(destinations.length).fill(0));
  if (!model.tableau) return plan;
  lanes.forEach((lane, k) => {
    plan[model.lanes.from[lane]][model.lanes.to[lane] - sources.length] = amounts[k];
  });
  return plan;
}

export function shipmentList(model: Model, shipments: Shipments): Shipment[] {
  const { sites, lanes, modes, products } = model;
  const count = productCount(model);
  return Array.from(shipments.lanes, (slot, k) => {
    const lane = Math.floor(slot / count);
    const [id, mode, product] = [lanes.ids?.[lane], modes[lanes.mode?.[lane] ?? -1], products[slot % count]];
    return {
      ...(id && { id }),
      from: sites.names[lanes.from[lane]],
      to: sites.names[lanes.to[lane]],
      ...(mode && { mode }),
      ...(product && { product }),
      amount: shipments.amounts[k],
    };
  });
}

export function siteList(model: Model, shipments: Shipments): SiteResult[] {
  const use = siteUse(model, shipments);
  const count = productCount(model);
  return model.sites.names.map((name, site) => {
    const [volume, delivered, unmet] = [use.volume, use.delivered, use.unmet].map((amounts) =>
      amounts.subarray(site * count, (site + 1) * count).reduce((sum, amount) => sum + amount),
    );
    return { name, volume, delivered, unmet, open: use.open[site] === 1 };
  });
}

export function linearPlan(
  model: Pick<LinearModel, "variables" | "constraints">,
  { shipments, constraintPrices }: Pick<Solution, "shipments" | "constraintPrices">,
): LinearPlan {
  const values = new Float64Array(model.variables.length);
  shipments.lanes.forEach((variable, k) => (values[variable] = shipments.amounts[k]));
  const valueOf = ({ constant, variables, coefficients }: Affine): number =>
    coefficients.reduce((sum, coefficient, k) => sum + coefficient * values[variables[k]], constant);
  return {
    variables: model.variables.map(({ cell, name }, k) => ({ cell, name, value: values[k] })),
    constraints: model.constraints.map(({ cell, name, left, relation, right }, k) => {
      const [value, bound] = [valueOf(left), valueOf(right)];
      const distance = Math.abs(bound - value);
      // What is left by rounding is no slack.
      const slack = relation !== "=" && distance > 1e-9 * Math.max(1, Math.abs(bound)) ? distance : 0;
      return { cell, name, value, relation, bound, slack, price: constraintPrices?.[k] ?? null };
    }),
  };
}

/** A plan's own fields in the public form of its model. */
export function publicPlan(
  model: AnyModel,
  solution: Pick<Solution, "shipments" | "constraintPrices">,
): TableauPlan | NetworkPlan | LinearPlan {
  if (model.kind === "linear") return linearPlan(model, solution);
  const { shipments } = solution;
  return {
    ...(model.tableau && { ...tableauOf(model), plan: planMatrix(model, shipments) }),
    shipments: shipmentList(model, shipments),
    sites: siteList(model, shipments),
  };
}

export function toResult(model: AnyModel, outcome: Outcome): AnyResult {
  if (outcome.status === "infeasible") return outcome;
  const { shipments, constraintPrices, ...summary } = outcome;
  return { ...summary, ...publicPlan(model, { shipments, constraintPrices }) };
}
