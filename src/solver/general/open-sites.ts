import type { Model } from "../../model/model";
import type { Shipments } from "../../model/result";
import { signOf } from "../../model/sense";
import { hasCharge, siteUse } from "../../model/site-use";

/** The sites that a plan may open or close, and how many of them it must and may open. */
export interface Choice {
  sites: number[];
  least: number;
  most: number;
}

export function siteChoice(model: Model): Choice {
  const { open, names } = model.sites;
  const counted = [...names.keys()].filter((site) => hasCharge(model, site));
  const forced = counted.filter((site) => open?.[site] === 1).length;
  const { minOpen = 0, maxOpen = Infinity } = model.options;
  return {
    sites: counted.filter((site) => Number.isNaN(open?.[site] ?? NaN)),
    least: minOpen - forced,
    most: maxOpen - forced,
  };
}

/** By objective, what it adds to open the site. */
export function charges({ objectives }: Model, site: number): number[] {
  return objectives.map(({ siteFixed }) => siteFixed?.crisp[site] || 0);
}

/** The shipments with these sites open, but for the idle ones that neither the count nor an objective wants. */
export function withOpenSites(
  model: Model,
  shipments: Shipments,
  opened: number[],
  least: number,
): Shipments {
  const { open } = siteUse(model, { ...shipments, open: undefined });
  const idle = opened.filter((site) => !open[site]);
  const rewarded = (site: number): boolean =>
    charges(model, site).some((charge, p) => signOf(model.objectives[p]) * charge < 0);
  const spare = idle.filter((site) => !rewarded(site)).slice(0, Math.max(0, opened.length - least));
  for (const site of idle) if (!spare.includes(site)) open[site] = 1;
  return { ...shipments, open };
}
