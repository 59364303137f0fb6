import { blend } from "./blend";
import type { Proof } from "./decomposition";
import type { Formulation } from "./formulation";
import { capacityOf, headOf, lowerOf, tailOf, type Flows, type Network } from "./network";
import { reducedCost } from "./potentials";
import { TIE } from "./tolerances";
import { withSlacks, type Neighbourhood } from "./neighbourhood-program";

/** Sets of whole plans near the basic solution at which a continuous optimum was proved. */
export class Neighbourhoods {
  /** The basic solution's flow on each arc, the slack arcs included. */
  readonly base: Map<number, number>;
  /** What each unit by which an arc differs from the basic solution adds to the goal's cost, at the least. */
  private readonly reduced: Float64Array;
  private readonly ascending: Float64Array;

  private readonly network: Network;

  constructor(
    { network, costs }: Formulation,
    private readonly proof: Proof,
    basic: Flows,
  ) {
    this.network = network;
    this.base = withSlacks(network, basic);
    const cost = new Float64Array(network.arcCount + network.nodeCount);
    blend(costs, proof.weights, cost);
    this.reduced = cost.map((own, arc) =>
      Math.abs(reducedCost(proof.plan.prices, own, tailOf(network, arc), headOf(network, arc))),
    );
    this.ascending = this.reduced.filter((reduced) => reduced > TIE).sort();
  }

  /** The radius that lets `count` arcs move besides the tied ones; Infinity once there are no more. */
  radiusFor(count: number): number {
    return this.ascending[count] ?? Infinity;
  }

  /** Holds every whole plan that costs at most `radius` more than the continuous bound. */
  within(radius: number): Neighbourhood {
    const arcs: Neighbourhood["arcs"] = [];
    this.reduced.forEach((reduced, arc) => {
      if (reduced > radius + TIE) return;
      const reach = reduced > TIE ? Math.floor((radius + TIE) / reduced) : Infinity;
      const flow = this.base.get(arc) ?? 0;
      const lower = -Math.min(reach, flow - lowerOf(this.network, arc));
      const upper = Math.min(reach, capacityOf(this.network, arc) - flow);
      if (lower < upper) arcs.push({ arc, lower, upper });
    });
    return { values: this.proof.plan.values, arcs };
  }

  /** The plans that round each amount of a fractional plan up or down. In a network there always is one. */
  rounding(fractional: Flows): Neighbourhood {
    const flows = withSlacks(this.network, fractional);
    const arcs = [...new Set([...flows.keys(), ...this.base.keys()])].map((arc) => {
      const change = (flows.get(arc) ?? 0) - (this.base.get(arc) ?? 0);
      return { arc, lower: Math.floor(change + 1e-7), upper: Math.ceil(change - 1e-7) };
    });
    return {
      values: this.proof.plan.values,
      arcs: arcs.filter(({ lower, upper }) => lower !== 0 || upper !== 0),
    };
  }
}
