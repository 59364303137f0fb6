import type { Engine } from "../../methods/engine";
import type { Model } from "../../model/model";
import type { Notice } from "../../model/notice";
import type { Outcome, Shipments, Solution } from "../../model/result";
import { atServiceLevel } from "../../model/service-level";
import { hasCharge, hasSupply, siteUse } from "../../model/site-use";
import { listed } from "../../model/wording";
import { changedModel } from "../changes";
import { changesFrom, solveVaried } from "../runs";
import { withOptions } from "../search";
import type { LaneChange, Variant, VariantFigures } from "../types";
import { siteVolumes } from "../violations";
import { laneNameOf } from "../words";

export type Recipe = Pick<Variant, "name" | "changes" | "options">;

export const AS_IT_STANDS: Recipe = { name: "As it stands", changes: [], options: {} };
const CHANGED_LANES = 10;

export function variantModel(model: Model, { changes, options }: Recipe): Model {
  const changed = withOptions(changedModel(model, changes), options);
  return options.serviceLevel === undefined ? changed : atServiceLevel(changed);
}

/** The plants and depots that a plan uses, busiest first. A customer counts only if it sends goods on. */
export function sitesInUse(model: Model, shipments: Shipments, use = siteUse(model, shipments)): number[] {
  const volumes = siteVolumes(model, use);
  const products = use.volume.length / volumes.length;
  const sending = new Set(
    Array.from(shipments.lanes, (slot) => model.lanes.from[Math.floor(slot / products)]),
  );
  return [...volumes.keys()]
    .filter((site) => sending.has(site) || (hasSupply(model, site) && volumes[site] > 0))
    .sort((a, b) => volumes[b] - volumes[a]);
}

/** Solves variants of one model, each from what the engine has learnt, and sets each beside the model's own plan. */
export class Variants {
  readonly base: Variant;
  private readonly start: Engine;
  private readonly used: Set<number>;

  /** With `deliverMost`, one with too little supply is solved under "mostPossible". */
  constructor(
    private readonly engine: Engine,
    private readonly deliverMost: boolean,
  ) {
    const recipe = this.afterShortage(AS_IT_STANDS, engine.solve());
    this.start = recipe ? engine.variant(variantModel(engine.model, recipe)) : engine;
    const outcome = this.start.solve();
    this.used = new Set(
      outcome.status === "infeasible" ? [] : sitesInUse(this.start.model, outcome.shipments),
    );
    this.base = this.described(recipe ?? AS_IT_STANDS, this.start.model, outcome);
  }

  /** `timeLimit` is for a search. A fault of the solver's costs this variant alone. */
  solve(recipe: Recipe, timeLimit = this.engine.model.options.timeLimit): Variant {
    const model = variantModel(this.engine.model, recipe);
    const outcome = solveVaried(this.start, withOptions(model, { timeLimit }));
    if (outcome instanceof Error) {
      const reason = `It was not solved, through no fault of the data. ${outcome.message}`;
      return this.described(recipe, model, { status: "infeasible", reason, notices: [] });
    }
    const next = this.afterShortage(recipe, outcome);
    return next ? this.solve(next, timeLimit) : this.described(recipe, model, outcome);
  }

  private afterShortage(recipe: Recipe, outcome: Outcome): Recipe | null {
    if (!this.deliverMost || outcome.status !== "infeasible" || !outcome.shortage || recipe.options.demand)
      return null;
    return { ...recipe, options: { ...recipe.options, demand: "mostPossible" } };
  }

  private described(recipe: Recipe, model: Model, outcome: Outcome): Variant {
    if (outcome.status === "infeasible") return { ...recipe, outcome, figures: null };
    const message = "Not all the demand can be met, so this plan delivers as much as possible.";
    const notices = [
      ...(recipe.options.demand ? [{ code: "most-possible", message }] : []),
      ...outcome.notices,
    ];
    return { ...recipe, outcome: { ...outcome, notices }, figures: this.figuresOf(model, outcome) };
  }

  private figuresOf(model: Model, solution: Solution): VariantFigures {
    const { names } = model.sites;
    const { shipments } = solution;
    const own = this.start.solve();
    const base = own.status === "infeasible" ? solution : own;
    const values = solution.objectives.map(({ value }) => value);
    const use = siteUse(model, shipments);
    const used = new Set(sitesInUse(model, shipments, use));
    const before = base === own ? this.used : used;
    return {
      values,
      changes: changesFrom(base, values),
      unmet: use.unmet.reduce((sum, amount) => sum + amount, 0),
      open: names.filter((_, site) => use.open[site] && hasCharge(model, site)),
      opened: names.filter((_, site) => used.has(site) && !before.has(site)),
      closed: names.filter((_, site) => before.has(site) && !used.has(site)),
      lanes: changedLanes(model, base.shipments, shipments),
    };
  }
}

function changedLanes(model: Model, first: Shipments, second: Shipments): LaneChange[] {
  const amounts = new Map(
    Array.from(first.lanes, (slot, k) => [slot, { before: first.amounts[k], after: 0 }]),
  );
  second.lanes.forEach((slot, k) =>
    amounts.set(slot, { before: amounts.get(slot)?.before ?? 0, after: second.amounts[k] }),
  );
  const size = ({ before, after }: { before: number; after: number }): number => Math.abs(after - before);
  return [...amounts]
    .filter(([, change]) => size(change) > 1e-7 * Math.max(change.before, change.after))
    .sort(([a, one], [b, other]) => size(other) - size(one) || a - b)
    .slice(0, CHANGED_LANES)
    .map(([slot, change]) => ({ ...laneNameOf(model, slot), ...change }));
}

/** The caveats that hold for any list of variants. */
export function variantNotices(model: Model, variants: Variant[]): Notice[] {
  const unproved = variants.filter(({ outcome }) => outcome.status === "feasible").map(({ name }) => name);
  const notices: Notice[] = [];
  if (unproved.length > 0) {
    const message = `The time limit stopped the search for ${listed(unproved)}, so small differences may be the search's own. Raise the time limit to settle them.`;
    notices.push({ code: "runs-not-proved", message });
  }
  if (model.objectives.length > 1 && variants.length > 0) {
    const message =
      "Each plan balances the objectives anew, between its own best and worst values. So one total may improve while the whole gets worse: compare all the totals, and never α.";
    notices.push({ code: "own-payoff", message });
  }
  return notices;
}
