import type { Model } from "../model/model";
import { signOf } from "../model/sense";
import { BasicSolutions, type BasicPlan, type FlowPlan } from "./basic-solutions";
import { span } from "./blend";
import { Decomposition, type Optimum, type PlanSource, type PricedPlan } from "./decomposition";
import type { Formulation } from "./formulation";
import type { Glpk } from "./glpk";
import { keeping, type Goal, type Scale } from "./goal";
import type { MasterSolution } from "./master";
import { dot, mixFlows, planOf, type Plan } from "./plan";
import type { Continuous, GoalOptions, GoalOutcome, Planner, Reached, Unreachable } from "./planning";
import { zeroPotentials } from "./potentials";
import { recombine } from "./recombine";
import { SideRows } from "./side-rows";
import { SolverError } from "./solver-error";
import { OVERSTATEMENT } from "./tolerances";
import { WholeUnitSearch } from "./whole-units";

/** A plan as one goal sees it: with the values that the goal speaks of. */
interface Column extends Plan {
  full: FlowPlan;
}

type Solved = Optimum & { continuous: Continuous };

/** A change of the data seldom moves a weight by more than this share. */
const ASIDE = 0.1;
const NO_PLAN: Unreachable = { status: "unreachable", proved: true };

/**
 * Plans a network that has no yes/no decisions: the network simplex for a weighted sum, and around it a
 * decomposition for goals and side rows. Whole units and side rows together are beyond it.
 */
export class NetworkPlanner implements Planner {
  readonly model: Model;
  private readonly basics: BasicSolutions;
  private readonly sideRows: SideRows;
  /** The objectives' weights at the optimum of this planner's first goal. */
  private lead?: number[];
  /** The same of the model that this one is a change of. Its own are likely to be close. */
  private readonly guess?: number[];

  /** `warm` is the planner of a related model. */
  constructor(
    private readonly glpk: Glpk,
    readonly formulation: Formulation,
    warm?: Planner,
  ) {
    this.model = formulation.model;
    this.basics = new BasicSolutions(formulation, warm instanceof NetworkPlanner ? warm.basics : undefined);
    this.sideRows = new SideRows(formulation);
    if (warm instanceof NetworkPlanner && this.basics.changed && !this.basics.hasFewArcs())
      this.guess = warm.lead;
  }

  fork(): NetworkPlanner {
    return new NetworkPlanner(this.glpk, this.formulation, this);
  }

  best(stages: number[][]): (Reached & Pick<PricedPlan, "prices">) | Unreachable {
    const free = this.basics.cheapest(stages.map((weights) => this.padded(weights)));
    if (!free) return NO_PLAN;
    const reached = (plan: Plan, { prices }: PricedPlan): Reached & Pick<PricedPlan, "prices"> => {
      const cost = dot(stages[0], plan.values);
      return { status: "reached", plan, cost, bound: cost, complete: true, prices };
    };
    if (this.sideRows.broken(free.values).length === 0)
      return reached(planOf(this.formulation, free.flows), free);

    this.sideRows.hold(free.values);
    const scales = this.scalesAt(free);
    const [first, ...later] = stages.map((weights) => {
      const cost = scales.map(({ unit }, p) => weights[p] * unit);
      // A power of two, so that scaling the potentials back loses none of their digits.
      const size = 2 ** Math.round(Math.log2(Math.max(...cost.map(Math.abs)) || 1));
      return { cost: cost.map((factor) => factor / size), size };
    });
    const goal: Goal = { scales, variables: [], rows: [], cost: first.cost };
    const minimise = this.minimiser();
    const optimum = minimise(goal);
    if (!optimum) return NO_PLAN;
    const final = breakTies(
      minimise,
      goal,
      optimum,
      later.map(({ cost }) => cost),
    );
    const { plan } = optimum.continuous.proof;
    const { coarse, fine, rows } = plan.prices;
    const prices = {
      coarse: coarse.map((potential) => potential * first.size),
      fine: fine.map((potential) => potential * first.size),
      rows: rows?.map((row) => ({ ...row, weight: row.weight * first.size })),
    };
    return reached(this.planOf(final.mix), { ...plan, prices });
  }

