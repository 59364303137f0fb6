import type { Model } from "../model/model";
import type { OnProgress } from "../model/progress";
import type { Infeasible, Outcome, Solution } from "../model/result";
import type { PricedPlan } from "../solver/decomposition";
import type { Glpk } from "../solver/glpk";
import { Planner } from "../solver/planner";
import { judge, objectiveBounds, type Bounds } from "./bounds";
import { checkSolution } from "./check";
import { findCompromise, METHODS, type Compromise } from "./compromise";
import { explainFractions, explainShortfall, explainWorst } from "./infeasibility";
import { solutionNotices } from "./notices";
import { payoffPlans } from "./payoff";

/** A solve with its workings. `payoff` and `bounds` are null only when the model has no plan at all. */
export type Workings =
  | { outcome: Solution; payoff: PricedPlan[]; bounds: Bounds[]; compromise: Compromise }
  | { outcome: Infeasible; payoff: PricedPlan[] | null; bounds: Bounds[] | null; compromise: null };

/** The share of the progress bar that the payoff table takes. */
const PAYOFF_SHARE = { continuous: 0.4, whole: 0.05 };

/** Solves one model, and keeps what it has learnt for the analyses. */
export class Engine {
  private readonly search: Planner;
  private solved?: Workings;

  constructor(
    readonly glpk: Glpk,
    readonly model: Model,
    private readonly onProgress?: OnProgress,
    private readonly origin?: Engine,
  ) {
    this.search = new Planner(glpk, model, origin?.planner);
  }

  /** The checked compromise. Throws InputError when a best value set by the user is worse than the worst. */
  solve(): Outcome {
    return this.workings().outcome;
  }

  workings(): Workings {
    return (this.solved ??= this.work());
  }

  /** For further searches. The solve comes first, so that they cannot change which of equal plans it gives. */
  get planner(): Planner {
    this.workings();
    return this.search;
  }

  /** An engine for a changed model with the same open lanes, which starts from what this one knows. */
  variant(model: Model, onProgress?: OnProgress): Engine {
    return new Engine(this.glpk, model, onProgress, this);
  }

  private work(): Workings {
    const { model, search } = this;
    const infeasible = (reason: string): Infeasible => ({
      status: "infeasible",
      reason,
      notices: model.notices,
    });
    let reached = 0;
    const report = (step: string, done: number): void => {
      reached = Math.max(reached, done);
      this.onProgress?.({ step, done: reached });
    };
    const share = PAYOFF_SHARE[model.options.wholeUnits ? "whole" : "continuous"];
    const onRow = (p: number): void =>
      report(`Finding the best plan for ${model.objectives[p].name}`, (share * p) / model.objectives.length);

    const fractions = explainFractions(model, search.network);
    const payoff = fractions ? null : (this.inheritedPayoff() ?? payoffPlans(search, onRow));
    if (!payoff) {
      const outcome = infeasible(fractions ?? explainShortfall(model, search.network));
      return { outcome, payoff, bounds: null, compromise: null };
    }
    const bounds = objectiveBounds(model, payoff);
    const step = model.options.wholeUnits ? "Searching plans in whole units" : "Balancing the objectives";
    const compromise = findCompromise(search, bounds, (done) => report(step, share + (0.95 - share) * done));
    if (compromise.status === "unreachable") {
      return {
        outcome: infeasible(explainWorst(model, compromise.proved)),
        payoff,
        bounds,
        compromise: null,
      };
    }
    report("Checking the plan", 0.95);
    const outcome = describe(model, payoff, bounds, compromise);
    const { goal, outcome: found } = compromise;
    const { multipliers, plan } = found.continuous.proof;
    checkSolution(model, outcome, { payoff, conditions: goal.conditions, multipliers, prices: plan.prices });
    return { outcome, payoff, bounds, compromise };
  }

  /** The payoff table does not depend on the method, nor on s, t, best and worst. */
  private inheritedPayoff(): PricedPlan[] | null {
    const { model, origin } = this;
    if (!origin) return null;
    const data = ({ supply, demand, lanes, options, objectives }: Model): unknown[] => [
      objectives.length,
      ...[supply.crisp, demand.crisp, lanes, options.supply, options.demand, options.wholeUnits],
      ...objectives.flatMap(({ coefficients, sense }) => [coefficients, sense]),
    ];
    const before = data(origin.model);
    return data(model).every((part, k) => part === before[k]) ? origin.workings().payoff : null;
  }
}

/** A gap this small is rounding. */
const CLOSED = 1e-8;

function describe(model: Model, payoff: PricedPlan[], bounds: Bounds[], compromise: Compromise): Solution {
  const { plan, bound } = compromise.outcome;
  const objectives = judge(model, bounds, plan.values);
  const counts = METHODS[model.options.method].score;
  const alpha = Math.min(...objectives.map(({ truth }) => truth));
  const beta = counts.beta ? Math.min(...objectives.map(({ indeterminacy }) => indeterminacy)) : null;
  const gamma = counts.gamma ? Math.max(...objectives.map(({ falsity }) => falsity)) : null;
  const score = alpha + (beta ?? 0) - (gamma ?? 0);
  const gap = -bound - score > CLOSED ? -bound - score : 0;
  const solution: Solution = {
    status: model.options.wholeUnits && gap > 0 ? "feasible" : "optimal",
    score,
    gap,
    payoff: payoff.map(({ values }) => values),
    objectives,
    alpha,
    beta,
    gamma,
    relaxed: compromise.relaxed,
    shipments: plan.shipments,
    notices: [],
  };
  return {
    ...solution,
    notices: [...model.notices, ...solutionNotices(model, bounds, compromise, solution)],
  };
}
