import { weighSurvival } from "../model/build-objective";
import { steps } from "../model/lane-order";
import type { Change, Estimates, Model } from "../model/model";
import { atServiceLevel } from "../model/service-level";
import { withObjectives } from "./search";

type Edit = Pick<Change, "times" | "set">;

const NOTHING: Edit = { set: { crisp: 0, low: 0, likely: 0, high: 0 } };

/** The model after the changes, in their order. Its lanes stay the same, so that a solve of it starts warm. */
export function changedModel(model: Model, changes: Change[]): Model {
  const changed = changes.reduce(applied, model);
  return model.options.serviceLevel === undefined ? changed : atServiceLevel(changed);
}

function applied(model: Model, change: Change): Model {
  const { what } = change;
  const { sites, lanes } = model;
  if (what === "closed") return closed(model, change);
  if (what === "supply" || what === "demand") {
    return { ...model, sites: { ...sites, [what]: edited(sites[what], change.sites, change) } };
  }
  if (what === "capacity") return withCapacities(model, change.sites, change.lanes, change);
  return withObjectives(model, (own, p) => {
    if (p !== what.objective) return {};
    const rates = edited(
      own.rates,
      change.lanes.filter((slot) => !lanes.barred?.[slot]),
      change,
    );
    return { rates, coefficients: weighSurvival(own.sense, rates.crisp, own.survival) };
  });
}

/** A closed site keeps its demand, which then goes unmet. What it had to handle, it no longer has to. */
function closed(model: Model, change: Change): Model {
  const { sites, lanes } = model;
  const open = sites.open?.slice() ?? Float64Array.from(sites.names, () => NaN);
  for (const site of change.sites) open[site] = 0;
  const relieved = (minimum: Estimates): Estimates => {
    const touching = steps(lanes.from.length).filter(
      (lane) => open[lanes.from[lane]] === 0 || open[lanes.to[lane]] === 0,
    );
    return edited(edited(minimum, touching, NOTHING), change.lanes, NOTHING);
  };
  return {
    ...model,
    sites: { ...sites, open, minimum: sites.minimum && edited(sites.minimum, change.sites, NOTHING) },
    lanes: {
      ...withCapacities(model, new Int32Array(), change.lanes, NOTHING).lanes,
      minimum: lanes.minimum && relieved(lanes.minimum),
    },
  };
}

function withCapacities(model: Model, onSites: Int32Array, onLanes: Int32Array, edit: Edit): Model {
  const limited = <Rows extends { capacity: Estimates | null }>(
    rows: Rows,
    count: number,
    at: Int32Array,
  ): Rows => {
    if (at.length === 0) return rows;
    const before = rows.capacity ?? { crisp: new Float64Array(count).fill(Infinity), spread: null };
    return { ...rows, capacity: edited(before, at, edit) };
  };
  const { sites, lanes } = model;
  return {
    ...model,
    sites: limited(sites, sites.names.length, onSites),
    lanes: limited(lanes, lanes.from.length, onLanes),
  };
}

function edited(column: Estimates, at: Int32Array, { times = 1, set }: Edit): Estimates {
  if (at.length === 0) return column;
  const figures = (before: Float64Array, value?: number): Float64Array => {
    const after = before.slice();
    // A multiple of no limit is still none.
    for (const k of at) after[k] = value ?? (after[k] === Infinity ? Infinity : after[k] * times);
    return after;
  };
  const crisp = figures(column.crisp, set?.crisp);
  if (!column.spread && set?.low === set?.high) return { crisp, spread: null };
  const { low = column.crisp, likely = column.crisp, high = column.crisp, plateau } = column.spread ?? {};
  const top = plateau ?? (set?.plateau ? new Float64Array(crisp.length) : undefined);
  const spread = {
    low: figures(low, set?.low),
    likely: figures(likely, set?.likely),
    high: figures(high, set?.high),
    ...(top && { plateau: figures(top, set && (set.plateau ?? 0)) }),
  };
  return { crisp, spread };
}
