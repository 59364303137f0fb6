import type { Placed } from "./draft";
import type { Findings } from "./findings";
import { productCount, type Model } from "./model";
import { NameFinder } from "./name-finder";

export const FILTER_KEYS = ["site", "from", "to", "mode", "product"] as const;
type FilterKey = (typeof FILTER_KEYS)[number];

/** For each filter that is given: 1 at the sites, modes or products that it names. */
export type Filters = Partial<Record<FilterKey, Uint8Array>>;

/** Matches the names in rules and changes to a model's sites and lanes. */
export class Matcher {
  private readonly names: Record<FilterKey, [NameFinder, count: number]>;

  constructor(
    private readonly model: Model,
    private readonly findings: Findings,
  ) {
    const finder = (names: string[], noun: string): [NameFinder, number] => [
      new NameFinder(names, noun),
      names.length,
    ];
    const site = finder(model.sites.names, "site");
    this.names = {
      site,
      from: site,
      to: site,
      mode: finder(model.modes, "mode"),
      product: finder(model.products, "product"),
    };
  }

  /** Null once an unknown name has been refused. */
  filters(entry: Placed<Partial<Record<FilterKey, string | string[]>>>): Filters | null {
    const filters: Filters = {};
    let isSound = true;
    for (const key of FILTER_KEYS) {
      if (entry[key] === undefined || entry[key] === null) continue;
      const [finder, count] = this.names[key];
      const marks = (filters[key] = new Uint8Array(count));
      for (const given of [entry[key]].flat()) {
        // A cell lists several names with semicolons between, unless it is one name as it stands.
        const isList = finder.find(given) < 0 && typeof given === "string";
        for (const name of isList ? given.split(";") : [given]) {
          for (const k of finder.findAll(name)) marks[k] = 1;
          if (finder.find(name) >= 0) continue;
          this.findings.refuse(() => finder.unknown(name, entry.locate?.(key)));
          isSound = false;
        }
      }
    }
    return isSound ? filters : null;
  }

  /** `site` matches a lane at either end. */
  lanes({ site, from, to, mode }: Filters, holds?: (lane: number) => boolean): Int32Array {
    const { lanes } = this.model;
    const matched = new Int32Array(lanes.from.length);
    let count = 0;
    for (let lane = 0; lane < matched.length; lane++) {
      const [start, end] = [lanes.from[lane], lanes.to[lane]];
      if ((from && !from[start]) || (to && !to[end]) || (site && !site[start] && !site[end])) continue;
      if ((!mode || mode[lanes.mode?.[lane] ?? -1]) && (!holds || holds(lane))) matched[count++] = lane;
    }
    return matched.slice(0, count);
  }

  laneSlots(filters: Filters): Int32Array {
    const { barred } = this.model.lanes;
    return this.slots(this.lanes(filters), filters, barred ? (slot) => !barred[slot] : undefined);
  }

  sites({ site }: Filters, holds: (site: number) => boolean = () => true): Int32Array {
    return Int32Array.from(this.model.sites.names.keys()).filter((k) => (!site || site[k]) && holds(k));
  }

  /** The slots of some sites or lanes, for the products that the filters name. */
  slots(rows: Int32Array, { product }: Filters, holds?: (slot: number) => boolean): Int32Array {
    const width = productCount(this.model);
    if (width === 1 && !holds) return rows;
    const slots = new Int32Array(rows.length * width);
    let count = 0;
    for (const row of rows) {
      for (let p = 0; p < width; p++)
        if ((!product || product[p]) && (!holds || holds(row * width + p))) slots[count++] = row * width + p;
    }
    return slots.slice(0, count);
  }
}
