import type { NetworkProblem, Options } from "../../src/model/problem";
import { seeded } from "./problems";

/**
 * A small network with whatever trips solvers up: ties, loops, parallel lanes, negative values, isolated sites,
 * sites that both supply and demand, products, minimums, shortages, too little supply and every rule and method.
 * With `wishes` it has weights and rules too.
 */
export function awkwardNetwork(
  seed: number,
  { wishes = false, largest = 4, ...options }: Options & { wishes?: boolean; largest?: number } = {},
): NetworkProblem {
  const random = seeded(seed);
  const whole = (below: number) => Math.floor(random() * below);
  const oneOf = <T>(...choices: T[]) => choices[whole(choices.length)];
  const maybe = (chance: number, make: () => object) => (random() < chance ? make() : {});
  const products = oneOf(undefined, undefined, ["A", "B"], ["A", "B", "C"]);
  const step = options.wholeUnits ? oneOf(1, 1.25) : oneOf(1, 1, 0.1, 1 / 3);
  const amount = (most: number) => whole(most + 1) * step;
  const byProduct = (make: () => number, gaps: number) =>
    products
      ? Object.fromEntries(
          products.filter((_, k) => k === 0 || random() >= gaps).map((name) => [name, make()]),
        )
      : make();
  const objectives = Array.from({ length: 1 + whole(3) }, (_, p) => ({
    name: `Z${p + 1}`,
    sense: oneOf("min", "min", "min", "max" as const),
    ...maybe(0.3, () => ({ s: oneOf(0.2, 0.5, 1), t: oneOf(0, 0.6) })),
    ...(wishes && p > 0 && { weight: oneOf(0, 0.5, 1, 3) }),
  }));
  const spans = objectives.map(() => [oneOf(2, 3, 10, 1000), oneOf(1, 1, 1, 0, -1)]);
  const values = (factor: number, gaps = 0) =>
    Object.fromEntries(
      objectives.map(({ name, sense }, p) => {
        const rate = () => (sense === "max" ? -1 : 1) * factor * (spans[p][1] + whole(spans[p][0])) || 0;
        return [name, random() < 0.5 ? rate() : byProduct(rate, gaps)];
      }),
    );
  const [limited, floored, short] = [oneOf(0, 0.2, 0.5), oneOf(0, 0, 0.12), oneOf(0, 0, 0.5, 1)];
  const bounds = () => ({
    ...maybe(limited, () => ({ capacity: 4 * step + amount(30) })),
    ...maybe(floored, () => ({ minimum: amount(4) })),
  });
  const plenty = oneOf(12, 40, 80);
  const named = (stem: string, count: number, make: () => object) =>
    Array.from({ length: count }, (_, k) => ({
      name: `${stem}${k}`,
      ...make(),
      ...bounds(),
      ...maybe(0.3, () => ({ values: values(oneOf(1, 1, -1)) })),
    }));
  const wants = () => ({
    demand: byProduct(() => amount(12), 0.3),
    ...maybe(short, () => ({ shortage: values(3) })),
  });
  const plants = named("P", 1 + whole(largest), () => ({
    supply: byProduct(() => amount(plenty), 0.1),
    ...maybe(0.15, wants),
  }));
  const depots = named("D", whole(largest), () => maybe(0.1, () => ({ open: false })));
  const customers = named("C", 1 + whole(1.5 * largest), wants);
  const sites = [...plants, ...depots, ...customers];
  const [back, modes] = [oneOf(0, 0, 0.15), oneOf([undefined], [undefined], ["road", "rail"])];
  const lanes = sites.flatMap((from, i) =>
    sites.flatMap((to, j) => {
      const forward = i < j && j >= plants.length && from.name[0] !== "C";
      return modes
        .filter(() => i !== j && (random() < (forward ? 0.8 : back) || (i === 0 && j === sites.length - 1)))
        .map((mode) => ({ from: from.name, to: to.name, mode, values: values(1, 0.1), ...bounds() }));
    }),
  );
  const rule = () => {
    const lane = oneOf(...lanes);
    const key = oneOf("from", "to", lane.mode ? "mode" : "from");
    return {
      [key]: lane[key],
      ...maybe(products ? 0.3 : 0, () => ({ product: "A" })),
      ...oneOf({ atMost: amount(25) }, { atMost: amount(25) }, { atLeast: step + amount(8) }),
    };
  };
  return {
    ...{ products, sites, lanes, objectives },
    ...(wishes && { rules: Array.from({ length: whole(4) }, rule) }),
    options: {
      supply: oneOf("atMost", "atMost", "atMost", "exactly"),
      demand: oneOf("atLeast", "atLeast", "exactly", "atMost", "mostPossible", "fairShare"),
      method: oneOf("neutrosophic", "neutrosophic", "intuitionistic", "fuzzy"),
      ...options,
    },
  } as NetworkProblem;
}

