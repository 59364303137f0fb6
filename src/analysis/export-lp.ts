import { METHODS } from "../methods/compromise";
import type { Engine } from "../methods/engine";
import { methodGoal, type MethodGoal } from "../methods/method";
import type { Model } from "../model/model";
import { signOf } from "../model/sense";
import { wholeModel } from "../solver/whole-model";
import { LP_CREDIT, lpText } from "./lp-text";

/**
 * The whole model as a CPLEX LP file, with the bounds and the relaxation that the solve used: its optimum is the
 * score. Every name in it is generated; the user's own stand in comments.
 */
export function exportLp(engine: Engine): string {
  const { model } = engine;
  const { goal, about } = exportedGoal(engine);
  const numbered = (names: unknown[], stem: string): string[] => names.map((_, k) => `${stem}${k + 1}`);
  const legend = (names: string[], what: string): string[] =>
    names.map((name, k) => `${what} ${k + 1}: ${name}`);
  const { source, destination } = model.lanes;
  return lpText(wholeModel(model, goal), {
    columns: [
      ...numbered(model.objectives, "x"),
      ...goal.degrees,
      ...Array.from(source, (from, lane) => `y${from + 1}_${destination[lane] + 1}`),
    ],
    rows: [
      ...goal.conditions.map((row) =>
        "objective" in row
          ? `${row.kind}${row.objective + 1}`
          : `alpha_${row.kind === "beta" ? "beta" : "gamma"}`,
      ),
      ...numbered(model.objectives, "value"),
      ...numbered(model.sources, "supply"),
      ...numbered(model.destinations, "demand"),
    ],
    comments: [
      LP_CREDIT,
      ...about,
      "yI_J is the amount that source I ships to destination J. A closed lane has none.",
      ...legend(
        model.objectives.map(({ name, sense }) => `${name} (${sense})`),
        "Objective",
      ),
      ...legend(model.sources, "Source"),
      ...legend(model.destinations, "Destination"),
    ],
  });
}

function exportedGoal(engine: Engine): { goal: MethodGoal; about: string[] } {
  const { model } = engine;
  const { outcome, bounds, compromise } = engine.workings();
  if (!bounds) {
    const about = [
      "This model has no plan, and so no payoff table. xP is the value of objective P; the first is optimised.",
    ];
    return { goal: firstObjectiveGoal(model), about };
  }
  const method = METHODS[model.options.method];
  const relaxed = compromise?.relaxed ?? method.relaxations.at(-1) ?? [];
  return {
    goal: compromise?.goal ?? methodGoal(method, bounds, relaxed),
    about: [
      `Method: ${model.options.method}. Relaxed: ${relaxed.join(", ") || "nothing"}.`,
      outcome.status === "infeasible"
        ? "No plan was found that meets the worst values."
        : `Score found: ${outcome.score}`,
      "xP is how far objective P is from its best value (0) towards its worst (1).",
      "The second phase, which chooses among plans of equal score, is not part of this file.",
    ],
  };
}

function firstObjectiveGoal({ objectives }: Model): MethodGoal {
  return {
    scales: objectives.map(() => ({ origin: 0, unit: 1 })),
    variables: [],
    cost: objectives.map((objective, p) => (p === 0 ? signOf(objective) : 0)),
    rows: [],
    degrees: [],
    conditions: [],
  };
}
