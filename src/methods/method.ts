import type { Relaxation } from "../model/result";
import type { Goal, GoalRow } from "../solver/goal";
import type { Bounds } from "./bounds";
import { membership } from "./membership";

type Degree = "alpha" | "beta" | "gamma";

/** A row of a method's model, by what it says. */
export type Condition =
  | { kind: "truth" | "indeterminacy" | "falsity" | "hold"; objective: number }
  /** α ≥ β, and α ≥ γ. */
  | { kind: "beta" | "order" };

/** A compromise method: what it maximises, and which rows bind each objective's x to the degrees. */
export interface MethodDefinition {
  score: Partial<Record<Degree, number>>;
  memberships: ("truth" | "indeterminacy" | "falsity")[];
  orderings: ("beta" | "order")[];
  /** What to give up, in turn, when the rows cannot be met. */
  relaxations: Relaxation[][];
}

export interface MethodGoal extends Goal {
  /** The goal's own variables. */
  degrees: Degree[];
  /** What each row says. */
  conditions: Condition[];
}

/** α, β and γ of a plan, which count each objective by its weight; null where the method lacks one. */
export function degreesAt(
  { score }: MethodDefinition,
  bounds: Bounds[],
  values: number[],
): { alpha: number; beta: number | null; gamma: number | null } {
  const all = bounds.map(({ best, worst, s, t, held, weight }, p) =>
    membership(
      weight === 1 ? values[p] : best + weight * (values[p] - best),
      best,
      held ? best : worst,
      s,
      t,
    ),
  );
  return {
    alpha: Math.min(...all.map(({ truth }) => truth)),
    beta: score.beta ? Math.min(...all.map(({ indeterminacy }) => indeterminacy)) : null,
    gamma: score.gamma ? Math.max(...all.map(({ falsity }) => falsity)) : null,
  };
}

/** The method's model over the objectives' values. Its cost is the score, negated. */
export function methodGoal(method: MethodDefinition, bounds: Bounds[], relaxed: Relaxation[]): MethodGoal {
  const degrees = Object.keys(method.score) as Degree[];
  const kept = ({ kind }: Condition): boolean => !relaxed.some((dropped) => dropped === kind);
  const conditions = [
    ...bounds.flatMap(({ held }, objective): Condition[] =>
      held ? [{ kind: "hold", objective }] : method.memberships.map((kind) => ({ kind, objective })),
    ),
    ...method.orderings.map((kind) => ({ kind })),
  ].filter(kept);
  const terms = (objective: number, factors: MethodDefinition["score"]): number[] => [
    ...bounds.map(({ held, weight }, p) => (p !== objective ? 0 : held ? 1 : weight)),
    ...degrees.map((degree) => factors[degree] ?? 0),
  ];
  const row = (condition: Condition): GoalRow => {
    if (!("objective" in condition)) {
      return {
        terms: terms(-1, { alpha: -1, [condition.kind === "beta" ? "beta" : "gamma"]: 1 }),
        atMost: 0,
      };
    }
    const { objective } = condition;
    const { s, t, worst, scale } = bounds[objective];
    switch (condition.kind) {
      case "truth":
        return { terms: terms(objective, { alpha: 1 }), atMost: 1 };
      case "indeterminacy":
        return { terms: terms(objective, { beta: s }), atMost: s };
      case "falsity":
        return { terms: terms(objective, { gamma: t - 1 }), atMost: t };
      case "hold":
        return { terms: terms(objective, {}), atMost: (worst - scale.origin) / scale.unit };
    }
  };
  return {
    scales: bounds.map(({ scale }) => scale),
    variables: degrees.map((degree) => ({
      lower: 0,
      upper: degree === "beta" && relaxed.includes("indeterminacy") ? 0 : 1,
    })),
    cost: terms(-1, method.score).map((factor) => 0 - factor),
    rows: conditions.map(row),
    degrees,
    conditions,
  };
}
