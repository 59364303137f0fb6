import type { AnyModel } from "../model/linear-model";
import { InputError } from "../model/notice";
import type { Outcome, Restriction, Solution } from "../model/result";
import { totalOn } from "../solver/basic-solutions";
import type { Plan } from "../solver/plan";
import type { Budget } from "./budget";

/** A total this near its bound is at it. */
const TIGHT = 1e-7;
/** Each cost takes a solve of its own. They are left out where that would come to more lanes than this. */
const MOST_LANES = 150_000;

/** The model's limits and then its rules, each with the model that lacks it. */
function listOf(
  model: AnyModel,
  { shipments, values }: Plan,
): { own: Omit<Restriction, "binds">; without: AnyModel }[] {
  const limits = model.objectives.flatMap(({ name, sense, limit }, p) => {
    if (limit === undefined) return [];
    const objectives = model.objectives.map((own, q) => (q === p ? { ...own, limit: undefined } : own));
    return {
      own: {
        kind: "limit" as const,
        name,
        value: values[p],
        [sense === "max" ? "atLeast" : "atMost"]: limit,
      },
      without: { ...model, objectives } as AnyModel,
    };
  });
  if (model.kind === "linear") return limits;
  const rules = model.rules.map((rule) => ({
    own: {
      kind: "rule" as const,
      name: rule.name,
      value: totalOn(rule.slots, { arcs: shipments.lanes, amounts: shipments.amounts }),
      ...(rule.atLeast > -Infinity && { atLeast: rule.atLeast }),
      ...(rule.atMost < Infinity && { atMost: rule.atMost }),
    },
    without: { ...model, rules: model.rules.filter((other) => other !== rule) },
  }));
  return [...limits, ...rules];
}

/** How far the value lies inside its bounds, as a share of them. */
function room({ value, atLeast = -Infinity, atMost = Infinity }: Omit<Restriction, "binds">): number {
  return Math.min(atLeast === 0 ? Infinity : value - atLeast, atMost - value) / (Math.abs(value) || 1);
}

export function restrictionsAt(model: AnyModel, plan: Plan): Restriction[] {
  return listOf(model, plan).map(({ own }) => ({ ...own, binds: room(own) <= TIGHT }));
}

function planIn({ shipments, objectives }: Solution): Plan {
  return { shipments, values: objectives.map(({ value }) => value) };
}

/**
 * The solution with what each limit and rule costs, by a solve without it. A search has a `budget`, and there a
 * limit may bind although no plan meets it exactly, so each is tried while time is left.
 */
export function costRestrictions(
  model: AnyModel,
  solution: Solution,
  solve: (model: AnyModel) => Outcome,
  budget: Budget | null,
): Solution {
  const { restrictions } = solution;
  if (!restrictions) return solution;
  const size = model.kind === "linear" ? model.variables.length : model.objectives[0].coefficients.length;
  const tried = restrictions.filter(({ binds }) => binds || budget);
  if (size * tried.length > MOST_LANES) return solution;
  const plan = planIn(solution);
  const costed = listOf(model, plan).map(({ without }, r): Restriction => {
    const own = restrictions[r];
    const timeLimit = budget?.seconds(1 / (restrictions.length - r)) ?? model.options.timeLimit;
    if (!tried.includes(own) || timeLimit < 0.05) return own;
    const free = unlessEndless(() => solve({ ...without, options: { ...model.options, timeLimit } }));
    if (free?.status !== "optimal") return own;
    const binds = own.binds || room(listOf(model, planIn(free))[r].own) < -TIGHT;
    const costs = free.objectives.map(({ value }, p) =>
      Math.abs(plan.values[p] - value) > 1e-9 * Math.abs(value) ? plan.values[p] - value : 0,
    );
    return binds ? { ...own, binds, costs } : own;
  });
  return { ...solution, restrictions: costed };
}

/** Without a rule an objective may gain without end, or pass a best value that the user set. */
function unlessEndless(solve: () => Outcome): Outcome | null {
  try {
    return solve();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
