import type { NetworkProblem } from "../../../src/model/problem";
import { seeded } from "../../support/problems";

type Site = NetworkProblem["sites"][number];
type Lane = NetworkProblem["lanes"][number];

/** Plants, depots to open and customers, at random in a unit square. */
export function depotNetwork(
  seed: number,
  [plants, depots, customers]: number[],
  objectiveCount = 1,
): NetworkProblem {
  const random = seeded(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const names = ["Cost", "CO2", "Time"].slice(0, objectiveCount);
  const byObjective = (value: (p: number) => number) =>
    Object.fromEntries(names.map((name, p) => [name, value(p)]));
  const demands = Array.from({ length: customers }, () => Math.round(between(5, 35)));
  const total = demands.reduce((sum, demand) => sum + demand);
  const sources = Array.from({ length: plants }, (_, k) => ({
    name: `P${k + 1}`,
    supply: Math.round((between(1.1, 2.1) * total) / plants),
  }));
  const hubs = Array.from({ length: depots }, (_, k) => {
    const capacity = Math.round((between(1.5, 4.5) * total) / depots);
    const charge = 30 * Math.sqrt(capacity);
    const share = (p: number) => (p === 0 ? between(0.9, 1.1) : between(0, p === 1 ? 0.4 : 0.1));
    return { name: `D${k + 1}`, capacity, fixed: byObjective((p) => Math.round(charge * share(p))) };
  });
  const sinks = demands.map((demand, k) => ({ name: `C${k + 1}`, demand }));
  const sites: Site[] = [...sources, ...hubs, ...sinks];
  const places = new Map(sites.map(({ name }) => [name, [random(), random()]]));
  const join = (starts: Site[], ends: Site[], rate: number): Lane[] =>
    starts.flatMap(({ name: from }) =>
      ends.map(({ name: to }) => {
        const [[x, y], [u, v]] = [places.get(from)!, places.get(to)!];
        const distance = Math.hypot(x - u, y - v);
        const values = byObjective((p) => rate * (1 + 10 * distance * (p === 0 ? 1 : between(0.5, 1.5))));
        return { from, to, values };
      }),
    );
  const lanes = [...join(sources, hubs, 0.4), ...join(hubs, sinks, 1)];
  return { sites, lanes, objectives: names.map((name) => ({ name })) };
}

/**
 * A small network with whatever trips a search up: ties, charges of 0, gains, forced sites, counts, lanes between
 * depots, shortages, limits and every rule. With `anyDecision`, also the decisions that only the general solver takes.
 */
export function awkwardNetwork(seed: number, anyDecision: boolean): NetworkProblem {
  const random = seeded(seed);
  const whole = (below: number) => Math.floor(random() * below);
  const oneOf = <T>(...choices: T[]) => choices[whole(choices.length)];
  const chance = (of: number) => random() < of;
  const rare = (of: number) => (anyDecision && chance(0.35) ? of : 0);
  const often = {
    single: rare(0.6),
    laneFixed: rare(0.4),
    laneLeast: rare(0.3),
    siteLeast: rare(0.5),
    odd: rare(0.3),
  };
  const products = rare(1) ? ["a", "b"] : undefined;
  const step = oneOf(1, 1, 0.25, 1000);
  const amount = (most: number) => step * (1 + whole(most));
  const byProduct = (most: number) =>
    products ? Object.fromEntries(products.map((name) => [name, amount(most / 2)])) : amount(most);
  const objectives = Array.from({ length: oneOf(1, 1, 2, 3) }, (_, p) => ({
    name: `Z${p + 1}`,
    sense: oneOf("min", "min", "min", "max" as const),
    s: oneOf(0.9, 0.9, 0.6, 1),
    t: oneOf(0.3, 0.3, 0, 0.6),
  }));
  const styles = objectives.map(() => ({
    levels: oneOf(0, 2, 10, 1000, 1000),
    fixed: oneOf(0, 1, 3, 10, 10),
    unit: oneOf(1, 1, 0.01, 100),
  }));
  const rates = (value: (style: (typeof styles)[number], sign: number) => number) =>
    Object.fromEntries(
      objectives.map(({ name, sense }, p) => [
        name,
        styles[p].unit * value(styles[p], sense === "max" ? -1 : 1) + 0,
      ]),
    );
  const unitRates = () => rates(({ levels }) => (levels === 0 ? 0 : (10 * whole(levels + 1)) / levels));
  const fixed = (least: number) => rates((style, sign) => sign * step * style.fixed * (least + whole(12)));

  const [plantsDecide, depotCount] = oneOf(
    [true, 0],
    [false, 2 + whole(4)],
    [false, 2 + whole(4)],
    [true, 1 + whole(3)],
  ) as [boolean, number];
  const decision = (): Partial<Site> => ({
    ...(chance(0.9) && { fixed: fixed(chance(0.1) ? -4 : 0) }),
    ...(chance(0.1) && { open: chance(0.6) }),
    ...(chance(often.siteLeast) && { minimumIfUsed: amount(12) }),
    ...(chance(0.2) && { values: unitRates() }),
  });
  const plantCount = depotCount === 0 ? 2 + whole(5) : 1 + whole(3);
  const plants = Array.from({ length: plantCount }, (_, k): Site => ({
    name: `P${k}`,
    supply: byProduct(Math.round(120 / plantCount) + 10),
    ...(plantsDecide && decision()),
    ...(chance(often.odd / 2) && { demand: byProduct(4) }),
  }));
  const depots = Array.from({ length: depotCount }, (_, k): Site => ({
    name: `D${k}`,
    ...(chance(0.7) && { capacity: amount(40) }),
    ...decision(),
    ...(chance(often.single / 3) && { singleSource: true }),
  }));
  for (const depot of depots) if (depot.open !== false && chance(0.08)) depot.demand = byProduct(6);
  for (const plant of plants) if (plant.open === false) delete plant.demand;
  const short = chance(0.2);
  const customers = Array.from({ length: 1 + whole(6) }, (_, k): Site => ({
    name: `C${k}`,
    demand: byProduct(10),
    ...(short && chance(0.6) && { shortage: rates((_, sign) => sign * whole(30)) }),
    ...(chance(often.single) && { singleSource: true }),
    ...(chance(often.odd / 3) && { fixed: fixed(0) }),
  }));
  const [narrow, least] = [oneOf(0, 0, 0.3), oneOf(0, 0, 0, 0.1)];
  const join = (starts: Site[], ends: Site[], share: number): Lane[] =>
    ends.flatMap((end, j) =>
      starts
        .filter((start, i) => start !== end && (chance(share) || (share > 0.5 && i === j % starts.length)))
        .map((start) => ({
          from: start.name,
          to: end.name,
          values: unitRates(),
          ...(chance(narrow) && { capacity: amount(15) }),
          ...(chance(least) && { minimum: step }),
          ...(chance(often.laneFixed) && { fixed: fixed(0) }),
          ...(chance(often.laneLeast) && { minimumIfUsed: amount(8) }),
        })),
    );
  const onward = (sites: Site[], share: number) =>
    sites.flatMap((site, k) => join([site], sites.slice(k + 1), share));
  const lanes = [
    ...join(plants, depots, 0.85),
    ...join(depots, customers, 0.85),
    ...join(plants, customers, depotCount === 0 ? 0.85 : oneOf(0, 0, 0.2)),
    ...onward(depots, oneOf(0, 0, 0.3)),
    ...onward(plants, often.odd),
  ];
  const sites = [...plants, ...depots, ...customers];
  const charged = sites.filter((site) => site.fixed).length;
  const [minOpen, maxOpen] = [whole(charged + 1), whole(charged + 1)].sort();
  const options: NetworkProblem["options"] = {
    supply: chance(0.06) ? "exactly" : "atMost",
    demand: oneOf("atLeast", "atLeast", "exactly", "exactly", "atMost" as const),
    method: oneOf("neutrosophic", "neutrosophic", "intuitionistic", "fuzzy" as const),
    ...(charged > 0 && chance(0.2) && { minOpen }),
    ...(maxOpen > 0 && chance(0.25) && { maxOpen }),
    ...(step === 1 && chance(0.15) && { wholeUnits: true }),
  };
  const rules = Array.from({ length: oneOf(0, 0, 0, 1, 2) }, () => {
    const end = oneOf("from", "to" as const);
    return { [end]: oneOf(...lanes)[end], [oneOf("atMost", "atLeast")]: amount(12) };
  });
  return { products, sites, lanes, objectives, options, rules };
}
