/** Some arcs in groups, laid out flat for scanning. */
export class ArcList {
  /** Group g has the entries from `start[g]` up to `start[g + 1]`. */
  readonly start: Int32Array;
  readonly arc: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly most: Float64Array;
  /** By objective and entry. */
  readonly rates: Float64Array[];
  /** By entry, the rates by the weights of the last `weigh`. */
  readonly cost: Float64Array;
  private weights: number[] = [];

  constructor(groups: number[][], { tail, head, capacity, costs }: ArcData) {
    this.start = new Int32Array(groups.length + 1);
    groups.forEach((group, g) => (this.start[g + 1] = this.start[g] + group.length));
    const arc = (this.arc = new Int32Array(this.start[groups.length]));
    groups.forEach((group, g) => arc.set(group, this.start[g]));
    const gathered = (column: Float64Array): Float64Array => {
      const entries = new Float64Array(arc.length);
      for (let k = 0; k < arc.length; k++) entries[k] = column[arc[k]];
      return entries;
    };
    this.tail = arc.map((k) => tail[k]);
    this.head = arc.map((k) => head[k]);
    this.most = gathered(capacity);
    this.rates = costs.map(gathered);
    this.cost = new Float64Array(arc.length);
  }

  weigh(weights: number[]): void {
    if (weights.every((weight, p) => weight === this.weights[p])) return;
    this.weights = [...weights];
    const { cost } = this;
    cost.fill(0);
    for (let p = 0; p < weights.length; p++) {
      const weight = weights[p];
      const rates = this.rates[p];
      if (weight !== 0) for (let k = 0; k < cost.length; k++) cost[k] += weight * rates[k];
    }
  }
}

export interface ArcData {
  tail: Int32Array;
  head: Int32Array;
  capacity: Float64Array;
  costs: Float64Array[];
}
