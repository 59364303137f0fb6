import { signOf } from "../../model/sense";
import { BasicSolutions } from "../basic-solutions";
import type { Formulation } from "../formulation";
import type { Glpk } from "../glpk";
import { NetworkPlanner } from "../network-planner";
import { dot } from "../plan";
import type { Layout } from "./layout";
import { CLOSED, OPEN } from "./site-picker";

/** Turns a choice of open sites into a network without decisions. Each starts from the last one's solution. */
export class OpenSets {
  private last?: NetworkPlanner;
  private basics?: BasicSolutions;

  constructor(
    private readonly glpk: Glpk,
    private readonly layout: Layout,
  ) {}

  planner(states: Uint8Array): NetworkPlanner {
    return (this.last = new NetworkPlanner(this.glpk, this.pinned(states), this.last));
  }

  /** The least weighted sum of the measures, limits and rules aside; null when there is no plan even so. */
  least(states: Uint8Array, weights: number[]): number | null {
    this.basics = new BasicSolutions(this.pinned(states), this.basics);
    const plan = this.basics.cheapest([weights]);
    return plan && dot(weights, plan.values);
  }

  /** A site that is still free may be used, and pays only the charges that are gains: that is a relaxation. */
  private pinned(states: Uint8Array): Formulation {
    const { formulation, stars, charges } = this.layout;
    const { model, network } = formulation;
    const capacity = network.capacity?.slice() ?? new Float64Array(network.arcCount).fill(Infinity);
    const constants = [...formulation.constants];
    states.forEach((state, k) => {
      if (state === CLOSED) return void (capacity[stars[k].gate] = 0);
      model.objectives.forEach((objective, p) => {
        if (state === OPEN || signOf(objective) * charges[p][k] < 0) constants[p] += charges[p][k];
      });
    });
    return { ...formulation, network: { ...network, capacity }, constants };
  }
}
