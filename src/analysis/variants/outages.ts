import type { Engine } from "../../methods/engine";
import type { Infeasible } from "../../model/result";
import type { OnProgress } from "../../model/progress";
import { signOf } from "../../model/sense";
import { counted, listed } from "../../model/wording";
import { sharedSearches } from "../runs";
import type { Outages, Variant } from "../types";
import { exceeds } from "../violations";
import { objectiveNames } from "../words";
import { variantFinding } from "./explain";
import { sitesInUse, variantNotices, Variants } from "./variant";

/** Closes each plant and depot in use in turn. */
export function outages(engine: Engine, onProgress: OnProgress): Outages | Infeasible {
  const { model } = engine;
  const variants = new Variants(engine, true);
  const { base } = variants;
  if (base.outcome.status === "infeasible") return base.outcome;
  const used = sitesInUse(model, base.outcome.shipments);
  const seconds = sharedSearches(model, used.length);
  const all = used.map((index, k) => {
    const site = model.sites.names[index];
    onProgress({ step: `Closing ${site} (${k + 1} of ${used.length})`, done: k / used.length });
    const changes = [{ what: "closed" as const, sites: Int32Array.of(index), lanes: new Int32Array() }];
    return { ...variants.solve({ name: `Without ${site}`, changes, options: {} }, seconds()), site };
  });
  const signs = model.objectives.map(signOf);
  // No plan at all is worst; then the most demand unmet; then the objectives, in their order.
  all.sort(({ figures: a }, { figures: b }) => {
    if (!a || !b) return Number(!b) - Number(!a);
    if (exceeds(a.unmet, b.unmet) || exceeds(b.unmet, a.unmet)) return b.unmet - a.unmet;
    return signs.reduce((first, sign, p) => first || sign * (b.changes[p] - a.changes[p]), 0);
  });
  const objectives = objectiveNames(model);
  return {
    kind: "outages",
    objectives,
    base,
    outages: all,
    findings: explain(objectives, base, all),
    notices: variantNotices(model, all),
  };
}

function explain(objectives: string[], base: Variant, all: Outages["outages"]): string[] {
  if (all.length === 0) return ["The plan uses no plant or depot, so there is none to close."];
  const [worst] = all;
  const short = base.figures?.unmet ?? 0;
  const vital = all
    .filter(({ figures }) => !figures || exceeds(figures.unmet, short))
    .map(({ site }) => site);
  const served = short > 0 ? "As much" : "All the demand";
  return [
    variantFinding(`Losing ${worst.site} is worst: it`, objectives, base, worst),
    vital.length === 0
      ? `${served} can still be delivered whichever one site is lost.`
      : `Of ${counted(all.length, "site")} in use, the others cannot make up for ${listed(vital, "or")}.`,
    "In each case the whole plan is made anew without the site.",
  ];
}
