import { isDecision } from "../../model/decisions";
import { productCount, type Estimates, type Model, type Objective } from "../../model/model";
import { signOf } from "../../model/sense";
import { hasSupply } from "../../model/site-use";
import { formulate } from "../formulate";
import type { Formulation } from "../formulation";
import { impliedBounds, totals } from "./implied-bounds";

export interface Eased {
  formulation: Formulation;
  /** Whether each of the model's plans is one of these too, and no worse in any objective. */
  isRelaxation: boolean;
}

export function crisp(values: Float64Array): Estimates {
  return { crisp: values, spread: null };
}

/**
 * The model with one product, fractions, no rules, and no yes/no decisions but the sites to open, which our own
 * search solves quickly. Its lanes are the model's. A lane's charge is spread over the most that it can carry.
 */
export function ease(formulation: Formulation): Eased {
  const { model, allowance } = formulation;
  const { sites, lanes, options } = model;
  const products = productCount(model);
  const merged = (bySlot: Float64Array, merge: (parts: number[]) => number): Float64Array =>
    products === 1
      ? bySlot
      : Float64Array.from({ length: bySlot.length / products }, (_, index) =>
          merge(Array.from(bySlot.subarray(index * products, (index + 1) * products))),
        );
  const sum = (parts: number[]): number =>
    parts.every(Number.isNaN) ? NaN : parts.reduce((total, part) => total + (part || 0), 0);
  const { demand } = totals(formulation);
  let isRelaxation = true;
  const mean = (parts: number[]): number => {
    const known = parts.filter((part) => !Number.isNaN(part));
    if (known.every((part) => part === known[0])) return known[0] ?? NaN;
    isRelaxation = false;
    const shares = parts.map((part, product) => (Number.isNaN(part) ? 0 : demand[product] || 1));
    return sum(parts.map((part, product) => part * shares[product])) / sum(shares);
  };
  const most = merged(impliedBounds(formulation).capacity.subarray(0, formulation.slotCount), sum);
  const objectives = model.objectives.map((objective): Objective => {
    const { coefficients, laneFixed, siteValues, shortage } = objective;
    const open = coefficients.map((rate, slot) => (lanes.barred?.[slot] ? NaN : rate));
    const rates = merged(open, mean).map((rate, lane) => {
      const charge = laneFixed?.crisp[lane] ?? 0;
      const load = Math.min(most[lane], lanes.capacity?.crisp[lane] ?? Infinity);
      isRelaxation &&= signOf(objective) * charge >= 0;
      return (rate || 0) + (load > 0 ? charge / load : 0);
    });
    return {
      ...{ ...objective, coefficients: rates, rates: crisp(rates), survival: null, laneFixed: null },
      siteValues: siteValues && crisp(merged(siteValues.crisp, mean)),
      shortage: shortage && crisp(merged(shortage.crisp, mean)),
    };
  });
  const eased: Model = {
    ...{ ...model, products: [], objectives, rules: [], scenarios: [] },
    sites: {
      ...{ ...sites, singleSource: null, minimumIfUsed: null },
      supply: crisp(merged(sites.supply.crisp, sum)),
      demand: crisp(merged(sites.demand.crisp, sum)),
    },
    lanes: { ...lanes, minimumIfUsed: null, barred: Uint8Array.from(most, (load) => Number(load === 0)) },
    options: { ...options, wholeUnits: false, supply: hasClosableSupply(model) ? "atMost" : options.supply },
  };
  // Demands that were rounded down leave less to go undelivered than the eased ones would.
  isRelaxation &&= !(allowance && options.wholeUnits);
  const total = options.wholeUnits ? Infinity : allowance?.total;
  return { formulation: formulate(eased, total === undefined ? undefined : { total }), isRelaxation };
}

function hasClosableSupply(model: Model): boolean {
  return model.sites.names.some((_, site) => hasSupply(model, site) && isDecision(model, site));
}
