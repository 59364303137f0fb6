import type { Model } from "../model/model";
import type { Proof } from "./decomposition";
import { blend } from "./blend";
import { capacityOf, headOf, tailOf, type Network } from "./network";
import type { Plan } from "./plan";
import { reducedCost } from "./prices";
import type { Neighbourhood } from "./whole-model";

/** A reduced cost below this is a tie. */
const TIE = 1e-12;

/** Sets of whole plans near the corner at which a continuous optimum was proved. */
export class Neighbourhoods {
  /** The corner's flow on each arc, the slack arcs included. */
  readonly base: Map<number, number>;
  /** What each unit by which an arc differs from the corner adds to the goal's cost, at the least. */
  private readonly toll: Float64Array;
  private readonly ascendingTolls: Float64Array;

  constructor(
    model: Model,
    private readonly network: Network,
    private readonly proof: Proof,
  ) {
    this.base = this.flows(proof.plan);
    const cost = new Float64Array(network.laneCount + network.siteCount);
    blend(model, proof.weights, cost);
    this.toll = cost.map((own, arc) =>
      Math.abs(reducedCost(proof.plan.prices, own, tailOf(network, arc), headOf(network, arc))),
    );
    this.ascendingTolls = this.toll.filter((toll) => toll > TIE).sort();
  }

  /** The radius that lets `count` arcs move besides the tied ones; Infinity once there are no more. */
  radiusFor(count: number): number {
    return this.ascendingTolls[count] ?? Infinity;
  }

  /** Holds every whole plan that costs at most `radius` more than the continuous bound. */
  within(radius: number): Neighbourhood {
    const arcs: Neighbourhood["arcs"] = [];
    this.toll.forEach((toll, arc) => {
      if (toll > radius + TIE) return;
      const reach = toll > TIE ? Math.floor((radius + TIE) / toll) : Infinity;
      const flow = this.base.get(arc) ?? 0;
      const lower = -Math.min(reach, flow);
      const upper = Math.min(reach, capacityOf(this.network, arc) - flow);
      if (lower < upper) arcs.push({ arc, lower, upper });
    });
    return { values: this.proof.plan.values, arcs };
  }

  /** The plans that round each amount of a fractional plan up or down. In a network there always is one. */
  rounding(fractional: Plan): Neighbourhood {
    const flows = this.flows(fractional);
    const arcs = [...new Set([...flows.keys(), ...this.base.keys()])].map((arc) => {
      const change = (flows.get(arc) ?? 0) - (this.base.get(arc) ?? 0);
      return { arc, lower: Math.floor(change + 1e-7), upper: Math.ceil(change - 1e-7) };
    });
    return {
      values: this.proof.plan.values,
      arcs: arcs.filter(({ lower, upper }) => lower !== 0 || upper !== 0),
    };
  }

  private flows({ shipments: { lanes, amounts } }: Plan): Map<number, number> {
    const { network } = this;
    const flows = new Map<number, number>();
    const surplus = network.balance.slice();
    lanes.forEach((lane, k) => {
      flows.set(lane, amounts[k]);
      surplus[tailOf(network, lane)] -= amounts[k];
      surplus[headOf(network, lane)] += amounts[k];
    });
    surplus.forEach((left, site) => flows.set(network.laneCount + site, left * network.slack[site]));
    return flows;
  }
}
