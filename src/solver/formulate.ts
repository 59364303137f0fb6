import { isDecision } from "../model/decisions";
import { steps } from "../model/lane-order";
import { productCount, type Estimates, type Model, type Objective } from "../model/model";
import { signOf } from "../model/sense";
import { hasSupply, pricesShortage, sharesShortage } from "../model/site-use";
import type { Allowance, Formulation, RowSubject, SideRow, SiteArcs } from "./formulation";
import { findCycle, type Network } from "./network";

type Rule = "atMost" | "atLeast" | "exactly";

/** In whole units the limits are rounded inwards, which makes every basic solution whole. */
export function inwards({ options }: Model, amount: number, rule: Rule): number {
  if (!options.wholeUnits || rule === "exactly") return amount;
  // Defuzzifying may leave 29 as 28.999999999999996, which must not be rounded down.
  const nearest = Math.round(amount);
  if (Math.abs(amount - nearest) <= 1e-9 + 1e-15 * amount) return nearest;
  return rule === "atMost" ? Math.floor(amount) : Math.ceil(amount);
}

interface SiteArc {
  tail: number;
  head: number;
  capacity: number;
  lower?: number;
  /** How much of its rate a unit pays. */
  share?: number;
  /** Its cost is this column's entry at the slot. */
  rates?: (objective: Objective) => Estimates | null;
  slot: number;
}

/** The nodes and arcs that stand for what happens at the sites. A plain source or destination needs none. */
class SiteLayout {
  readonly balance: number[];
  readonly slack: number[];
  readonly arcs: SiteArc[] = [];
  readonly siteArcs: SiteArcs;
  readonly arrival: Int32Array;
  readonly slotOfNode: number[];
  shortNode = -1;
  private readonly products: number;

  constructor(
    private readonly model: Model,
    private readonly allowance?: Allowance,
  ) {
    const { sites, lanes, tableau } = model;
    this.products = productCount(model);
    this.arrival = steps(sites.names.length * this.products);
    this.slotOfNode = Array.from(this.arrival);
    this.balance = this.slotOfNode.map(() => 0);
    this.slack = this.slotOfNode.map(() => 0);
    const none = (): Int32Array => new Int32Array(this.arrival.length).fill(-1);
    this.siteArcs = { volume: none(), supplied: none(), delivered: none(), unmet: none(), fraction: none() };
    const [entered, left] = [lanes.to, lanes.from].map((ends) => {
      const touched = new Uint8Array(sites.names.length);
      if (!tableau) for (let lane = 0; lane < ends.length; lane++) touched[ends[lane]] = 1;
      return touched;
    });
    sites.names.forEach((_, site) => {
      const metered = this.isMetered(site);
      const supplier = hasSupply(model, site);
      for (let slot = site * this.products; slot < (site + 1) * this.products; slot++) {
        const [supply, demand] = [sites.supply.crisp[slot], sites.demand.crisp[slot]];
        if (metered && !supplier) this.split(slot);
        if (supply >= 0) this.supply(site, slot, metered || entered[site] === 1 || demand >= 0);
        if (demand >= 0) this.demand(slot, left[site] === 1 || supply >= 0);
      }
    });
    if (this.shortNode >= 0 && allowance && allowance.total < Infinity)
      this.balance[this.shortNode] = allowance.total;
  }

  private isMetered(site: number): boolean {
    const { model, products } = this;
    const { capacity, minimum } = model.sites;
    return (
      (capacity?.crisp[site] ?? Infinity) < Infinity ||
      (minimum?.crisp[site] ?? 0) > 0 ||
      isDecision(model, site) ||
      model.objectives.some(({ siteValues }) =>
        siteValues?.crisp.subarray(site * products, (site + 1) * products).some((value) => value !== 0),
      )
    );
  }

  /** Node splitting: all that arrives passes over one arc. */
  private split(slot: number): void {
    this.arrival[slot] = this.addNode(slot);
    this.siteArcs.volume[slot] = this.addArc(this.arrival[slot], slot, slot, (own) => own.siteValues);
  }

