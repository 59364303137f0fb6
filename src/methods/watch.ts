import type { AnyModel } from "../model/linear-model";
import type { Kept, OnProgress, Progress } from "../model/progress";
import { signOf } from "../model/sense";
import type { Plan } from "../solver/plan";
import type { Reached, SearchOptions } from "../solver/planning";

/** Turns what the planners tell of their searches into one progress that never goes back. */
export class Watch {
  private done = 0;
  private search?: Progress["search"];
  /** The share of the progress that the payoff table takes. */
  private readonly share: number;

  constructor(
    private readonly model: AnyModel,
    private readonly onProgress?: OnProgress,
  ) {
    this.share = model.objectives.length === 1 ? 0.9 : 0.4;
    if (model.kind === "network" && model.options.wholeUnits) this.share = 0.05;
  }

  report(step: string, done: number): void {
    this.done = Math.max(this.done, done);
    this.onProgress?.({ step, done: this.done, ...(this.search && { search: this.search }) });
  }

  /** For the row of the payoff table that follows these. */
  row(rows: Reached[]): SearchOptions {
    const { objectives } = this.model;
    const objective = objectives[rows.length];
    const step = `Finding the best plan for ${objective.name}`;
    const report = (done: number): void =>
      this.report(step, (this.share * (rows.length + done)) / objectives.length);
    report(0);
    return {
      onProgress: report,
      onPlan: (plan, cost, bound) => {
        const kept = this.kept([...rows, { plan, bound }], []);
        this.search = {
          name: objective.name,
          value: signOf(objective) * cost,
          gap: gapOf(cost, bound),
          kept,
        };
        report(0);
      },
    };
  }

  compromise(payoff: Reached[]): SearchOptions {
    const step = this.model.options.wholeUnits
      ? "Searching plans in whole units"
      : "Balancing the objectives";
    const report = (done: number): void => this.report(step, this.share + (0.95 - this.share) * done);
    return {
      onProgress: report,
      onPlan: (plan, cost, bound) => {
        this.search = {
          name: "Score",
          value: -cost,
          gap: gapOf(cost, bound),
          kept: this.kept(payoff, [plan]),
        };
        report(0);
      },
    };
  }

  private kept(rows: Pick<Reached, "plan" | "bound">[], others: Plan[]): Kept {
    return {
      plans: [...rows.map(({ plan }) => plan), ...others].map(({ shipments }) => shipments),
      bestBounds: this.model.objectives.map((objective, p) =>
        Number.isFinite(rows[p]?.bound) ? signOf(objective) * rows[p].bound : null,
      ),
    };
  }
}

function gapOf(cost: number, bound: number): number | null {
  const gap = cost <= bound ? 0 : (cost - bound) / Math.abs(cost);
  return Number.isFinite(gap) ? gap : null;
}