  reach(goal: Goal, options: GoalOptions = {}): GoalOutcome {
    const { model, glpk, formulation } = this;
    const { seconds = model.options.timeLimit, onProgress } = options;
    const tieBreak = options.tieBreak?.some((cost) => cost !== 0) ? options.tieBreak : undefined;
    const start = performance.now();
    this.seed(goal.scales);
    const minimise = this.minimiser((gap) => {
      // The gap falls by about as many digits in each round.
      const digits = Math.min(Math.max(-Math.log10(Math.max(gap, 1e-10)), 0), 10);
      onProgress?.(digits / (model.options.wholeUnits ? 100 : 10));
    });
    const optimum = minimise(goal);
    if (!optimum) return NO_PLAN;
    const { mix, proof, continuous } = optimum;
    this.lead ??= continuous.proof.weights;

    if (model.options.wholeUnits) {
      const onStep = (): void => onProgress?.(Math.min(1, (performance.now() - start) / (seconds * 1000)));
      const basics = mix.plans.map((plan) => (plan as Column).full);
      const relaxed = {
        proof,
        basic: (proof.plan as PricedPlan & Column).full.flows,
        mixed: mixFlows(
          basics.map(({ flows }) => flows),
          mix.shares,
        ),
      };
      const search = new WholeUnitSearch(glpk, formulation, goal, relaxed, onStep);
      const starts = [...basics, ...this.basics.known].map(({ flows }) => planOf(formulation, flows));
      const { best, bound, complete } = search.run(starts, tieBreak, start + seconds * 1000);
      if (!best) return { status: "unreachable", proved: complete, continuous };
      return { status: "reached", plan: best.plans[0], cost: best.cost, bound, complete, continuous };
    }
    const plan = this.planOf(breakTies(minimise, goal, optimum, tieBreak ? [tieBreak] : []).mix);
    return { status: "reached", plan, cost: mix.cost, bound: proof.bound, complete: true, continuous };
  }

  /** Minimises goals over the same scales, one after another, within the side rows. Null where none is met. */
  private minimiser(onGap: (gap: number) => void = () => {}): (goal: Goal) => Solved | null {
    let decomposition: Decomposition | undefined;
    return (own) => {
      for (;;) {
        const { goal, places, rowPrices } = this.sideRows.widen(own);
        decomposition ??= new Decomposition(this.glpk, this.source(places), onGap);
        const optimum = decomposition.minimise(goal);
        if (!optimum) return null;
        const { mix, proof } = optimum;
        const values = this.padded([]).map((_, k) =>
          dot(
            mix.shares,
            mix.plans.map((plan) => (plan as Column).full.values[k]),
          ),
        );
        if (this.sideRows.hold(values)) {
          decomposition = undefined;
          continue;
        }
        const count = own.scales.length;
        const prices = { ...proof.plan.prices, rows: rowPrices(proof.multipliers) };
        const continuous: Continuous = {
          cost: mix.cost,
          unknowns: [...mix.unknowns.slice(0, count), ...mix.unknowns.slice(places.length)],
          proof: {
            bound: proof.bound,
            multipliers: proof.multipliers.slice(0, own.rows.length),
            weights: proof.weights.slice(0, count),
            plan: { ...planOf(this.formulation, (proof.plan as PricedPlan & Column).full.flows), prices },
          },
        };
        return { mix, proof, continuous };
      }
    };
  }

