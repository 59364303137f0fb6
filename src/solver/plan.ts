import type { Model } from "../model/model";
import type { Shipments } from "../model/result";
import { toShipments } from "./flow";

/** Shipments, with all that the methods need of them: each objective's value, in the user's sense. */
export interface Plan {
  shipments: Shipments;
  values: number[];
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
  const mixed = new Map<number, number>();
  for (const [lane, amounts] of amountsByLane) {
    mixed.set(lane, amounts.every((amount) => amount === amounts[0]) ? amounts[0] : dot(shares, amounts));
  }
  return valuePlan(model, toShipments(mixed));
}

export function dot(weights: number[], values: number[]): number {
  return values.reduce((sum, value, k) => sum + weights[k] * value, 0);
}
