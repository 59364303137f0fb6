import type { Model } from "../model/model";
import type { Notice } from "../model/notice";
import type { Shipments, Infeasible, Outcome, Summary } from "../model/result";

// What the page learns of a model and its plan. Nothing here grows with the number of open lanes.

export interface Overview extends Pick<Model, "sources" | "destinations" | "options" | "notices"> {
  objectives: Pick<Model["objectives"][number], "name" | "sense" | "s" | "t" | "best" | "worst">[];
  openLanes: number;
  /** How many lanes have a capacity. */
  limitedLanes: number;
  totalSupply: number;
  totalDemand: number;
}

/** What reading a setup found: a model, or every fault in the way of one. */
export type Inspection = { overview: Overview; faults: [] } | { overview: null; faults: Notice[] };

/** A used lane. Its ends are indices into the overview's names. */
export interface Flow {
  source: number;
  destination: number;
  amount: number;
}

export interface Solved {
  overview: Overview;
  outcome: (Summary & { flows: Flow[] }) | Infeasible;
}

export interface LpFile {
  file: Blob;
  lines: number;
  /** Its first lines. */
  opening: string;
}

function total(amounts: Float64Array): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

export function overviewOf(model: Model): Overview {
  const { sources, destinations, options, notices, lanes } = model;
  return {
    sources,
    destinations,
    options,
    notices,
    objectives: model.objectives.map(({ name, sense, s, t, best, worst }) => ({
      name,
      sense,
      s,
      t,
      best,
      worst,
    })),
    openLanes: lanes.source.length,
    limitedLanes: lanes.capacity?.crisp.reduce((count, limit) => count + Number(limit < Infinity), 0) ?? 0,
    totalSupply: total(model.supply.crisp),
    totalDemand: total(model.demand.crisp),
  };
}

export function flowsOf(model: Model, { lanes, amounts }: Shipments): Flow[] {
  return Array.from(lanes, (lane, k) => ({
    source: model.lanes.source[lane],
    destination: model.lanes.destination[lane],
    amount: amounts[k],
  }));
}

/** The outcome with some notices before its own. */
export function withNotices(outcome: Outcome, notices: Notice[]): Outcome {
  return { ...outcome, notices: [...notices, ...outcome.notices] };
}

export function solvedOf(model: Model, outcome: Outcome): Solved {
  const overview = overviewOf(model);
  if (outcome.status === "infeasible") return { overview, outcome };
  const { shipments, ...summary } = outcome;
  return { overview, outcome: { ...summary, flows: flowsOf(model, shipments) } };
}
