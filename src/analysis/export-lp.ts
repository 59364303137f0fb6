import { METHODS } from "../methods/compromise";
import type { Engine } from "../methods/engine";
import { methodGoal, type MethodGoal } from "../methods/method";
import type { AnyModel } from "../model/linear-model";
import { signOf } from "../model/sense";
import { goalProgram } from "../solver/goal";
import type { Row, Term } from "../solver/linear-program";
import { legend, namedLinear, namedNetwork, numbered } from "./lp-names";
import { LP_CREDIT, lpText } from "./lp-text";

/** The whole model as a CPLEX LP file, with the bounds and the relaxation that the solve used: its optimum is the score. */
export function exportLp(engine: Engine<AnyModel>): string {
  const { model } = engine;
  const { goal, about } = exportedGoal(engine);
  const { program, names } = model.kind === "linear" ? namedLinear(model) : namedNetwork(engine.formulation!);
  const own = goalProgram(goal, 1);
  const shifted = (terms: Term[], sign = 1): Term[] =>
    terms.map(([column, factor]) => [own.columns.length + column, sign * factor]);
  // Each row keeps its objective's own figures, which a reader can then find in the file.
  const valueRows = goal.scales.map(({ origin, unit }, p): Row => {
    const { constant, terms } = program.objectives[p];
    return { terms: [[p, unit], ...shifted(terms, -1)], lower: constant - origin, upper: constant - origin };
  });
  const count = model.objectives.length;
  return lpText(
    {
      columns: [...own.columns, ...program.columns],
      rows: [
        ...own.rows,
        ...valueRows,
        ...program.rows.map((row) => ({ ...row, terms: shifted(row.terms) })),
      ],
    },
    {
      columns: [...numbered("x", count), ...goal.degrees, ...names.columns],
      rows: [
        ...goal.conditions.map((row) =>
          "objective" in row
            ? `${row.kind}${row.objective + 1}`
            : `alpha_${row.kind === "beta" ? "beta" : "gamma"}`,
        ),
        ...numbered("value", count),
        ...names.rows,
      ],
      comments: [
        LP_CREDIT,
        ...about,
        names.comments[0],
        ...legend(
          "Objective",
          model.objectives.map(({ name, sense }) => `${name} (${sense})`),
        ),
        ...names.comments.slice(1),
      ],
    },
  );
}

function exportedGoal(engine: Engine<AnyModel>): { goal: MethodGoal; about: string[] } {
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

function firstObjectiveGoal({ objectives }: AnyModel): MethodGoal {
  return {
    scales: objectives.map(() => ({ origin: 0, unit: 1 })),
    variables: [],
    cost: objectives.map((objective, p) => (p === 0 ? signOf(objective) : 0)),
    rows: [],
    degrees: [],
    conditions: [],
  };
}
