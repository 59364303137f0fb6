import { signOf } from "../../model/sense";
import type { Glpk } from "../glpk";
import { NetworkPlanner } from "../network-planner";
import type { Layout } from "./layout";
import { CLOSED, OPEN } from "./site-picker";

/** Turns a choice of open sites into a network without decisions. Each starts from the last one's solution. */
export class OpenSets {
  private last?: NetworkPlanner;

  constructor(
    private readonly glpk: Glpk,
    private readonly layout: Layout,
  ) {}

  /** A site that is still free may be used, and pays only the charges that are gains: that is a relaxation. */
  planner(states: Uint8Array): NetworkPlanner {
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
    const pinned = { ...formulation, network: { ...network, capacity }, constants };
    return (this.last = new NetworkPlanner(this.glpk, pinned, this.last));
  }
}
