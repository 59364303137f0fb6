import { InputError } from "../model/notice";
import { laneName, productCount } from "../model/model";
import { signOf } from "../model/sense";
import { listed, quote } from "../model/wording";
import { costings, type Costing } from "./blend";
import { sameValues, type PricedPlan } from "./decomposition";
import type { Basis } from "./flow";
import type { Formulation } from "./formulation";
import type { Flows, Network } from "./network";
import { NetworkSimplex, type BasicSolution } from "./network-simplex";
import { UnboundedRay } from "./pivots";
import { dot, flowValues, planOf, type Plan } from "./plan";
import { isPoorStart } from "./warm-start";

/** Its values are the objectives', and then the total of each side row that has arcs. */
export interface FlowPlan extends Plan {
  flows: Flows;
}

export interface BasicPlan extends FlowPlan {
  basis: Basis;
}

type Hint = Omit<BasicPlan, "shipments">;

/** How many are kept to start from and to mix. */
const KEPT = 120;
/** With fewer arcs than this for each node, a look at all of them costs no more than a look at some. */
const FEW_ARCS_A_NODE = 20;

/** A network's cheapest plans, side rows apart. It keeps those that it has met, so each search starts near its end. */
export class BasicSolutions {
  known: BasicPlan[] = [];
  /** Whether the related model has the same arcs, but other limits or costs. */
  readonly changed: boolean = false;
  /** Those of a related model: places to start from, but no plans of this one. */
  private readonly hints: Hint[] = [];
  private readonly simplex: NetworkSimplex;
  private readonly costing: (weights: number[]) => Costing;
  private readonly sets: Int32Array[];

  constructor(
    readonly formulation: Formulation,
    warm?: BasicSolutions,
  ) {
    const { network, costs, sideRows } = formulation;
    this.sets = sideRows.filter(({ kind }) => kind !== "limit").map(({ arcs }) => arcs);
    this.simplex = new NetworkSimplex(network);
    this.costing = costings(costs, this.sets);
    const before = warm?.formulation.network;
    if (!warm || !before || !agree(before, network, ["tail", "head"])) return;
    const plans = warm.known.length > 0 ? warm.known : warm.hints;
    const same = warm.known.length > 0 && agree(before, network, ["balance", "slack", "lower", "capacity"]);
    this.changed = !same || !costs.every((cost, p) => sameNumbers(cost, warm.formulation.costs[p] ?? null));
    if (same) this.known = plans.map((plan) => this.value(plan));
    else
      this.hints = plans.map(({ flows, basis }) => ({
        flows,
        basis,
        values: [...flowValues(formulation, flows), ...this.totalsOf(flows)],
      }));
  }

  /** The cheapest by the first weights, with ties broken by the others in turn; null when there is no plan. */
  cheapest(stages: number[][]): (BasicPlan & PricedPlan) | null {
    const found = this.bounded(() => this.simplex.minimise(stages.map(this.costing), this.start(stages[0])));
    return found && { ...this.keep(found), prices: found.prices };
  }

  /** A good plan, without proof; null where that is no quicker to find than the best. */
  cheap(weights: number[]): BasicPlan | null {
    const start = this.nearest(weights);
    if (!start || this.hasFewArcs()) return null;
    const found = this.bounded(() => this.simplex.improve(this.costing(weights), start.basis));
    return found && this.keep(found);
  }

  private bounded<Found>(search: () => Found): Found {
    try {
      return search();
    } catch (error) {
      throw error instanceof UnboundedRay ? endlessLoop(this.formulation, error.arcs) : error;
    }
  }

  planOf(flows: Flows): FlowPlan {
    const { shipments, values } = planOf(this.formulation, flows);
    return { flows, shipments, values: [...values, ...this.totalsOf(flows)] };
  }

  private totalsOf(flows: Flows): number[] {
    return this.sets.map((set) => totalOn(set, flows));
  }

  /** What a unit on the arc adds to a plan's value at this place. */
  rate(place: number, arc: number): number {
    const { costs } = this.formulation;
    if (place < costs.length) return costs[place][arc];
    const set = this.sets[place - costs.length];
    return Number(set[seek(set, 0, arc)] === arc);
  }

  private value({ flows, basis }: BasicSolution): BasicPlan {
    return { ...this.planOf(flows), basis };
  }

  private keep(found: BasicSolution): BasicPlan {
    const plan = this.value(found);
    if (!this.known.some((known) => sameValues(known, plan))) this.known.push(plan);
    // The first are the objectives' own optima, which every later search needs.
    if (this.known.length > KEPT) this.known.splice(this.formulation.costs.length, 1);
    return plan;
  }

  hasFewArcs(): boolean {
    const { arcCount, nodeCount } = this.formulation.network;
    return arcCount < FEW_ARCS_A_NODE * nodeCount;
  }

  private start(weights: number[]): Basis | undefined {
    const nearest = this.nearest(weights);
    if (!nearest || this.hasFewArcs()) return nearest?.basis;
    return isPoorStart(this.formulation, nearest.flows, weights) ? undefined : nearest.basis;
  }

  private nearest(weights: number[]): Hint | undefined {
    let nearest: Hint | undefined;
    for (const plan of [...this.hints, ...this.known]) {
      if (!nearest || dot(weights, plan.values) <= dot(weights, nearest.values)) nearest = plan;
    }
    return nearest;
  }
}

/** The first place from `low` on that holds `arc` or a later one. */
function seek(list: Int32Array, low: number, arc: number): number {
  if (list[low] >= arc) return low;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (list[middle] < arc) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Both ascend, and either may be much the longer, so each step is a binary search. */
export function totalOn(set: Int32Array, { arcs, amounts }: Flows): number {
  let total = 0;
  for (let [s, k] = [0, 0]; s < set.length && k < arcs.length;) {
    if (set[s] === arcs[k]) total += amounts[k++];
    else if (set[s] < arcs[k]) s = seek(set, s + 1, arcs[k]);
    else k = seek(arcs, k + 1, set[s]);
  }
  return total;
}

type Part = "tail" | "head" | "balance" | "slack" | "lower" | "capacity";

function sameNumbers(a: ArrayLike<number> | null, b: ArrayLike<number> | null): boolean {
  if (a === b || !a || !b || a.length !== b.length) return a === b;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}

function agree(first: Network, second: Network, parts: Part[]): boolean {
  return (
    first.nodeCount === second.nodeCount && parts.every((part) => sameNumbers(first[part], second[part]))
  );
}

function endlessLoop({ model, costs, slotCount }: Formulation, arcs: number[]): InputError {
  const gains = model.objectives.map(
    (objective, p) => -signOf(objective) * arcs.reduce((sum, arc) => sum + costs[p][arc], 0),
  );
  const { name } = model.objectives[gains.indexOf(Math.max(...gains))];
  const lanes = arcs
    .filter((arc) => arc < slotCount)
    .map((slot) => laneName(model, Math.floor(slot / productCount(model))));
  const message =
    `${quote(name)} gains without end when goods go round the loop ${listed(lanes)}. ` +
    "Check the signs of the values on these lanes, or give one of them a capacity.";
  return new InputError([{ code: "endless-loop", message }]);
}
