import type { AnyModel } from "../model/linear-model";
import type { Model } from "../model/model";
import type { OnProgress } from "../model/progress";
import type { Infeasible, Outcome, Solution } from "../model/result";
import { signOf } from "../model/sense";
import { sharesShortage } from "../model/site-use";
import { loadSolvers, plannerFor } from "../solver/choose-planner";
import { formulate } from "../solver/formulate";
import type { Formulation } from "../solver/formulation";
import type { Glpk } from "../solver/glpk";
import { scaled } from "../solver/goal";
import { NetworkPlanner } from "../solver/network-planner";
import type { Planner, Reached, Unreachable } from "../solver/planning";
import { objectiveBounds, type Bounds } from "./bounds";
import { Budget } from "./budget";
import { checkSolution } from "./check";
import { chooseAmong, findCompromise, type Compromise } from "./compromise";
import { describe, infeasible } from "./describe";
import { explainFractions, explainNoPlan, explainWorst } from "./infeasibility";
import { payoffRows } from "./payoff";
import { costRestrictions } from "./restrictions";
import { settleShortage, type Settlement } from "./shortage";
import { Watch } from "./watch";

export { keptOutcome } from "./describe";

/** A solve with its workings. `payoff` and `bounds` are null only when the model has no plan at all. */
export type Workings =
  | { outcome: Solution; payoff: Reached[]; bounds: Bounds[]; compromise: Compromise }
  | { outcome: Infeasible; payoff: Reached[] | null; bounds: Bounds[] | null; compromise: null };

/** What is fixed before the payoff table. */
interface Ground {
  settlement: Settlement | Unreachable;
  formulation: Formulation | null;
  planner: Planner;
}

/** An engine with the solvers loaded that its model needs. */
export async function openEngine<M extends AnyModel>(model: M, onProgress?: OnProgress): Promise<Engine<M>> {
  return new Engine(await loadSolvers(model), model, onProgress);
}

/** Solves one model, and keeps what it has learnt for the analyses. */
export class Engine<M extends AnyModel = Model> {
  private ground?: Ground;
  private solved?: Workings;
  private costed?: Outcome;
  private budget?: Budget;

  constructor(
    readonly glpk: Glpk,
    readonly model: M,
    private readonly onProgress?: OnProgress,
    private readonly origin?: Engine<AnyModel>,
  ) {}

  /**
   * The checked compromise, with what its limits and rules cost.
   * Throws InputError when a best value set by the user is worse than the worst, or a gain has no end.
   */
  solve(): Outcome {
    const { outcome } = this.workings();
    if (outcome.status === "infeasible" || this.origin) return outcome;
    const solve = (model: AnyModel): Outcome => this.variant(model).solve();
    const budget = this.planner instanceof NetworkPlanner ? null : this.budget!;
    return (this.costed ??= costRestrictions(this.model, outcome, solve, budget));
  }

  workings(): Workings {
    return (this.solved ??= this.work());
  }

  /** For further searches. The solve comes first, so that they cannot change which of equal plans it gives. */
  get planner(): Planner {
    this.workings();
    return this.ground!.planner;
  }

  /** With any shortage settled; null for a linear model. */
  get formulation(): Formulation | null {
    this.workings();
    return this.ground!.formulation;
  }

  /** An engine for a changed model, which starts from what this one knows. */
  variant<V extends AnyModel>(model: V, onProgress?: OnProgress): Engine<V> {
    return new Engine(this.glpk, model, onProgress, this);
  }

  private prepare(budget: Budget): Ground {
    const { glpk, origin } = this;
    const model: AnyModel = this.model;
    if (model.kind === "linear")
      return {
        settlement: { status: "settled", complete: true },
        formulation: null,
        planner: plannerFor(glpk, model),
      };
    const warm = origin?.planner;
    const inherited =
      sharesShortage(model) && this.hasOriginsPlans() ? origin?.ground?.settlement : undefined;
    const settlement = inherited ?? settleShortage(glpk, model, budget);
    const formulation = formulate(model, settlement.status === "settled" ? settlement.allowance : undefined);
    return { settlement, formulation, planner: plannerFor(glpk, formulation, warm) };
  }