/** Plants, depots and customers at random in a unit square, with every lane of both legs. */
export function depotNetwork(
  plantCount: number,
  depotCount: number,
  customerCount: number,
  productCount = 1,
  seed = 1,
): NetworkProblem {
  const random = seeded(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const place = (stem: string, count: number) =>
    Array.from({ length: count }, (_, k) => ({ name: `${stem}${k + 1}`, x: random(), y: random() }));
  const [plants, depots, customers] = [
    place("P", plantCount),
    place("D", depotCount),
    place("C", customerCount),
  ];
  const products = productCount > 1 ? Array.from({ length: productCount }, (_, k) => `G${k + 1}`) : undefined;
  const byProduct = (make: (k: number) => number) =>
    products ? Object.fromEntries(products.map((name, k) => [name, make(k)])) : make(0);
  const totals = new Array<number>(productCount).fill(0);
  const demand = (k: number) => {
    const amount = Math.round(between(5, 35));
    totals[k] += amount;
    return amount;
  };
  const wanting = customers.map(({ name }) => ({ name, demand: byProduct(demand) }));
  const total = totals.reduce((a, b) => a + b);
  const names = ["Cost", "Time", "Emissions"];
  const leg = (starts: typeof plants, ends: typeof plants, factor: number) =>
    starts.flatMap((from) =>
      ends.map((to) => {
        const distance = Math.hypot(from.x - to.x, from.y - to.y);
        const rate = (p: number) =>
          Math.round(100 * factor * (1 + 10 * distance * (p > 0 || products ? between(0.5, 1.5) : 1))) / 100;
        return {
          from: from.name,
          to: to.name,
          values: Object.fromEntries(names.map((name, p) => [name, byProduct(() => rate(p))])),
        };
      }),
    );
  // Depots that products share are tight, or the sharing would never bind.
  const room = products ? [1, 1.5] : [1.5, 4.5];
  return {
    products,
    sites: [
      ...plants.map(({ name }) => ({
        name,
        supply: byProduct((k) => Math.round((between(1.1, 2.1) * totals[k]) / plantCount)),
      })),
      ...depots.map(({ name }) => ({
        name,
        capacity: Math.round((between(room[0], room[1]) * total) / depotCount),
      })),
      ...wanting,
    ],
    lanes: [...leg(plants, depots, 0.4), ...leg(depots, customers, 1)],
    objectives: names.map((name) => ({ name })),
  };
}

/** Ten rules that each hold a plant or some depots below what they would ship, given the plan without them. */
export function bindingRules(shipments: { from: string; amount: number }[]): NetworkProblem["rules"] {
  const senders = [
    ...[1, 2, 3, 4, 5].map((k) => [`P${k}`]),
    ...[0, 1, 2, 3, 4].map((k) => [1, 2, 3, 4].map((d) => `D${4 * k + d}`)),
  ];
  return senders.map((from) => {
    const total = shipments.reduce((sum, own) => sum + (from.includes(own.from) ? own.amount : 0), 0);
    return { from, atMost: Math.round(0.8 * total) };
  });
}

/** An awkward network with yes/no decisions: of sites alone for an even seed, and of every kind for an odd one. */
export function decidingNetwork(seed: number): NetworkProblem {
  const problem = awkwardNetwork(seed, {
    wishes: seed % 3 === 0,
    largest: 3,
    timeLimit: 100,
    wholeUnits: seed % 5 === 0,
  });
  const random = seeded(seed + 1e6);
  const maybe = (chance: number, own: object) => (random() < chance ? own : {});
  const others = seed % 2;
  const fixed = () =>
    Object.fromEntries(
      problem.objectives.map(({ name, sense }) => [
        name,
        (sense === "max" ? -1 : 1) * Math.floor(30 * random()),
      ]),
    );
  const sites = problem.sites.map((site) => ({
    ...site,
    ...maybe(site.name[0] === "C" ? 0.1 * others : 0.7, { fixed: fixed(), ...maybe(0.1, { open: true }) }),
    ...maybe(0.1 * others, { minimumIfUsed: 0.4 }),
    ...maybe(0.2 * others, { singleSource: true }),
  }));
  // Without loops nothing can carry more than the total supply, which the second opinion takes as its big-M.
  const place = (name: string) => sites.findIndex((site) => site.name === name);
  const lanes = problem.lanes
    .filter(({ from, to }) => place(from) < place(to))
    .map((lane) => ({
      ...lane,
      ...maybe(0.2 * others, { fixed: fixed() }),
      ...maybe(0.1 * others, { minimumIfUsed: 0.4 }),
    }));
  const { demand } = problem.options!;
  const counts = sites.some((site) => "fixed" in site)
    ? { ...maybe(0.2, { minOpen: 1 }), ...maybe(0.2, { maxOpen: 2 }) }
    : {};
  return {
    ...problem,
    sites,
    lanes,
    options: { ...problem.options, ...counts, demand: demand === "fairShare" ? "atLeast" : demand },
  };
}
