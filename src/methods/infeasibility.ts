import { hasDecisions } from "../model/decisions";
import type { AnyModel } from "../model/linear-model";
import { laneName, productCount, type Model, type Rule } from "../model/model";
import type { Infeasible } from "../model/result";
import { signOf } from "../model/sense";
import { pricesShortage } from "../model/site-use";
import { listed, quote } from "../model/wording";
import { findBottleneck } from "../solver/bottleneck";
import { generalSolver, plannerFor } from "../solver/choose-planner";
import { formulate, fractionalNodes, hasLoop } from "../solver/formulate";
import type { Formulation, RowSubject } from "../solver/formulation";
import type { Glpk } from "../solver/glpk";
import { NetworkPlanner } from "../solver/network-planner";
import type { Reached } from "../solver/planning";
import { SolverError } from "../solver/solver-error";
import { Budget } from "./budget";
import { explainBottleneck, SHARE_OUT } from "./explain-bottleneck";
import { ownWeights } from "./payoff";
import { planNotices } from "./plan-notices";
import { leastUnmet, measuring, settleShortage } from "./shortage";
import { figure, slotName } from "./wording";

type Why = Pick<Infeasible, "reason" | "shortage">;

/** Why no plan in whole units can meet an exact amount, if that is so. */
export function explainFractions(formulation: Formulation): string | null {
  const { model, network, nodes } = formulation;
  const odd = model.options.wholeUnits ? fractionalNodes(formulation) : [];
  if (odd.length === 0) return null;
  const amounts = odd.map(
    (node) => `${slotName(model, nodes.slots[node])} (${figure(Math.abs(network.balance[node]))})`,
  );
  return (
    `Whole units cannot add up to the exact amount at ${listed(amounts)}. ` +
    `Make it a whole number, choose a rule other than "exactly", or turn whole units off.`
  );
}

/** The best plan for one objective; null when there is none. */
function bestFor(glpk: Glpk, model: AnyModel, p: number, budget: Budget): Reached | null {
  const settlement = model.kind === "network" ? settleShortage(glpk, model, budget) : undefined;
  if (settlement?.status === "unreachable") return null;
  const planner = plannerFor(glpk, model.kind === "linear" ? model : formulate(model, settlement?.allowance));
  const found = planner.best([ownWeights(model, p)], { seconds: budget.seconds(0.5) });
  return found.status === "reached" ? found : null;
}

/** The value in few digits, on the side that can be met. */
function nearest(value: number, side: number): string {
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) - 6);
  return figure(side * step * Math.ceil((side * value) / step - 1e-5));
}

/** The last limit that cannot be met beside those before it. */
function explainLimits(glpk: Glpk, model: AnyModel, budget: Budget): string | null {
  const p = model.objectives.findLastIndex(({ limit }) => limit !== undefined);
  if (p < 0) return null;
  const objective = model.objectives[p];
  const objectives = model.objectives.map((own) => (own === objective ? { ...own, limit: undefined } : own));
  const rest = { ...model, objectives } as AnyModel;
  const found = bestFor(glpk, rest, p, budget);
  if (!found) return explainLimits(glpk, rest, budget);
  const others = objectives.flatMap(({ name, limit }) => (limit === undefined ? [] : quote(name)));
  const beside = others.length > 0 ? ` within the limit on ${listed(others)}` : "";
  const [side, most, cure] =
    objective.sense === "max" ? ["at least", "most", "Lower"] : ["at most", "least", "Raise"];
  return (
    `No plan keeps ${quote(objective.name)} ${side} ${figure(objective.limit!)}. The ${most} that ` +
    `${found.complete ? "can be reached" : "was found"}${beside} is ${nearest(found.plan.values[p], signOf(objective))}. ` +
    `${cure} the limit to that, or clear it.`
  );
}

/** The last rule that cannot be met beside those before it. Rules come before a shortage is settled. */
function explainRules(glpk: Glpk, model: Model, budget: Budget): string | null {
  const rule: Rule | undefined = model.rules.at(-1);
  if (!rule) return null;
  const rest = { ...model, rules: model.rules.slice(0, -1) };
  const coefficients = new Float64Array(model.objectives[0].coefficients.length);
  for (const slot of rule.slots) coefficients[slot] = 1;
  const reach = (side: number, model: Model): Reached | null => {
    const planner = plannerFor(
      glpk,
      formulate(measuring(model, { coefficients, sense: side > 0 ? "min" : "max" })),
    );
    const found = planner.best([[side]], { seconds: budget.seconds(0.5) });
    return found.status === "reached" ? found : null;
  };
  const least = reach(1, rest);
  if (!least) return explainRules(glpk, rest, budget);
  const tooMuch = least.cost > rule.atMost;
  // The rule's own bound keeps the total finite where goods could go round a loop.
  const capped = { ...rule, atLeast: -Infinity, atMost: rule.atLeast };
  const found = tooMuch ? least : (reach(-1, { ...rest, rules: [...rest.rules, capped] }) ?? least);
  const [asked, most, cure] = tooMuch
    ? [`at most ${figure(rule.atMost)}`, "least", "Raise"]
    : [`at least ${figure(rule.atLeast)}`, "most", "Lower"];
  return (
    `No plan meets the rule ${quote(rule.name)}${rule.cell ? ` (${rule.cell})` : ""}, which asks for ${asked}. The ${most} that ` +
    `${found.complete ? "can be reached" : "was found"}${rest.rules.length > 0 ? " within the rules before it" : ""} is ` +
    `${nearest(found.plan.values[0], tooMuch ? 1 : -1)}. ${cure} the rule to that, or remove it.`
  );
}

