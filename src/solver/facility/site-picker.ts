/** What a search has settled for a site. */
export const CLOSED = 0;
export const OPEN = 1;
export const FREE = 2;

/** Sites of which those that are open must together have a capacity of `need`. */
export interface Cover {
  sites: number[];
  need: number;
}

/** A knapsack is given up for its linear bound after this many steps. */
const MOST_STEPS = 400;

/** Picks the sites to open for the least sum of their values, within the covers and the counts. */
export class SitePicker {
  /** The last pick: 1 or 0 by site. */
  readonly picked: Uint8Array;
  /** Each cover's sites, kept nearly in the order of their value for a unit of capacity. */
  private readonly orders: Int32Array[];
  private readonly byValue: Int32Array;
  private readonly keys: Float64Array;
  private readonly items: Int32Array;
  private readonly path: Int32Array;
  private readonly bestPath: Int32Array;

  /** Each site stands in one cover. */
  constructor(
    private readonly capacity: Float64Array,
    private readonly covers: Cover[],
    private readonly least: number,
    private readonly most: number,
  ) {
    const count = capacity.length;
    this.picked = new Uint8Array(count);
    this.orders = covers.map(({ sites }) => Int32Array.from(sites));
    this.byValue = Int32Array.from(capacity.keys());
    this.keys = new Float64Array(count);
    [this.items, this.path, this.bestPath] = [0, 1, 2].map(() => new Int32Array(count));
  }

  /** A bound on the least sum, and nearly always that sum itself; Infinity when no pick is allowed. */
  pick(values: Float64Array, states: Uint8Array): number {
    const { picked, covers, least, most } = this;
    let sum = 0;
    for (let k = 0; k < covers.length; k++) sum += this.cover(this.orders[k], covers[k].need, values, states);
    let count = 0;
    for (let site = 0; site < picked.length; site++) count += picked[site];
    return sum === Infinity || (count >= least && count <= most) ? sum : this.count(values, states, sum);
  }

  /** Whether enough sites may open, few enough must, and those that may are large enough. */
  allows(states: Uint8Array): boolean {
    const { capacity, least, most } = this;
    let needed = 0;
    for (const { sites, need } of this.covers) {
      const sizes = (state: number): number[] =>
        sites.filter((site) => states[site] === state).map((site) => capacity[site]);
      const [open, free] = [sizes(OPEN), sizes(FREE).sort((a, b) => a - b)];
      let missing = open.reduce((rest, size) => rest - size, need);
      for (needed += open.length; missing > 0; needed++) {
        if (free.length === 0) return false;
        missing -= free.pop()!;
      }
    }
    return needed <= most && least <= most && states.filter((state) => state !== CLOSED).length >= least;
  }

  /** The best pick for the counts alone. It stands in for the covers' pick where it gives the higher bound. */
  private count(values: Float64Array, states: Uint8Array, covered: number): number {
    const { picked, byValue, least, most, path } = this;
    sortBy(byValue, values);
    let [sum, count] = [0, 0];
    for (let site = 0; site < picked.length; site++) {
      if (states[site] !== OPEN) continue;
      sum += values[site];
      path[count++] = site;
    }
    for (let k = 0; k < byValue.length && count < most; k++) {
      const site = byValue[k];
      if (states[site] !== FREE || (values[site] > 0 && count >= least)) continue;
      sum += values[site];
      path[count++] = site;
    }
    if (count < least || count > most) return Infinity;
    if (sum < covered) return covered;
    picked.fill(0);
    for (let k = 0; k < count; k++) picked[path[k]] = 1;
    return sum;
  }

  private cover(order: Int32Array, need: number, values: Float64Array, states: Uint8Array): number {
    const { picked, capacity, keys, items } = this;
    let sum = 0;
    for (let k = 0; k < order.length; k++) {
      const site = order[k];
      const open = states[site] === OPEN || (states[site] === FREE && values[site] <= 0);
      picked[site] = open ? 1 : 0;
      if (!open) continue;
      sum += values[site];
      need -= capacity[site];
    }
    if (need <= 0) return sum;
    for (let k = 0; k < order.length; k++) keys[order[k]] = values[order[k]] / capacity[order[k]] || 0;
    sortBy(order, keys);
    let count = 0;
    for (let k = 0; k < order.length; k++) {
      const site = order[k];
      if (states[site] === FREE && picked[site] === 0 && capacity[site] > 0) items[count++] = site;
    }
    return sum + this.knapsack(count, need, values);
  }

  /** Depth-first branch and bound over the first `count` items, with Dantzig's bound. */
  private knapsack(count: number, need: number, values: Float64Array): number {
    const { capacity, items, path, bestPath, picked } = this;
    let [best, bestDepth, root] = [Infinity, 0, NaN];
    let [sum, depth, next, steps] = [0, 0, 0, 0];
    for (; steps < MOST_STEPS; steps++) {
      let [bound, rest, end] = [sum, need, next];
      for (; end < count && capacity[items[end]] < rest; end++) {
        bound += values[items[end]];
        rest -= capacity[items[end]];
      }
      const filled = end < count ? bound + (values[items[end]] * rest) / capacity[items[end]] : Infinity;
      if (steps === 0) root = filled;
      if (filled < best) {
        for (; next < end; next++) path[depth++] = next;
        [sum, need, next] = [bound, rest, end + 1];
        if (sum + values[items[end]] >= best) continue;
        best = sum + values[items[end]];
        for (let k = 0; k < depth; k++) bestPath[k] = path[k];
        bestPath[depth] = end;
        bestDepth = depth + 1;
      } else if (depth > 0) {
        const undone = path[--depth];
        sum -= values[items[undone]];
        need += capacity[items[undone]];
        next = undone + 1;
      } else {
        break;
      }
    }
    for (let k = 0; k < bestDepth; k++) picked[items[bestPath[k]]] = 1;
    return steps < MOST_STEPS ? best : root;
  }
}

/** Insertion sort, since the order changes little from one call to the next. */
export function sortBy(order: Int32Array, keys: Float64Array, start = 0, end = order.length): void {
  for (let k = start + 1; k < end; k++) {
    const site = order[k];
    let at = k;
    for (; at > start && keys[order[at - 1]] > keys[site]; at--) order[at] = order[at - 1];
    order[at] = site;
  }
}
