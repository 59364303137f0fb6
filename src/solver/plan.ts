import type { AnyModel } from "../model/linear-model";
import { steps } from "../model/lane-order";
import type { Shipments } from "../model/result";
import { pricesShortage, siteUse, valueParts } from "../model/site-use";
import type { Formulation } from "./formulation";
import { toFlows, type Flows } from "./network";

/** Shipments, with all that the methods need of them: each objective's value, in the user's sense. */
export interface Plan {
  shipments: Shipments;
  values: number[];
}

export function toShipments(used: number[], amountOn: (lane: number) => number): Shipments {
  const { arcs, amounts } = toFlows(used, amountOn);
  return { lanes: arcs, amounts };
}

/** Any plan's values, charges included. */
export function valuePlan(model: AnyModel, shipments: Shipments): Plan {
  if (model.kind === "linear") {
    const held = new Float64Array(model.variables.length);
    shipments.lanes.forEach((variable, k) => (held[variable] = shipments.amounts[k]));
    const values = model.objectives.map(({ form: { constant, variables, coefficients } }) =>
      coefficients.reduce((sum, coefficient, k) => sum + coefficient * held[variables[k]], constant),
    );
    return { shipments, values };
  }
  const use = siteUse(model, shipments);
  const values = model.objectives.map((objective) => {
    const { transport, handling, shortage, fixed } = valueParts(model, objective, shipments, use);
    return transport + handling + shortage + fixed;
  });
  return { shipments, values };
}

/** The objectives' values at some flows, without the charges that yes/no decisions add. */
export function flowValues({ costs, constants }: Formulation, { arcs, amounts }: Flows): number[] {
  return costs.map((cost, p) => {
    let value = constants[p];
    for (let k = 0; k < arcs.length; k++) value += cost[arcs[k]] * amounts[k];
    return value;
  });
}

/** The plan that some flows stand for, valued as by `flowValues`. */
export function planOf(formulation: Formulation, flows: Flows): Plan {
  const { model, slotCount, siteArcs } = formulation;
  const { arcs, amounts } = flows;
  let count = arcs.length;
  const atSites = new Map<number, number>();
  for (; count > 0 && arcs[count - 1] >= slotCount; count--) atSites.set(arcs[count - 1], amounts[count - 1]);
  const bySlot = (own: Int32Array): Float64Array => Float64Array.from(own, (arc) => atSites.get(arc) ?? 0);
  const shipments: Shipments = { lanes: arcs.subarray(0, count), amounts: amounts.subarray(0, count) };
  if (siteArcs.supplied.some((arc, slot) => arc >= 0 && siteArcs.delivered[slot] >= 0))
    shipments.supplied = bySlot(siteArcs.supplied);
  if (formulation.nodes.short >= 0 && pricesShortage(model)) {
    const [whole, last] = [bySlot(siteArcs.unmet), bySlot(siteArcs.fraction)];
    shipments.unmet = whole.map(
      (units, slot) => units + (last[slot] && last[slot] * (model.sites.demand.crisp[slot] % 1)),
    );
  }
  return { shipments, values: flowValues(formulation, flows) };
}

/** The reverse of `planOf`. */
export function flowsOf({ model, network, nodes, siteArcs }: Formulation, shipments: Shipments): Flows {
  const amounts = new Map(Array.from(shipments.lanes, (slot, k) => [slot, shipments.amounts[k]]));
  const use = siteUse(model, shipments);
  // In whole units the network's demand is the rounded one.
  if (!pricesShortage(model) && nodes.short >= 0) {
    siteArcs.unmet.forEach((arc, slot) => {
      if (use.unmet[slot] > 0) use.unmet[slot] = -network.balance[network.head[arc]] - use.delivered[slot];
    });
  }
  siteArcs.fraction.forEach((arc, slot) => {
    if (arc < 0 || Number.isInteger(use.unmet[slot])) return;
    amounts.set(arc, 1);
    use.unmet[slot] = Math.floor(use.unmet[slot]);
  });
  for (const part of ["volume", "supplied", "delivered", "unmet"] as const) {
    for (const slot of steps(use[part].length))
      if (siteArcs[part][slot] >= 0 && use[part][slot] > 0)
        amounts.set(siteArcs[part][slot], use[part][slot]);
  }
  return toFlows(amounts.keys(), (arc) => amounts.get(arc)!);
}

/** The flows' weighted mean; the weights add up to 1. An arc on which they all agree keeps its amount exactly. */
export function mixFlows(all: Flows[], weights: number[]): Flows {
  if (all.length === 1) return all[0];
  const amountsByArc = new Map<number, number[]>();
  all.forEach(({ arcs, amounts }, p) => {
    arcs.forEach((arc, k) => {
      const known = amountsByArc.get(arc) ?? all.map(() => 0);
      known[p] = amounts[k];
      amountsByArc.set(arc, known);
    });
  });
  return toFlows(amountsByArc.keys(), (arc) => {
    const amounts = amountsByArc.get(arc) ?? [];
    return amounts.every((amount) => amount === amounts[0]) ? amounts[0] : tidy(dot(weights, amounts));
  });
}

/** Where a rule sets an amount, 200 is meant, and not 199.99999999999997. */
export function tidy(amount: number): number {
  return Math.abs(amount - Math.round(amount)) <= 1e-12 * amount ? Math.round(amount) : amount;
}

export function dot(weights: number[], values: number[]): number {
  return values.reduce((sum, value, k) => sum + weights[k] * value, 0);
}
