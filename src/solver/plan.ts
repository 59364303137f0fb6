import type { Model } from "../model/model";
import type { Shipments } from "../model/result";

/** Shipments, with all that the methods need of them: each objective's value, in the user's sense. */
export interface Plan {
  shipments: Shipments;
  values: number[];
}

export function toShipments(used: number[], amountOn: (lane: number) => number): Shipments {
  const lanes = new Int32Array(used).sort();
  const amounts = new Float64Array(lanes.length);
  for (let k = 0; k < lanes.length; k++) amounts[k] = amountOn(lanes[k]);
  return { lanes, amounts };
}

export function valuePlan({ objectives }: Model, shipments: Shipments): Plan {
  const { lanes, amounts } = shipments;
  const values = objectives.map(({ coefficients }) => {
    let value = 0;
    for (let k = 0; k < lanes.length; k++) value += coefficients[lanes[k]] * amounts[k];
    return value;
  });
  return { shipments, values };
}

/** The plans' weighted mean; the shares add up to 1. A lane on which they all agree keeps its amount exactly. */
export function mixPlans(model: Model, plans: Plan[], shares: number[]): Plan {
  if (plans.length === 1) return plans[0];
  const amountsByLane = new Map<number, number[]>();
  plans.forEach(({ shipments: { lanes, amounts } }, p) => {
    lanes.forEach((lane, k) => {
      const known = amountsByLane.get(lane) ?? plans.map(() => 0);
      known[p] = amounts[k];
      amountsByLane.set(lane, known);
    });
  });
  const mixed = (lane: number): number => {
    const amounts = amountsByLane.get(lane) ?? [];
    return amounts.every((amount) => amount === amounts[0]) ? amounts[0] : dot(shares, amounts);
  };
  return valuePlan(model, toShipments([...amountsByLane.keys()], mixed));
}

export function dot(weights: number[], values: number[]): number {
  return values.reduce((sum, value, k) => sum + weights[k] * value, 0);
}