  private supply(site: number, slot: number, apart: boolean): void {
    const { model } = this;
    const node = apart ? this.addNode(slot) : slot;
    const rule = model.options.supply;
    const closed = model.sites.open?.[site] === 0;
    this.balance[node] = closed ? 0 : inwards(model, model.sites.supply.crisp[slot], rule);
    // A site that may close supplies "exactly" only while it is open, which is a matter for the yes/no rows.
    this.slack[node] = rule === "atMost" || isDecision(model, site) ? 1 : 0;
    if (!apart) return;
    const arc = this.addArc(node, slot, slot, (own) => own.siteValues);
    this.siteArcs.supplied[slot] = this.siteArcs.volume[slot] = arc;
  }

  private demand(slot: number, apart: boolean): void {
    const { model } = this;
    const node = apart ? this.addNode(slot) : slot;
    const shared = sharesShortage(model);
    const rule = shared ? "atMost" : (model.options.demand as Rule);
    const priced =
      pricesShortage(model) &&
      model.objectives.some(({ shortage }) => !Number.isNaN(shortage?.crisp[slot] ?? NaN));
    const amount = model.sites.demand.crisp[slot];
    const demand = inwards(model, amount, priced ? "atLeast" : rule);
    this.balance[node] = -demand;
    this.slack[node] = shared ? 0 : { atLeast: 1, exactly: 0, atMost: -1 }[rule];
    if (apart) this.siteArcs.delivered[slot] = this.addArc(slot, node, slot);
    if (!shared && !priced) return;
    // Unmet demand comes from a source of its own, whose supply is all that may go undelivered.
    if (this.shortNode < 0) this.slack[(this.shortNode = this.addNode(-1))] = 1;
    this.balance[this.shortNode] += demand;
    const whole = inwards(model, amount, "atMost");
    const most = Math.min(whole, this.allowance?.each?.[slot] ?? whole);
    const rates = priced ? (own: Objective) => own.shortage : undefined;
    this.siteArcs.unmet[slot] = this.addArc(this.shortNode, node, slot, rates, most);
    if (whole === demand) return;
    this.siteArcs.fraction[slot] = this.addArc(this.shortNode, node, slot, rates, 1);
    Object.assign(this.arcs.at(-1)!, { share: amount - whole, lower: Number(rule === "exactly") });
  }

  private addNode(slot: number): number {
    this.balance.push(0);
    this.slack.push(0);
    return this.slotOfNode.push(slot) - 1;
  }

  private addArc(
    tail: number,
    head: number,
    slot: number,
    rates?: SiteArc["rates"],
    capacity = Infinity,
  ): number {
    return (
      this.model.lanes.from.length * this.products + this.arcs.push({ tail, head, capacity, rates, slot }) - 1
    );
  }
}

/** The lanes' arcs and then the sites'. A plain tableau shares the model's arrays. */
function connect({ lanes }: Model, products: number, layout: SiteLayout): Network {
  const { arcs, arrival, balance, slack } = layout;
  const slotCount = lanes.from.length * products;
  const arcCount = slotCount + arcs.length;
  let [tail, head] = [lanes.from, lanes.to];
  if (arcCount > lanes.from.length) {
    [tail, head] = [new Int32Array(arcCount), new Int32Array(arcCount)];
    for (let lane = 0, slot = 0; slot < slotCount; lane++) {
      for (let product = 0; product < products; product++, slot++) {
        tail[slot] = lanes.from[lane] * products + product;
        head[slot] = arrival[lanes.to[lane] * products + product];
      }
    }
    arcs.forEach((arc, k) => {
      tail[slotCount + k] = arc.tail;
      head[slotCount + k] = arc.head;
    });
  }
  return {
    ...{ nodeCount: balance.length, arcCount, tail, head, lower: null, capacity: null, stride: products },
    balance: Float64Array.from(balance),
    slack: Int8Array.from(slack),
  };
}

function cap(network: Network, arc: number, most: number): void {
  if (most === Infinity) return;
  network.capacity ??= new Float64Array(network.arcCount).fill(Infinity);
  network.capacity[arc] = Math.min(network.capacity[arc], most);
}

function raise(network: Network, arc: number, least: number): void {
  if (least > 0) (network.lower ??= new Float64Array(network.arcCount))[arc] = least;
}

