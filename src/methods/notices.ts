import type { AnyModel } from "../model/linear-model";
import type { Model } from "../model/model";
import { listed } from "../model/wording";
import type { Notice } from "../model/notice";
import type { Solution } from "../model/result";
import type { Bounds } from "./bounds";
import type { Compromise } from "./compromise";
import { figure } from "./wording";

/** A loss of α above this is worth a warning. */
const COSTLY_UNITS = 0.01;

function short(value: number): string {
  return figure(Number(value.toPrecision(3)));
}

function* relaxationNotices({ relaxed, relaxationProved, workableS }: Compromise): Generator<Notice> {
  const none = relaxationProved ? "No plan" : "No plan found within the time limit";
  if (relaxed.includes("indeterminacy")) {
    const cure =
      workableS === null
        ? ""
        : ` The smallest s that would work for all objectives is ${Math.ceil(workableS * 1e4 - 1e-5) / 1e4}.`;
    yield {
      code: "relaxed-indeterminacy",
      message: `${none} is as close to every best value as the tolerances s ask, so they were left out (β = 0).${cure}`,
    };
  }
  if (relaxed.includes("order")) {
    yield {
      code: "relaxed-order",
      message: `${none} keeps its lowest closeness above its highest concern (α ≥ γ), so that condition was left out: the objectives conflict sharply.`,
    };
  }
}

function* roundingNotices({ sites, lanes }: Model): Generator<Notice> {
  const fractional = (amount: number): boolean => Math.abs(amount - Math.round(amount)) > 1e-9;
  const limits = [sites.supply, sites.demand, sites.capacity, sites.minimum, lanes.capacity, lanes.minimum];
  if (limits.some((amounts) => amounts?.crisp.some(fractional))) {
    yield {
      code: "amounts-rounded",
      message:
        "In whole units, a fractional upper limit counts as rounded down and a lower limit as rounded up.",
    };
  }
}

function* searchNotices({ status, gap, objectives }: Solution): Generator<Notice> {
  if (status === "optimal") return;
  const open = objectives.flatMap(({ name, best, bestBound }) => {
    if (bestBound === undefined) return `nothing is proved of the best ${name}`;
    return Math.abs(best - bestBound) > 1e-6 * Math.abs(best)
      ? `no plan has a better ${name} than ${figure(bestBound)}`
      : [];
  });
  if (gap > 0 && objectives.length > 1) open.push(`no plan scores more than ${short(gap)} higher`);
  const known =
    open.length > 0 ? listed(open) : "a plan that is as good may be a little better in another objective";
  yield {
    code: "not-proved-best",
    message: `The search ended before it had a proof: ${known}. A longer time limit may give another plan.`,
  };
}

function* wholeUnitNotices({ outcome, continuousAlpha }: Compromise, solution: Solution): Generator<Notice> {
  if (solution.status === "feasible") {
    yield {
      code: "not-proved-best",
      message:
        `This is the best plan in whole units that was found within the time limit. No plan can score more than ` +
        `${short(solution.gap)} higher. A longer limit may give another plan.`,
    };
  } else if (!outcome.complete) {
    yield {
      code: "ties-not-searched",
      message:
        "No plan in whole units scores higher, but the search among plans with the same score was cut short: " +
        "one of them may be a little better in some objective.",
    };
  }
  if (continuousAlpha !== null && continuousAlpha - solution.alpha > COSTLY_UNITS) {
    yield {
      code: "whole-units-costly",
      message:
        `Whole units cost much here: the least satisfied objective reaches α = ${short(solution.alpha)}, against ` +
        `${short(continuousAlpha)} if shipments may be split.`,
    };
  }
}

/** What the user should know about how the plan came to be. */
export function* solutionNotices(
  model: AnyModel,
  bounds: Bounds[],
  compromise: Compromise,
  solution: Solution,
  searched: boolean,
): Generator<Notice> {
  const held = model.objectives.filter((_, p) => bounds[p].held).map(({ name }) => name);
  if (held.length > 0 && bounds.length > 1 && !(searched && solution.status === "feasible")) {
    yield {
      code: "objective-held",
      message: `There is nothing to trade off in ${listed(held)}: best and worst are the same, and the plan keeps to that value.`,
    };
  }
  yield* relaxationNotices(compromise);
  if (searched) yield* searchNotices(solution);
  if (model.kind === "linear") return;
  if (model.options.wholeUnits) yield* roundingNotices(model);
  if (model.options.wholeUnits && !searched) yield* wholeUnitNotices(compromise, solution);
  if (
    solution.shipments.lanes.length === 0 &&
    model.options.demand === "atMost" &&
    model.options.supply === "atMost"
  ) {
    yield {
      code: "nothing-shipped",
      message: `The best plan ships nothing, since both supply and demand are only upper limits. Set one of them to "exactly".`,
    };
  }
}