function placeName(model: Model, { kind, index }: RowSubject): string {
  return kind === "site" ? model.sites.names[index] : laneName(model, index);
}

/** Bounds that contradict each other, as rounding to whole units or closing a site can make them. */
function explainCrossed({ model, network, slotCount, nodes, sideRows }: Formulation): string | null {
  const products = productCount(model);
  const arc = network.lower?.findIndex((lower, k) => lower > (network.capacity?.[k] ?? Infinity)) ?? -1;
  const place: RowSubject | undefined =
    arc < 0
      ? sideRows.find(({ lower, upper, arcs }) => lower > (arcs.length > 0 ? upper : 0))
      : arc < slotCount
        ? { kind: "lane", index: Math.floor(arc / products) }
        : { kind: "site", index: Math.floor(nodes.slots[network.head[arc]] / products) };
  if (!place) return null;
  const end = place.kind === "lane" ? model.lanes.to[place.index] : place.index;
  if (model.sites.open?.[end] === 0)
    return `${placeName(model, place)} has a minimum, but ${model.sites.names[end]} is closed. Clear the minimum, or open the site.`;
  const whole = model.options.wholeUnits ? " in whole units" : "";
  return `${placeName(model, place)} cannot carry its minimum${whole}. Lower the minimum, or raise its capacity.`;
}

/** Each product could be delivered by itself, but not all within the capacities and minimums that they share. */
function explainSharing(glpk: Glpk, model: Model): string {
  const least = formulate(leastUnmet(model));
  const found = plannerFor(glpk, least).best([[1]]);
  if (found.status === "unreachable" || found.cost <= 0) {
    const places = listed(least.sideRows.map((row) => placeName(model, row)));
    return `No plan keeps to the minimums and capacities that the products share at ${places}. Lower a minimum, or raise a capacity.`;
  }
  const fractional = { ...least.model, options: { ...least.model.options, wholeUnits: false } };
  const cheap = least.sideRows.length < 200 && !hasLoop(least);
  const priced = found.prices ?? (cheap ? pricesOf(glpk, { ...least, model: fractional }) : undefined);
  const full = priced?.rows?.map((row) => placeName(model, row)) ?? [];
  const [{ message }] = planNotices(least.model, found.plan.shipments);
  return (
    `The products together need more room than ${full.length > 0 ? listed(full) : "the sites and lanes that they share"} can give. ` +
    `At best, ${message} Raise a capacity, or lower that demand.`
  );
}

function pricesOf(glpk: Glpk, formulation: Formulation): Reached["prices"] {
  const found = new NetworkPlanner(glpk, formulation).best([[1]]);
  return found.status === "reached" ? found.prices : undefined;
}

/** Why the model has no plan, in the user's own names, and what would help. */
export function explainNoPlan(glpk: Glpk, model: AnyModel, proved: boolean): Why {
  if (!proved)
    return { reason: "No plan was found within the time limit, though one may exist. Allow more time." };
  const budget = new Budget(model.options.timeLimit);
  const limit = explainLimits(glpk, model, budget);
  if (limit) return { reason: limit };
  if (model.kind === "linear") {
    const unlimited = { ...model, objectives: model.objectives.map((own) => ({ ...own, limit: undefined })) };
    return {
      reason:
        generalSolver().explain(unlimited) ?? "No values of the changing cells meet all the constraints.",
    };
  }
  const rule = explainRules(glpk, model, budget);
  if (rule) return { reason: rule };

  const bare = { ...measuring(model, {}), rules: [] };
  const formulation = formulate(bare);
  const crossed = explainCrossed(formulation);
  if (crossed) return { reason: crossed };
  const lenient = (): boolean => {
    const planner = plannerFor(glpk, formulate(leastUnmet(model)));
    return planner.best([[0]], { seconds: budget.seconds(0.3) }).status === "reached";
  };
  const shortage = pricesShortage(model) && lenient();
  const cure = shortage ? { shortage: true as const } : {};
  const bottleneck = findBottleneck(formulation.network);
  if (bottleneck) return { reason: explainBottleneck(formulation, bottleneck, shortage), ...cure };
  if (hasDecisions(model)) {
    const reason =
      generalSolver().explain(formulation) ??
      "No plan meets the yes/no decisions together. Loosen a minimum if used, single sourcing or the count of open sites.";
    return { reason, ...cure };
  }
  if (formulation.sideRows.length === 0) throw new SolverError("No plan was found, but no cause either.");
  return { reason: `${explainSharing(glpk, bare)}${shortage ? ` ${SHARE_OUT}` : ""}`, ...cure };
}

export function explainWorst({ objectives }: AnyModel, proved: boolean): string {
  const limits = objectives.flatMap(({ name, worst }) =>
    worst === undefined ? [] : `${name} (${figure(worst)})`,
  );
  // Each row of the payoff table is within every worst value that the table itself gives.
  if (limits.length === 0) throw new SolverError("No compromise was found, although one exists.");
  const subject = `the worst value${limits.length === 1 ? "" : "s"} that you set for ${listed(limits)}`;
  return proved
    ? `No plan meets ${subject} while every other objective stays within its own. Loosen a worst value, or clear it.`
    : `No plan that meets ${subject} was found within the time limit, though one may exist. ` +
        `Allow more time, or loosen a worst value.`;
}
