import type { Engine } from "../../methods/engine";
import { ownWeights } from "../../methods/payoff";
import type { AnyModel } from "../../model/linear-model";
import { signOf } from "../../model/sense";
import { hasLoop } from "../../solver/formulate";
import type { Formulation } from "../../solver/formulation";
import type { Goal } from "../../solver/goal";
import { NetworkPlanner } from "../../solver/network-planner";
import { dot, flowsOf } from "../../solver/plan";
import { reached, type Solved } from "../search";
import type { PriceList } from "../types";
import { Multipliers } from "./multipliers";
import { laneMargins, sitePrices, type RouteCost } from "./network-prices";
import { optimumOf, type Optimum } from "./optimum";
import { arcCosts, residualOf, type Residual } from "./residual";
import { Routes } from "./routes";

export type Figures = Omit<PriceList, "objective" | "label">;

/** With more side rows binding than this, the search among all their multipliers would take minutes. */
const MOST_BINDING = 25;

/** The price lists of a network that has no yes/no decisions. */
export class NetworkLists {
  private readonly formulation: Formulation;
  private readonly planner: NetworkPlanner;
  /** False once a list has taken the solver's own multipliers on trust. */
  exact = true;

  constructor(
    private readonly engine: Engine<AnyModel>,
    private readonly solved: Solved,
    private readonly onProgress: (done: number) => void,
  ) {
    this.formulation = withLoopsCapped(withoutImpliedCaps(engine.formulation!));
    this.planner = new NetworkPlanner(engine.glpk, this.formulation, engine.planner);
  }

  alone(p: number): Figures {
    const { formulation, solved } = this;
    const { model } = formulation;
    const { shipments, values } = solved.payoff[p].plan;
    const sign = signOf(model.objectives[p]);
    if (formulation.sideRows.length === 0) {
      const residual = residualOf(formulation, flowsOf(formulation, shipments), []);
      return { value: values[p], ...this.figures(residual, ownWeights(model, p), sign, [[p, 1]]) };
    }
    const scales = solved.bounds.map(({ scale }, q) => ({
      origin: values[q],
      unit: Math.sign(scale.unit) * Math.max(Math.abs(values[q]), Math.abs(scale.unit)),
    }));
    const { optimum } = this.reach({
      scales,
      variables: [],
      rows: [],
      cost: scales.map((_, q) => Number(q === p)),
    });
    return { value: values[p], ...this.proved(optimum, scales[p].unit, [p]) };
  }

  /** `goal` is the compromise's. The model's own plan stands for its optimum, unless that must be found anew. */
  compromise(goal: Goal): Figures {
    const { formulation } = this;
    const { compromise, outcome } = this.solved;
    const proof = compromise.outcome.continuous?.proof;
    const all = [...goal.scales.keys()];
    if (!proof || goal !== compromise.goal || formulation.sideRows.length > 0) {
      const { optimum, cost } = this.reach(goal);
      return { value: -cost, ...this.proved(optimum, -1, all) };
    }
    const degrees = compromise.goal.degrees.map((degree) => outcome[degree] ?? 0);
    const optimum = optimumOf(formulation, goal, flowsOf(formulation, outcome.shipments), degrees, proof);
    return { value: outcome.score, ...this.proved(optimum, -1, all) };
  }

  private reach(goal: Goal): { optimum: Optimum; cost: number } {
    const { formulation } = this;
    const found = reached(this.planner.reach(goal));
    const { unknowns, proof, cost } = found.continuous!;
    const flows = flowsOf(formulation, found.plan.shipments);
    return { optimum: optimumOf(formulation, goal, flows, unknowns.slice(goal.scales.length), proof), cost };
  }

  /** Prices where more than one set of multipliers may prove the optimum. */
  private proved(optimum: Optimum, factor: number, objectives: number[]): Omit<Figures, "value"> {
    const { residual, weights, goal } = optimum;
    const searched = residual.sums.length <= MOST_BINDING;
    this.exact &&= searched;
    const multipliers = new Multipliers(this.engine.glpk, optimum);
    const unique = searched && multipliers.areUnique();
    const dearest: RouteCost = (from, to, besides) => {
      this.onProgress(Math.min(from, to) / residual.root);
      return multipliers.dearestRoute(from, to, besides);
    };
    const worth = objectives.map((p): [number, number] => [
      p,
      Math.abs(weights[p] * goal.scales[p].unit) > 1e-10 ? Math.abs(weights[p]) : 0,
    ]);
    const figures = this.figures(residual, weights, factor, worth, searched && !unique ? dearest : undefined);
    return { ...figures, exactMargins: figures.exactMargins && unique };
  }

  /** `worth` pairs each objective whose margins are wanted with what a unit of it costs. */
  private figures(
    residual: Residual,
    weights: number[],
    factor: number,
    worth: [objective: number, weight: number][],
    dearest?: RouteCost,
  ): Omit<Figures, "value"> {
    const { formulation } = this;
    const costs = arcCosts(residual, weights);
    const routes = new Routes(residual, costs);
    const shortest: RouteCost = (from, to, besides = []) => routes.cost(from, to) + dot(weights, besides);
    const entry = routes.entryCosts(formulation.slotCount);
    return {
      ...sitePrices(formulation, residual, dearest ?? shortest, { factor, noise: 1e4 * costs.tolerance }),
      lanes: worth.map(([p, weight]) => laneMargins(formulation.model, residual, p, entry.costs, weight)),
      exactMargins: entry.exact,
    };
  }
}

/** A capacity that products share also caps each one's arc. Only its row may bind here, so that it has the price. */
function withoutImpliedCaps(formulation: Formulation): Formulation {
  const shared = formulation.sideRows.filter(({ kind, upper }) => kind === "site" && upper < Infinity);
  if (shared.length === 0) return formulation;
  const capacity = formulation.network.capacity!.slice();
  for (const { arcs, upper } of shared) for (const arc of arcs) capacity[arc] = 2 * upper;
  return { ...formulation, network: { ...formulation.network, capacity } };
}

/** The price of a side row's minimum can make a loop gain without end. A cap that no plan needs prevents that. */
function withLoopsCapped(formulation: Formulation): Formulation {
  const { network, sideRows } = formulation;
  if (!sideRows.some(({ lower }) => lower > 0) || !hasLoop(formulation)) return formulation;
  const capacity = network.capacity ?? new Float64Array(network.arcCount).fill(Infinity);
  const amounts = [
    network.balance,
    network.lower ?? [],
    capacity,
    sideRows.flatMap(({ lower, upper }) => [lower, upper]),
  ];
  const enough = amounts
    .flatMap((own) => Array.from(own))
    .reduce((sum, amount) => sum + (amount > 0 && amount < Infinity ? 2 * amount : 0), 1);
  return { ...formulation, network: { ...network, capacity: capacity.map((own) => Math.min(own, enough)) } };
}
