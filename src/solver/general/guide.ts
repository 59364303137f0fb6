import { hasDecisions } from "../../model/decisions";
import { steps } from "../../model/lane-order";
import { productCount } from "../../model/model";
import { BasicSolutions } from "../basic-solutions";
import { blend } from "../blend";
import { FacilityPlanner } from "../facility/facility-planner";
import { layOut } from "../facility/layout";
import { formulate } from "../formulate";
import type { Formulation } from "../formulation";
import type { Glpk } from "../glpk";
import { NetworkPlanner } from "../network-planner";
import type { Plan } from "../plan";
import type { Planner, Reached, Unreachable } from "../planning";
import { reducedCost } from "../potentials";
import { assignLanes } from "./assign-lanes";
import { ease, type Eased } from "./eased";
import type { Decision } from "./from-network";
import { impliedBounds } from "./implied-bounds";

export interface Guidance {
  /** No plan costs less; Infinity if there is none. */
  bound: number;
  /** Ever wider sets of lanes that are likely to hold a good plan: for each, the columns that it leaves out. */
  kernels: Int32Array[];
}

/** For each kernel, how many lanes a customer gets from the sites that are open, and from those that are not. */
const KERNELS = [
  { open: 2, closed: 0 },
  { open: 4, closed: 1 },
];
/** A site that passes goods on gets this many times as many. */
const DEPOT_FACTOR = 5;

/**
 * On a large network HiGHS may not find one plan in the time. This solves an eased model first, for a bound and
 * for a few lanes to try (kernel search: Guastaroba and Speranza, 2014).
 */
export class Guide {
  private readonly eased: Eased;
  private readonly planner: Planner | null;

  constructor(
    glpk: Glpk,
    private readonly formulation: Formulation,
    private readonly decisions: Decision[],
  ) {
    this.eased = ease(formulation);
    const eased = this.eased.formulation;
    const layout = layOut(eased);
    const isNetwork = !hasDecisions(eased.model) && !impliedBounds(eased).capacity.includes(Infinity);
    this.planner = layout
      ? new FacilityPlanner(glpk, layout)
      : isNetwork
        ? new NetworkPlanner(glpk, eased)
        : null;
  }

  /** `ask` puts the question to a planner, and `weights` are roughly what it makes of the objectives. */
  advise(weights: number[], ask: (planner: Planner) => Reached | Unreachable, deadline: number): Guidance {
    const outcome = this.planner && ask(this.planner);
    const { isRelaxation } = this.eased;
    if (outcome?.status !== "reached")
      return { bound: isRelaxation && outcome?.proved ? Infinity : -Infinity, kernels: [] };
    return {
      bound: isRelaxation ? outcome.bound : -Infinity,
      kernels: this.kernels(outcome.plan, weights, deadline),
    };
  }

  private kernels({ shipments }: Plan, weights: number[], deadline: number): Int32Array[] {
    const { model, allowance } = this.eased.formulation;
    const { sites, lanes } = model;
    const open = Float64Array.from(
      sites.names,
      (_, site) => shipments.open?.[site] ?? sites.open?.[site] ?? 1,
    );
    const pinned = formulate({ ...model, sites: { ...sites, open } }, allowance);
    const prices = new BasicSolutions(pinned).cheapest([weights])?.prices;
    if (!prices) return [];
    const { tail, head } = pinned.network;
    const cost = new Float64Array(pinned.network.arcCount);
    blend(pinned.costs, weights, cost);
    const isOpen = (lane: number): boolean => open[lanes.from[lane]] !== 0;
    const rank = cost.map((own, arc) =>
      isOpen(arc) && open[lanes.to[arc]] !== 0 ? reducedCost(prices, own, tail[arc], head[arc]) : own,
    );
    const [fromOpen, fromClosed] = [0, 1].map(() => sites.names.map((): number[] => []));
    lanes.to.forEach(
      (site, lane) => lanes.barred?.[lane] || (isOpen(lane) ? fromOpen : fromClosed)[site].push(lane),
    );
    for (const arriving of [...fromOpen, ...fromClosed]) arriving.sort((a, b) => rank[a] - rank[b]);
    const senders = new Set(lanes.from);
    const kernels = KERNELS.map((counts) => [
      ...shipments.lanes,
      ...fromOpen.flatMap((arriving, site) => {
        if (open[site] === 0 && counts.closed === 0) return [];
        const factor = senders.has(site) ? DEPOT_FACTOR : 1;
        return [
          ...arriving.slice(0, factor * counts.open),
          ...fromClosed[site].slice(0, factor * counts.closed),
        ];
      }),
    ]);
    const assigned = assignLanes(
      this.formulation.model,
      {
        pinned,
        cost,
        prices,
        shipments,
        ranked: fromOpen,
      },
      deadline,
    );
    // The eased plan's own lanes, or their packing, give a plan at once if they give any.
    const served = new Set(assigned.map((lane) => lanes.to[lane]));
    const first =
      served.size > 0 ? kernels[0].filter((lane) => !served.has(lanes.to[lane])) : [...shipments.lanes];
    return [[...assigned, ...first], ...kernels].map((kept) => this.columnsBeside(new Set(kept)));
  }

  /** The columns of the other lanes' flows and decisions. */
  private columnsBeside(lanes: Set<number>): Int32Array {
    const { model, network, slotCount } = this.formulation;
    const products = productCount(model);
    return steps(network.arcCount + this.decisions.length).filter((column) => {
      if (column < slotCount) return !lanes.has(Math.floor(column / products));
      const decision: Decision | undefined = this.decisions[column - network.arcCount];
      return decision?.kind === "lane" && !lanes.has(decision.index);
    });
  }
}
