import { productCount, type Estimates, type Model } from "../../model/model";
import type { Shipments } from "../../model/result";
import { chanceBelow } from "../../model/service-level";
import { siteUse } from "../../model/site-use";
import type { Risk, Threat } from "../types";
import { exceeds, laneLoads, siteVolumes, wholeLaneName } from "../violations";
import { laneLabel, productOf } from "../words";

type Chances = Partial<Record<Threat["cause"], number>>;

function isFuzzy({ spread }: Estimates, k: number): boolean {
  return spread !== null && spread.low[k] < spread.high[k];
}

/** The chance that a limit turns out less than the plan uses. */
function fallsBelow(column: Estimates | null, k: number, used: number): number {
  return column && isFuzzy(column, k) && used > 0 ? chanceBelow(column, k, used) : 0;
}

function threat(place: Pick<Threat, "name" | "product">, chances: Chances): Threat {
  const causes = Object.entries(chances).sort(([, a], [, b]) => b - a);
  const chance = causes.reduce((any, [, own]) => any + own - any * own, 0);
  return { ...place, chance, cause: causes[0][0] as Threat["cause"] };
}

/** What may break a plan, and the chance that nothing does. The figures are independent, so no draws are needed. */
export function threats(model: Model, shipments: Shipments): Pick<Risk, "sites" | "lanes" | "holds"> {
  const { names, supply, demand, capacity } = model.sites;
  const use = siteUse(model, shipments);
  const volumes = siteVolumes(model, use);
  const products = productCount(model);
  const demandChance = (slot: number): number => {
    const gets = use.delivered[slot];
    // Under this rule a demand is a ceiling, and leaving some unmet is no fault.
    if (model.options.demand === "atMost") return fallsBelow(demand, slot, gets);
    return isFuzzy(demand, slot)
      ? 1 - chanceBelow(demand, slot, gets)
      : Number(exceeds(demand.crisp[slot], gets));
  };
  const sites = names.flatMap((name, site) => {
    const shared = { capacity: fallsBelow(capacity, site, volumes[site]) };
    const own = (slot: number): Chances => ({
      demand: demandChance(slot),
      supply: fallsBelow(supply, slot, use.supplied[slot]),
    });
    if (products === 1)
      return threat({ name, ...productOf(model.products, site) }, { ...own(site), ...shared });
    return [
      ...model.products.map((product, p) => threat({ name, product }, own(site * products + p))),
      threat({ name }, shared),
    ];
  });
  const lanes = [...laneLoads(model, shipments)].flatMap(([lane, load]) => {
    const chance = fallsBelow(model.lanes.capacity, lane, load);
    return chance > 0 ? threat({ name: laneLabel(wholeLaneName(model, lane)) }, { capacity: chance }) : [];
  });
  const likeliest = (all: Threat[]): Threat[] =>
    all.filter(({ chance }) => chance > 0).sort((a, b) => b.chance - a.chance);
  return {
    sites: likeliest(sites),
    lanes: likeliest(lanes),
    holds: [...sites, ...lanes].reduce((holds, { chance }) => holds * (1 - chance), 1),
  };
}
