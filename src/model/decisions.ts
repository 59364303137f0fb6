import type { Model } from "./model";
import { hasCharge } from "./site-use";

/** Whether the plan decides if the site is open, or used at all. */
export function isDecision(model: Model, site: number): boolean {
  const { open, minimumIfUsed } = model.sites;
  const forced = open?.[site] ?? NaN;
  return (
    (Number.isNaN(forced) && hasCharge(model, site)) ||
    (forced !== 0 && (minimumIfUsed?.crisp[site] ?? 0) > 0)
  );
}

/** Whether the model has any yes/no decision. Sites that are forced open or closed are none. */
export function hasDecisions(model: Model): boolean {
  const { sites, lanes, objectives, options } = model;
  const any = (column: Float64Array | null | undefined): boolean =>
    column?.some((value) => value !== 0) ?? false;
  const forced = sites.names.filter((_, site) => sites.open?.[site] === 1 && hasCharge(model, site)).length;
  return (
    sites.names.some((_, site) => isDecision(model, site)) ||
    any(sites.singleSource) ||
    any(lanes.minimumIfUsed?.crisp) ||
    objectives.some(({ laneFixed }) => any(laneFixed?.crisp)) ||
    // Counts that the forced sites break are the search's to explain.
    forced < (options.minOpen ?? 0) ||
    forced > (options.maxOpen ?? Infinity)
  );
}