  private work(): Workings {
    const { glpk, model } = this;
    const budget = (this.budget = new Budget(model.options.timeLimit));
    const { settlement, formulation, planner } = (this.ground = this.prepare(budget));
    const watch = new Watch(model, this.onProgress);
    const noPlan = (why: Pick<Infeasible, "reason" | "shortage">): Workings => ({
      outcome: { ...infeasible(model, why.reason), ...why },
      ...{ payoff: null, bounds: null, compromise: null },
    });
    const fractions = formulation && explainFractions(formulation);
    if (fractions) return noPlan({ reason: fractions });
    if (settlement.status === "unreachable") return noPlan(explainNoPlan(glpk, model, settlement.proved));
    const inherited = this.hasOriginsPlans() ? this.origin?.workings().payoff : null;
    const payoff = inherited ?? payoffRows(planner, budget, (rows) => watch.row(rows));
    if ("status" in payoff) return noPlan(explainNoPlan(glpk, model, payoff.proved));

    const plans = payoff.map(({ plan }) => plan);
    const proved = payoff.every(({ complete }) => complete);
    const bounds = objectiveBounds(model, plans, proved);
    const alone = plans.length === 1 && !(planner instanceof NetworkPlanner);
    let compromise = alone
      ? chooseAmong(model, bounds, plans, proved)
      : findCompromise(planner, bounds, budget, watch.compromise(payoff));
    if (compromise.status === "unreachable" && !compromise.proved)
      compromise = chooseAmong(model, bounds, plans, false);
    if (compromise.status === "unreachable")
      return {
        outcome: infeasible(model, explainWorst(model, compromise.proved)),
        payoff,
        bounds,
        compromise: null,
      };

    watch.report("Checking the plan", 0.95);
    const outcome = describe(model, payoff, bounds, compromise, settlement.complete);
    const proof = compromise.outcome.continuous?.proof;
    const { conditions } = compromise.goal;
    const dual = proof && { conditions, multipliers: proof.multipliers, prices: proof.plan.prices };
    checkSolution(model, outcome, { payoff, layout: formulation ?? undefined, dual });
    if (model.kind === "linear")
      outcome.constraintPrices = constraintPrices(planner, payoff[0], bounds, compromise, budget);
    return { outcome, payoff, bounds, compromise };
  }

  /** The plans and their values do not depend on the method, nor on weights, s, t, best and worst. */
  private hasOriginsPlans(): boolean {
    if (!this.origin) return false;
    const [own, before] = [this.model, this.origin.model].map(dataOf);
    return own.length === before.length && own.every((part, k) => part === before[k]);
  }
}

function dataOf(model: AnyModel): unknown[] {
  const { supply, demand, wholeUnits, minOpen, maxOpen } = model.options;
  const shared = [
    supply,
    demand,
    wholeUnits,
    minOpen,
    maxOpen,
    ...model.objectives.flatMap(({ sense, limit }) => [sense, limit]),
  ];
  if (model.kind === "linear")
    return [...shared, model.variables, model.constraints, ...model.objectives.map(({ form }) => form)];
  const values = model.objectives.flatMap((own) => [
    own.coefficients,
    own.siteValues,
    own.shortage,
    own.siteFixed,
    own.laneFixed,
  ]);
  return [...shared, ...Object.values(model.sites), ...Object.values(model.lanes), model.rules, ...values];
}

/** What a unit more of each constraint's right side adds to the first objective, while the others get no worse. */
function constraintPrices(
  planner: Planner,
  first: Reached,
  bounds: Bounds[],
  { outcome }: Compromise,
  budget: Budget,
): number[] | undefined {
  if (bounds.length === 1) return first.duals?.map((dual) => dual * signOf(planner.model.objectives[0]) || 0);
  const scales = bounds.map(({ scale }) => scale);
  const only = (p: number): number[] => scales.map((_, q) => Number(q === p));
  const rows = scaled(scales, outcome.plan.values).map((x, p) => ({ terms: only(p), atMost: x + 1e-9 }));
  const found = planner.reach(
    { scales, variables: [], cost: only(0), rows: rows.slice(1) },
    { seconds: budget.seconds() },
  );
  return found.status === "reached" ? found.duals?.map((dual) => dual * scales[0].unit || 0) : undefined;
}
