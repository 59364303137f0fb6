// Part of the independent check: it reads the model alone, and runs none of the solver's code.
import type { Affine, AnyModel, LinearModel } from "../model/linear-model";
import { productCount, type Model } from "../model/model";
import type { Shipments } from "../model/result";
import { hasCharge, pricesShortage, siteUse, type SiteUse } from "../model/site-use";
import type { Allowance } from "../solver/formulation";
import { SolverError } from "../solver/solver-error";

/** A relative error above this is a fault, never a result. */
export const TOLERANCE = 1e-6;

export function demand(holds: boolean, what: string): void {
  if (!holds) throw new SolverError(`The answer failed its check, so it is not shown: ${what}.`);
}

export function ceiling({ options }: Model, amount: number): number {
  return options.wholeUnits ? Math.floor(amount * (1 + 1e-15) + 1e-9) : amount;
}

export function floor({ options }: Model, amount: number): number {
  return options.wholeUnits ? Math.ceil(amount * (1 - 1e-15) - 1e-9) : amount;
}

/** What a site slot must at least get or be excused, what it may at most, and how much may be excused. */
interface DemandRange {
  least: number;
  most: number;
  excused: number;
  /** In whole units: what the last unit of a fractional demand stands for, where it too may be excused. */
  fraction: number;
}

export function demandRange(model: Model, slot: number, allowance?: Allowance): DemandRange {
  const amount = model.sites.demand.crisp[slot];
  const rule = model.options.demand;
  if (Number.isNaN(amount)) return { least: 0, most: 0, excused: 0, fraction: 0 };
  const [below, above] = [ceiling(model, amount), floor(model, amount)];
  if (rule === "atMost") return { least: 0, most: below, excused: 0, fraction: 0 };
  const excused = Math.min(below, allowance?.each?.[slot] ?? below);
  if (!pricesShortage(model)) return { least: below, most: below, excused, fraction: 0 };
  const priced = model.objectives.some(({ shortage }) => shortage && !Number.isNaN(shortage.crisp[slot]));
  const most = rule === "atLeast" ? Infinity : priced ? above : below;
  if (!priced) return { least: above, most, excused: 0, fraction: 0 };
  return { least: above, most, excused, fraction: above > below ? amount - below : 0 };
}

/** What a plan does, as the check sees it. */
export interface Movements extends SiteUse {
  /** By site slot. */
  arriving: Float64Array;
  leaving: Float64Array;
  /** 1 where the last, fractional unit is excused. `unmet` is then the rest. */
  last: Float64Array;
  /** By lane in use, all products together. */
  loads: Map<number, number>;
  shipped: number;
}

export function movementsOf(model: Model, shipments: Shipments): Movements {
  const products = productCount(model);
  const use = siteUse(model, shipments);
  const size = use.volume.length;
  const all = new Float64Array(4 * size);
  const [arriving, leaving, unmet, last] = [0, 1, 2, 3].map((k) => all.subarray(k * size, (k + 1) * size));
  const loads = new Map<number, number>();
  let shipped = 0;
  for (let k = 0; k < shipments.lanes.length; k++) {
    const slot = shipments.lanes[k];
    const amount = shipments.amounts[k];
    const lane = (slot / products) | 0;
    leaving[model.lanes.from[lane] * products + (slot % products)] += amount;
    arriving[model.lanes.to[lane] * products + (slot % products)] += amount;
    loads.set(lane, products > 1 ? (loads.get(lane) ?? 0) + amount : amount);
    shipped += amount;
  }
  // What is excused counts from the demand as it is rounded, and is nothing where no shortage is allowed.
  for (let slot = 0; slot < size; slot++) {
    const own = use.unmet[slot];
    if (own === 0) continue;
    const { least, excused, fraction } = demandRange(model, slot);
    last[slot] = Number(fraction > 0 && !Number.isInteger(own));
    if (fraction > 0) unmet[slot] = Math.floor(own);
    else if (excused > 0) unmet[slot] = shipments.unmet ? own : Math.max(0, least - use.delivered[slot]);
  }
  return { ...use, unmet, last, arriving, leaving, loads, shipped };
}

export function sumOver(amounts: Float64Array, first: number, count: number): number {
  let sum = 0;
  for (let k = first; k < first + count; k++) sum += amounts[k];
  return sum;
}

