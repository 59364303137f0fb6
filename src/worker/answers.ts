import { traitsOf, type Traits } from "../analysis/catalogue";
import type { AnyModel, LinearModel } from "../model/linear-model";
import { productCount, type Criterion, type Model } from "../model/model";
import type { Notice } from "../model/notice";
import type { Infeasible, Outcome, Shipments, Solution } from "../model/result";
import { criterionOf } from "../model/settings";
import { siteUse } from "../model/site-use";
import { cellPlan, type CellPlan } from "../read/solver/sheet-model";
import { digestOf, type Digest } from "../report/digest";
import { total } from "../model/total";

// What the page learns of a model and its plan. Nothing here grows with the number of open lanes.

export type SiteKind = "source" | "depot" | "destination";

/** A linear model has no sites, lanes, products or modes. */
export interface Overview extends Pick<Model, "products" | "modes" | "tableau" | "options" | "notices"> {
  objectives: Criterion[];
  traits: Traits;
  sites: string[];
  /** By site. One that has both a supply and a demand counts as a source. */
  siteKinds: SiteKind[];
  openLanes: number;
  /** How many lanes have a capacity. */
  limitedLanes: number;
  totalSupply: number;
  totalDemand: number;
  /** Whether any supply, demand or capacity is fuzzy. */
  roughAmounts: boolean;
  rules: number;
  /** The counts of a linear model; null for a network. */
  linear: { variables: number; integers: number; constraints: number } | null;
}

/** What reading a setup found: a model, or every fault in the way of one. */
export type Inspection = { overview: Overview; faults: [] } | { overview: null; faults: Notice[] };

/** A lane and product in use, by indices into the overview's sites, modes and products. */
export interface Flow {
  from: number;
  to: number;
  mode?: number;
  product?: number;
  amount: number;
}

/** A site that has coordinates, with what a plan does there. */
export interface Place {
  site: number;
  latitude: number;
  longitude: number;
  volume: number;
  unmet: number;
}

/** A linear model's has no flows and no places: its variables are the `shipments`. */
export interface Plan extends Solution {
  flows: Flow[];
  places: Place[];
  digest: Digest;
  /** For a model that was read from a Solver sheet. */
  cellPlan: CellPlan | null;
}

export interface Solved {
  overview: Overview;
  outcome: Plan | Infeasible;
}

export type Preview = (Pick<Solution, "status"> & Pick<Digest, "totals">) | Infeasible;

export interface LpFile {
  file: Blob;
  lines: number;
  /** Its first lines. */
  opening: string;
}

type Shape = Omit<Overview, "objectives" | "traits" | "options" | "notices">;

function slotsOf(model: Model, column: Float64Array, site: number): Float64Array {
  return column.subarray(site * productCount(model), (site + 1) * productCount(model));
}

function networkShape(model: Model): Shape {
  const { products, modes, tableau, sites, lanes, rules } = model;
  const has = (amounts: Float64Array, site: number): boolean =>
    !slotsOf(model, amounts, site).every(Number.isNaN);
  return {
    products,
    modes,
    tableau,
    sites: sites.names,
    siteKinds: sites.names.map((_, site) =>
      has(sites.supply.crisp, site) ? "source" : has(sites.demand.crisp, site) ? "destination" : "depot",
    ),
    openLanes: lanes.from.length,
    limitedLanes: lanes.capacity?.crisp.reduce((count, limit) => count + Number(limit < Infinity), 0) ?? 0,
    totalSupply: total(sites.supply.crisp),
    totalDemand: total(sites.demand.crisp),
    roughAmounts: [sites.supply, sites.demand, sites.capacity, lanes.capacity].some(
      (column) => column?.spread,
    ),
    rules: rules.length,
    linear: null,
  };
}

function linearShape({ variables, constraints }: LinearModel): Shape {
  const integers = variables.filter(({ integer }) => integer).length;
  return {
    products: [],
    modes: [],
    tableau: null,
    sites: [],
    siteKinds: [],
    openLanes: 0,
    limitedLanes: 0,
    totalSupply: 0,
    totalDemand: 0,
    roughAmounts: false,
    rules: 0,
    linear: { variables: variables.length, integers, constraints: constraints.length },
  };
}

export function overviewOf(model: AnyModel): Overview {
  const { objectives, options, notices } = model;
  const shape = model.kind === "linear" ? linearShape(model) : networkShape(model);
  return { ...shape, objectives: objectives.map(criterionOf), traits: traitsOf(model), options, notices };
}

export function flowsOf(model: AnyModel, shipments: Shipments): Flow[] {
  if (model.kind === "linear") return [];
  const { from, to, mode } = model.lanes;
  const products = productCount(model);
  return Array.from(shipments.lanes, (slot, k) => {
    const lane = Math.floor(slot / products);
    return {
      from: from[lane],
      to: to[lane],
      ...(mode && mode[lane] >= 0 && { mode: mode[lane] }),
      ...(model.products.length > 0 && { product: slot % products }),
      amount: shipments.amounts[k],
    };
  });
}

function placesOf(model: AnyModel, shipments: Shipments): Place[] {
  if (model.kind === "linear") return [];
  const { names, latitude, longitude } = model.sites;
  if (!latitude || !longitude) return [];
  const { volume, unmet } = siteUse(model, shipments);
  return names
    .map((_, site) => ({
      site,
      latitude: latitude[site],
      longitude: longitude[site],
      volume: total(slotsOf(model, volume, site)),
      unmet: total(slotsOf(model, unmet, site)),
    }))
    .filter((place) => !Number.isNaN(place.latitude + place.longitude));
}

/** The outcome with some notices before its own. */
export function withNotices(outcome: Outcome, notices: Notice[]): Outcome {
  return { ...outcome, notices: [...notices, ...outcome.notices] };
}

export function solvedOf(model: AnyModel, outcome: Outcome): Solved {
  const overview = overviewOf(model);
  if (outcome.status === "infeasible") return { overview, outcome };
  const { shipments } = outcome;
  return {
    overview,
    outcome: {
      ...outcome,
      flows: flowsOf(model, shipments),
      places: placesOf(model, shipments),
      digest: digestOf(model, outcome),
      cellPlan: cellPlan(model, shipments),
    },
  };
}
