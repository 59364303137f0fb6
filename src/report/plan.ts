import type { Model } from "../model/model";
import type { Shipments } from "../model/result";
import type { Box } from "../cells/book";
import { differenceOf } from "./formulas";
import { HUGE, longestFormat, numberFormatFor } from "./number-format";
import type { ReportCell } from "./report";

/** The sources or the destinations, with what a plan moves at each. */
export interface Side {
  names: string[];
  /** The site of each lane of the model. */
  siteOfLane: Int32Array;
  moved: Float64Array;
  /** The supply or the demand. */
  limits: Float64Array;
  heads: { site: string; moved: string; limit: string; slack: string };
  /** Whether the slack is what is moved beyond the limit, and not what is left of it. */
  surplus: boolean;
}

/** A plan with the figures that both of its layouts show. */
export interface Plan {
  model: Model;
  shipments: Shipments;
  sources: Side;
  destinations: Side;
  amountFormat: string;
}

function movedAt(siteOfLane: Int32Array, sites: number, { lanes, amounts }: Shipments): Float64Array {
  const moved = new Float64Array(sites);
  lanes.forEach((lane, k) => (moved[siteOfLane[lane]] += amounts[k]));
  return moved;
}

export function describePlan(model: Model, shipments: Shipments): Plan {
  const { lanes, options } = model;
  const surplus = options.demand !== "atMost";
  const sources: Side = {
    names: model.sources,
    siteOfLane: lanes.source,
    moved: movedAt(lanes.source, model.sources.length, shipments),
    limits: model.supply.crisp,
    heads: {
      site: "Source",
      moved: "Shipped",
      limit: "Supply",
      slack: "Left over",
    },
    surplus: false,
  };
  const destinations: Side = {
    names: model.destinations,
    siteOfLane: lanes.destination,
    moved: movedAt(lanes.destination, model.destinations.length, shipments),
    limits: model.demand.crisp,
    heads: {
      site: "Destination",
      moved: "Received",
      limit: "Demand",
      slack: surplus ? "Above demand" : "Below demand",
    },
    surplus,
  };
  // A supply of 1e9 that stands for "plenty" must not cost the amounts their decimals.
  const limits = [...sources.limits, ...destinations.limits];
  const amountFormat = longestFormat(
    [shipments.amounts, limits.filter((limit) => limit < HUGE)].map(numberFormatFor),
  );
  return { model, shipments, sources, destinations, amountFormat };
}

/** For a side's limits and slack: the format of the amounts, unless a limit is too large for it. */
export function limitFormat({ amountFormat }: Plan, { limits }: Side): string {
  return limits.every((limit) => limit < HUGE) ? amountFormat : numberFormatFor(limits);
}

/** The formula for the slack of a site, from the cells of what it moves and of its limit. */
export function slackOf(side: Side, site: number, moved: Box, limit: Box): ReportCell {
  return side.surplus
    ? differenceOf(moved, limit, [side.moved[site], side.limits[site]])
    : differenceOf(limit, moved, [side.limits[site], side.moved[site]]);
}