export function includes(ascending: Int32Array, value: number): boolean {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return ascending[low] === value;
}

export function ruleTotal(slots: Int32Array, { lanes, amounts }: Shipments): number {
  return amounts.reduce((sum, amount, k) => (includes(slots, lanes[k]) ? sum + amount : sum), 0);
}

type Within = (amount: number, least: number, most: number, noise?: number) => boolean;

function checkLanes(model: Model, { loads }: Movements, within: Within): void {
  const { capacity, minimum, minimumIfUsed } = model.lanes;
  for (const [lane, load] of capacity || minimumIfUsed ? loads : []) {
    demand(within(load, 0, ceiling(model, capacity?.crisp[lane] ?? Infinity)), "a capacity is exceeded");
    demand(
      within(load, minimumIfUsed?.crisp[lane] ?? 0, Infinity),
      "a lane carries less than its minimum if used",
    );
  }
  minimum?.crisp.forEach((least, lane) =>
    demand(
      within(loads.get(lane) ?? 0, floor(model, least), Infinity),
      "a lane carries less than its minimum",
    ),
  );
}

function checkSites(model: Model, moved: Movements, within: Within, allowance?: Allowance): void {
  const { sites, options } = model;
  const { supplied, delivered, unmet, arriving, leaving, volume, open } = moved;
  const products = productCount(model);
  const inbound = new Int32Array(sites.names.length);
  for (const lane of moved.loads.keys()) inbound[model.lanes.to[lane]]++;
  sites.names.forEach((name, site) => {
    const fail = (amount: number): void => demand(false, `it moves ${amount} at ${name}`);
    for (let slot = site * products; slot < (site + 1) * products; slot++) {
      const noise = 1e-9 * (arriving[slot] + leaving[slot]);
      const supply = (open[site] && sites.supply.crisp[slot]) || 0;
      const least = options.supply === "exactly" ? floor(model, supply) : 0;
      if (!within(supplied[slot], least, ceiling(model, supply), noise)) fail(supplied[slot]);
      const range = demandRange(model, slot, allowance);
      const met = within(delivered[slot] + unmet[slot] + moved.last[slot], range.least, range.most, noise);
      const excused = within(unmet[slot], 0, range.excused, TOLERANCE * range.least);
      if (!met || !excused || !within(delivered[slot], 0, Infinity, noise)) fail(delivered[slot]);
      const [coming, going] = [supplied[slot] + arriving[slot], delivered[slot] + leaving[slot]];
      demand(within(coming, going, going), `what comes to ${name} is not what goes`);
    }
    const total = sumOver(volume, site * products, products);
    const least = Math.max(
      floor(model, sites.minimum?.crisp[site] ?? 0),
      total > 0 ? (sites.minimumIfUsed?.crisp[site] ?? 0) : 0,
    );
    if (!within(total, least, ceiling(model, sites.capacity?.crisp[site] ?? Infinity))) fail(total);
    demand(
      open[site] === 1 || (inbound[site] === 0 && total === 0),
      `goods pass through ${name}, which is closed`,
    );
    demand(!sites.singleSource?.[site] || inbound[site] <= 1, `${name} is served over more than one lane`);
  });
  const count = sites.names.filter((_, site) => open[site] === 1 && hasCharge(model, site)).length;
  demand(
    count >= (options.minOpen ?? 0) && count <= (options.maxOpen ?? Infinity),
    `it opens ${count} sites`,
  );
  const noise = 1e-8 * sumOver(delivered, 0, delivered.length);
  demand(
    within(sumOver(unmet, 0, unmet.length), 0, allowance?.total ?? Infinity, noise),
    "it delivers less than it could",
  );
}

/** Each objective's terms: a rate and the amount that it is paid on. */
type Terms = (add: (rate: number, amount: number) => void) => void;

