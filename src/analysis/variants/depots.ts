import type { Engine } from "../../methods/engine";
import type { Model } from "../../model/model";
import type { Notice } from "../../model/notice";
import type { OnProgress } from "../../model/progress";
import type { Infeasible } from "../../model/result";
import { hasCharge } from "../../model/site-use";
import { counted, listed } from "../../model/wording";
import { sharedSearches } from "../runs";
import type { DepotCounts, Variant } from "../types";
import { objectiveNames } from "../words";
import { variantFinding } from "./explain";
import { variantNotices, Variants } from "./variant";

const MOST_COUNTS = 60;

/** The best plan for each count of open sites, whatever counts the model itself allows. */
export function depots(engine: Engine, onProgress: OnProgress): DepotCounts | Infeasible {
  const { model } = engine;
  const variants = new Variants(engine, false);
  const { base } = variants;
  const possible = possibleCounts(model);
  const present = base.figures?.open.length ?? null;
  const distance = (count: number): number => Math.abs(count - (present ?? possible[possible.length - 1]));
  const wanted = [...possible].sort((a, b) => distance(a) - distance(b)).slice(0, MOST_COUNTS);
  const seconds = sharedSearches(model, wanted.length);
  const counts = wanted.map((count, k) => {
    onProgress({
      step: `Opening ${counted(count, "site")} (${k + 1} of ${wanted.length})`,
      done: k / wanted.length,
    });
    const recipe = {
      name: counted(count, "open site"),
      changes: [],
      options: { minOpen: count, maxOpen: count },
    };
    // With one objective the model's own plan is the best of its count. With more, the count moves the payoff table.
    const known = count === present && model.objectives.length === 1;
    return { ...(known ? { ...base, ...recipe } : variants.solve(recipe, seconds())), count };
  });
  counts.sort((a, b) => a.count - b.count);
  if (base.outcome.status === "infeasible" && counts.every(({ figures }) => !figures)) return base.outcome;
  const objectives = objectiveNames(model);
  return {
    kind: "depots",
    objectives,
    present,
    // Opening none is an answer only where it has a plan.
    counts: counts.filter(({ count, figures }) => count > 0 || figures),
    findings: explain(objectives, base, counts),
    notices: [...countNotices(model, counts, possible), ...variantNotices(model, counts)],
  };
}

/** From the sites that are forced open to all that are not forced closed. */
function possibleCounts(model: Model): number[] {
  const forced = [...model.sites.names.keys()]
    .filter((site) => hasCharge(model, site))
    .map((site) => model.sites.open?.[site] ?? NaN);
  const least = forced.filter((open) => open === 1).length;
  return Array.from({ length: forced.filter(Number.isNaN).length + 1 }, (_, k) => least + k);
}

function explain(objectives: string[], base: Variant, counts: DepotCounts["counts"]): string[] {
  const feasible = counts.filter(({ figures }) => figures);
  const fewest = feasible[0]?.count ?? 0;
  const least =
    fewest > 1 && counts[0].count < fewest ? [`No plan was found with fewer than ${fewest} open.`] : [];
  if (!base.figures) {
    return [
      `The model as it stands has no plan, but there is one with ${listed(
        feasible.map(({ count }) => String(count)),
        "or",
      )} open.`,
    ];
  }
  const { open } = base.figures;
  const beside = (count: number, subject: string): string[] =>
    feasible
      .filter((entry) => entry.count === count)
      .map((entry) => variantFinding(subject, objectives, base, entry));
  return [
    `The plan opens ${counted(open.length, "site")}${open.length > 0 ? `: ${listed(open)}` : ""}.`,
    ...beside(open.length - 1, "Opening one fewer"),
    ...beside(open.length + 1, "Opening one more"),
    ...least,
  ];
}

function countNotices({ options }: Model, counts: DepotCounts["counts"], possible: number[]): Notice[] {
  const notices: Notice[] = [];
  if (options.minOpen !== undefined || options.maxOpen !== undefined) {
    const message = "The model's own least and most open sites are set aside here.";
    notices.push({ code: "counts-set-aside", message });
  }
  if (counts.length < possible.length) {
    const message = `Only the counts from ${counts[0].count} to ${counts[counts.length - 1].count} were tried. For another, set the least and the most open sites to it, and solve.`;
    notices.push({ code: "counts-left-out", message });
  }
  return notices;
}