/** Puts capacities and minimums on the arcs, and gives the rows for those that several products share. */
function boundFlows(model: Model, network: Network, { volume }: SiteArcs): SideRow[] {
  const { sites, lanes } = model;
  const products = productCount(model);
  if (lanes.barred || sites.open?.includes(0)) {
    for (let slot = 0; slot < lanes.from.length * products; slot++) {
      const closed = sites.open?.[lanes.to[Math.floor(slot / products)]] === 0;
      if (closed || lanes.barred?.[slot]) cap(network, slot, 0);
    }
  }
  const rows: SideRow[] = [];
  const bound = (
    kind: RowSubject["kind"],
    of: typeof sites | typeof lanes,
    arcAt: (slot: number) => number,
  ): void => {
    const count = (of.capacity ?? of.minimum)?.crisp.length ?? 0;
    for (let index = 0; index < count; index++) {
      const lower = inwards(model, of.minimum?.crisp[index] ?? 0, "atLeast");
      const upper = inwards(model, of.capacity?.crisp[index] ?? Infinity, "atMost");
      if (lower === 0 && upper === Infinity) continue;
      if (products === 1) {
        cap(network, arcAt(index), upper);
        raise(network, arcAt(index), lower);
        continue;
      }
      const arcs = steps(products)
        .map((product) => arcAt(index * products + product))
        .filter((arc) => arc >= 0 && network.capacity?.[arc] !== 0);
      for (const arc of arcs) cap(network, arc, upper);
      if (lower > 0 || (arcs.length > 1 && upper > 0))
        rows.push({ kind, index, arcs, lower: lower || -Infinity, upper });
    }
  };
  bound("site", sites, (slot) => volume[slot]);
  bound("lane", lanes, (slot) => slot);
  return rows;
}

/** The nodes whose exact amount no whole units can add up to. */
export function fractionalNodes({ network: { balance, slack } }: Formulation): number[] {
  return [...balance.keys()].filter((node) => slack[node] === 0 && !Number.isInteger(balance[node]));
}

export function hasLoop({ model, network }: Pick<Formulation, "model" | "network">): boolean {
  return !model.tableau && findCycle(network, steps(network.arcCount)) !== null;
}

function wishRows(model: Model, network: Network): SideRow[] {
  const rules = model.rules.map(({ slots, atLeast, atMost }, index): SideRow => {
    const lower = atLeast > 0 ? inwards(model, atLeast, "atLeast") : -Infinity;
    return { kind: "rule", index, arcs: slots, lower, upper: inwards(model, atMost, "atMost") };
  });
  // A rule may be all that stops a loop from gaining without end, so the network alone must know of it.
  if (rules.length > 0 && hasLoop({ model, network }))
    for (const { arcs, upper } of rules) for (const arc of arcs) cap(network, arc, upper);
  const limits = model.objectives.flatMap((objective, index): SideRow[] => {
    const { limit } = objective;
    if (limit === undefined) return [];
    const [lower, upper] = signOf(objective) > 0 ? [-Infinity, limit] : [limit, Infinity];
    return [{ kind: "limit", index, arcs: new Int32Array(0), lower, upper }];
  });
  return [...rules, ...limits];
}

function costsOf(objective: Objective, arcs: SiteArc[]): Float64Array {
  const { coefficients } = objective;
  if (arcs.length === 0) return coefficients;
  const costs = new Float64Array(coefficients.length + arcs.length);
  costs.set(coefficients);
  arcs.forEach(
    ({ rates, slot, share = 1 }, k) =>
      (costs[coefficients.length + k] = share * (rates?.(objective)?.crisp[slot] || 0)),
  );
  return costs;
}

/** Without an allowance, "mostPossible" and "fairShare" let any demand go unmet. */
export function formulate(model: Model, allowance?: Allowance): Formulation {
  const products = productCount(model);
  const slotCount = model.lanes.from.length * products;
  const layout = new SiteLayout(model, allowance);
  const { siteArcs, arrival, shortNode, slotOfNode } = layout;
  const network = connect(model, products, layout);
  layout.arcs.forEach(({ capacity, lower = 0 }, k) => {
    cap(network, slotCount + k, capacity);
    raise(network, slotCount + k, lower);
  });
  return {
    ...{ model, network, slotCount, siteArcs, allowance },
    nodes: { arrival, short: shortNode, slots: Int32Array.from(slotOfNode) },
    sideRows: [...boundFlows(model, network, siteArcs), ...wishRows(model, network)],
    costs: model.objectives.map((objective) => costsOf(objective, layout.arcs)),
    constants: model.objectives.map(
      ({ siteFixed }) =>
        siteFixed?.crisp.reduce(
          (sum, charge, site) => sum + ((model.sites.open?.[site] === 1 && charge) || 0),
          0,
        ) ?? 0,
    ),
  };
}