function checkNetwork(model: Model, shipments: Shipments, allowance?: Allowance): Terms[] {
  const { lanes, amounts } = shipments;
  const slotCount = model.lanes.from.length * productCount(model);
  lanes.forEach((slot, k) => {
    demand(
      slot > (lanes[k - 1] ?? -1) && slot < slotCount && !model.lanes.barred?.[slot],
      "it uses a lane that is not open",
    );
    demand(amounts[k] > 0 && amounts[k] < Infinity, "a shipment is not a positive amount");
    demand(!model.options.wholeUnits || Number.isInteger(amounts[k]), "a shipment is not in whole units");
  });
  const moved = movementsOf(model, shipments);
  const allowed = model.options.wholeUnits ? 0 : TOLERANCE;
  const within: Within = (amount, least, most, noise = 0) => {
    const speck = 1e-13 * moved.shipped + noise;
    return amount >= least * (1 - allowed) - speck && amount <= most * (1 + allowed) + speck;
  };
  checkLanes(model, moved, within);
  checkSites(model, moved, within, allowance);
  for (const { name, slots, atLeast, atMost } of model.rules)
    demand(
      within(ruleTotal(slots, shipments), Math.max(atLeast, 0), atMost, 1e-9 * moved.shipped),
      `it breaks the rule ${name}`,
    );
  return model.objectives.map(({ coefficients, siteValues, shortage, siteFixed, laneFixed }) => (add) => {
    amounts.forEach((amount, k) => add(coefficients[lanes[k]], amount));
    siteValues?.crisp.forEach((rate, slot) => add(rate, moved.volume[slot]));
    if (pricesShortage(model))
      shortage?.crisp.forEach((rate, slot) =>
        add(rate || 0, moved.unmet[slot] + (moved.last[slot] && demandRange(model, slot).fraction)),
      );
    siteFixed?.crisp.forEach((charge, site) => add(charge || 0, moved.open[site]));
    if (laneFixed) for (const lane of moved.loads.keys()) add(laneFixed.crisp[lane], 1);
  });
}

export function valuesOfVariables({ variables }: LinearModel, { lanes, amounts }: Shipments): Float64Array {
  const held = new Float64Array(variables.length);
  lanes.forEach((variable, k) => (held[variable] = amounts[k]));
  return held;
}

function total(terms: Terms): { value: number; turnover: number } {
  let [value, turnover] = [0, 0];
  terms((rate, amount) => {
    value += rate * amount;
    turnover += Math.abs(rate * amount);
  });
  return { value, turnover };
}

function checkLinear(model: LinearModel, shipments: Shipments): Terms[] {
  const held = valuesOfVariables(model, shipments);
  const termsOf =
    ({ constant, variables, coefficients }: Affine): Terms =>
    (add) => {
      add(constant, 1);
      coefficients.forEach((coefficient, k) => add(coefficient, held[variables[k]]));
    };
  model.variables.forEach(({ cell, lower, upper, integer }, k) => {
    const noise = TOLERANCE * Math.max(1, Math.abs(held[k]));
    demand(held[k] >= lower - noise && held[k] <= upper + noise, `${cell} is outside its bounds`);
    demand(!integer || Number.isInteger(held[k]), `${cell} is not a whole number`);
  });
  for (const { cell, left, relation, right } of model.constraints) {
    const [own, bound] = [left, right].map((side) => total(termsOf(side)));
    const noise = TOLERANCE * Math.max(1, own.turnover + bound.turnover);
    const excess = own.value - bound.value;
    demand(
      (relation === ">=" || excess <= noise) && (relation === "<=" || excess >= -noise),
      `it breaks the constraint on ${cell}`,
    );
  }
  return model.objectives.map(({ form }) => termsOf(form));
}

/** Checks all that a plan must keep to, and the claimed values. Gives each value's turnover. */
export function checkPlan(
  model: AnyModel,
  shipments: Shipments,
  values: number[],
  allowance?: Allowance,
): number[] {
  const terms =
    model.kind === "linear" ? checkLinear(model, shipments) : checkNetwork(model, shipments, allowance);
  return model.objectives.map(({ name, sense, limit }, p) => {
    const { value, turnover } = total(terms[p]);
    demand(
      Math.abs(value - values[p]) <= 1e-9 * turnover + 1e-11,
      `${name} comes to ${value}, not ${values[p]}`,
    );
    const excess = limit === undefined ? 0 : sense === "max" ? limit - value : value - limit;
    demand(excess <= TOLERANCE * turnover + 1e-9, `${name} is beyond its limit`);
    return turnover;
  });
}
