import { Host } from "../../../preview/host/host";

type Rows = (string | number | null)[][];

/**
 * Two plants, two depots and two shops. Everything is cheapest through Hub, at 1 + 1 + 2 a unit, but Hub passes only
 * 30. The other 20 go from Graz through Yard, at 2 + 0 + 4. So the best plan costs 30 × 4 + 20 × 6 = 240.
 */
export const DEPOTS: Rows = [
  ["From", "To", "Cost", null, "Plant", "Supply", null, "Depot", "Throughput", "Handling cost"],
  ["Lyon", "Hub", 1, null, "Lyon", 40, null, "Hub", 30, 1],
  ["Graz", "Hub", 3, null, "Graz", 40, null, "Yard", 80, 0],
  ["Graz", "Yard", 2],
  ["Hub", "Rome", 2, null, "Shop", "Demand"],
  ["Hub", "Oslo", 2, null, "Rome", 20],
  ["Yard", "Rome", 4, null, "Oslo", 30],
  ["Yard", "Oslo", 4],
];

/** 100 units go from Lyon, by road or rail. With x by rail, the cost is 400 + 2x and the CO2 is 1000 − 8x. */
export const TWO_MODES: Rows = [
  ["From", "To", "Mode", "Cost", "CO2", null, "Plant", "Supply", null, "Shop", "Demand"],
  ["Lyon", "Rome", "Road", 4, 10, null, "Lyon", 500, null, "Rome", "[80,120]"],
  ["Lyon", "Rome", "Rail", 6, 2, null, "Graz", 500],
  ["Graz", "Rome", "Road", 50, 50],
];

interface Size {
  depots: number;
  customers: number;
  /** How many of the nearest depots have a lane to a customer. */
  reach?: number;
  /** The total supply, as a share of the total demand. */
  plenty?: number;
  charges?: boolean;
}

/** Three plants, and depots and customers scattered over France and Germany, each table on a sheet of its own. */
export function scattered({ depots, customers, reach = depots, plenty = 1.5, charges = false }: Size): Host {
  let seed = 1;
  const random = (): number => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const place = (noun: string, count: number) =>
    Array.from({ length: count }, (_, k) => {
      const east = random();
      return { name: `${noun} ${k + 1}`, at: [44 + 4 * east + 5 * random(), 13 * east] };
    });
  const [plants, hubs, shops] = [place("Plant", 3), place("Depot", depots), place("Shop", customers)];
  const demands = shops.map(() => 5 + Math.floor(30 * random()));
  const total = demands.reduce((sum, demand) => sum + demand, 0);
  const lane = (from, to, rate) => {
    const distance = Math.hypot(from.at[0] - to.at[0], from.at[1] - to.at[1]);
    return [from.name, to.name, Math.round(100 * rate * (1 + distance)) / 100];
  };
  const sheets = {
    Lanes: [
      ["From", "To", "Cost"],
      ...plants.flatMap((plant) => hubs.map((hub) => lane(plant, hub, 0.4))),
      ...shops.flatMap((shop) => hubs.map((hub) => lane(hub, shop, 1)).sort((a, b) => a[2] - b[2]).slice(0, reach)), // prettier-ignore
    ],
    Plants: [
      ["Plant", "Latitude", "Longitude", "Supply"],
      ...plants.map(({ name, at }) => [name, ...at, Math.round((plenty * total) / 3)]),
    ],
    Depots: [
      ["Depot", "Latitude", "Longitude", "Capacity", ...(charges ? ["Fixed cost"] : [])],
      ...hubs.map(({ name, at }) => {
        const capacity = Math.round(((1.5 + 3 * random()) * total) / depots);
        return [name, ...at, capacity, ...(charges ? [Math.round(30 * Math.sqrt(capacity))] : [])];
      }),
    ],
    Shops: [
      ["Shop", "Latitude", "Longitude", "Demand"],
      ...shops.map(({ name, at }, k) => [name, ...at, demands[k]]),
    ],
  };
  return Host.fromBook({ sheets: Object.entries(sheets).map(([name, rows]) => ({ name, rows })), names: [] });
}