  private source(places: number[]): PlanSource {
    const column = (full: FlowPlan): Column => ({
      full,
      values: places.map((place) => full.values[place]),
      shipments: full.shipments,
    });
    const spread = (weights: number[]): number[] => {
      const all = this.padded([]);
      places.forEach((place, k) => (all[place] = weights[k]));
      return all;
    };
    const recombined = (goal: Goal, plans: Plan[]): MasterSolution | null => {
      const rate = (p: number, arc: number): number => this.basics.rate(places[p], arc);
      const flows = plans.map((plan) => (plan as Column).full.flows);
      const found = recombine(this.glpk, this.formulation.network, rate, goal, flows, plans[0].values);
      if (!found) return null;
      const { unknowns, multipliers } = found;
      const plan = column(this.basics.planOf(found.flows));
      return { cost: dot(goal.cost, unknowns), unknowns, multipliers, plans: [plan], shares: [1] };
    };
    return {
      // A master with the objectives alone is quick as it is.
      recombine: places.length > this.model.objectives.length ? recombined : undefined,
      known: () => this.basics.known.map(column),
      cheap: (weights) => {
        const plan = this.basics.cheap(spread(weights));
        return plan && column(plan);
      },
      cheapest: (weights) => {
        const plan = this.price(spread(weights));
        return { ...column(plan), prices: plan.prices };
      },
    };
  }

  private planOf({ plans, shares }: MasterSolution): Plan {
    return planOf(
      this.formulation,
      mixFlows(
        plans.map((plan) => (plan as Column).full.flows),
        shares,
      ),
    );
  }

  /** The objectives' own optima seldom mix to a plan that meets a goal's rows. One that balances them nearly does. */
  private seed(scales: Scale[]): void {
    const { known } = this.basics;
    if (this.guess && !this.lead) this.surround(this.guess);
    if (known.length === 0) this.price(this.padded(this.model.objectives.map(signOf)));
    if (known.length > 1 && known.length <= scales.length)
      this.price(this.padded(scales.map(({ unit }) => 1 / unit)));
  }

  /** Finds the cheapest plans at these weights and a little towards each objective, which the optimum may mix. */
  private surround(weights: number[]): void {
    this.price(this.padded(weights));
    weights.forEach((weight, p) => {
      if (weight !== 0)
        this.basics.cheap(this.padded(weights.map((own, q) => (q === p ? (1 + ASIDE) * own : own))));
    });
  }

  private price(weights: number[]): BasicPlan & PricedPlan {
    if (weights.every((weight) => weight === 0) && this.basics.known.length > 0)
      return { ...this.basics.known[0], prices: zeroPotentials(this.formulation.network.nodeCount + 1) };
    const plan = this.basics.cheapest([weights]);
    if (!plan) throw new SolverError("A goal was set for a model that has no plan.");
    return plan;
  }

  /** Each objective from its value in this plan, in units of what it adds and takes, or a fuller plan would. */
  private scalesAt({ flows: { arcs, amounts }, values }: BasicPlan): Scale[] {
    const { network, costs } = this.formulation;
    const total = (sign: number): number =>
      network.balance.reduce((sum, own) => sum + Math.max(sign * own, 0), 0);
    const volume = Math.min(total(1), total(-1)) || total(1);
    return costs.map((cost, p) => {
      const turnover = amounts.reduce((sum, amount, k) => sum + amount * Math.abs(cost[arcs[k]]), 0);
      const unit = Math.max(turnover, span(cost)[0] * volume) || 1;
      return { origin: values[p], unit: signOf(this.model.objectives[p]) * unit };
    });
  }

  /** With no weight on the side rows' totals. */
  private padded(weights: number[]): number[] {
    return Array.from({ length: this.sideRows.valueCount }, (_, k) => weights[k] ?? 0);
  }
}

/** Minimises each further cost in turn among the optima of those before it. */
function breakTies(
  minimise: (goal: Goal) => Solved | null,
  goal: Goal,
  optimum: Solved,
  costs: number[][],
): Solved {
  for (const cost of costs) {
    let kept = keeping(goal, optimum.mix.cost, cost);
    const next = minimise(kept) ?? minimise((kept = keeping(goal, optimum.mix.cost + OVERSTATEMENT, cost)));
    if (!next) throw new SolverError("The second phase lost the optimum of the first.");
    [goal, optimum] = [kept, next];
  }
  return optimum;
}
