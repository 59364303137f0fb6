import { laneName, productCount, type Model } from "../../model/model";
import { InputError } from "../../model/notice";
import { signOf } from "../../model/sense";
import { hasSupply } from "../../model/site-use";
import { quote } from "../../model/wording";
import { inwards } from "../formulate";
import type { Formulation } from "../formulation";
import { flowProgram } from "../full-program";
import type { Column, Row, Term } from "../linear-program";
import { toFlows } from "../network";
import { planOf } from "../plan";
import { limitRows, type FullProgram, type LinearForm } from "./full-program";
import { impliedBounds, totals, type BoundedNetwork } from "./implied-bounds";
import { charges, siteChoice, withOpenSites } from "./open-sites";

/** What a yes/no column says: that a site is open, that it has any volume, or that a lane is used. */
export interface Decision {
  kind: "open" | "volume" | "lane";
  index: number;
}

/** Columns: the arcs, then `decisions`. Rows: those of `flowProgram`, those of the decisions, then the limits. */
export interface NetworkProgram extends FullProgram {
  decisions: Decision[];
}

/** Writes a network's yes/no decisions in the strong formulation: each arc has its own variable upper bound. */
class Builder {
  readonly columns: Column[];
  readonly rows: Row[];
  readonly objectives: LinearForm[];
  readonly decisions: Decision[] = [];
  /** By arc, the flow that 1 in its column stands for. */
  readonly units: Float64Array;
  private readonly model: Model;
  private readonly network: BoundedNetwork;
  private readonly products: number;
  private readonly totalSupply: number;
  /** By site, its lanes. */
  private readonly arriving: number[][];
  private readonly leaving: number[][];
  /** The arcs whose column is their lane's yes/no decision. */
  private readonly assigned = new Set<number>();

  constructor(
    private readonly formulation: Formulation,
    assign: boolean,
  ) {
    const { model, costs, constants } = formulation;
    this.model = model;
    this.products = productCount(model);
    this.network = impliedBounds(formulation);
    this.totalSupply = totals(formulation).supply.reduce((sum, supply) => sum + supply, 0);
    [this.arriving, this.leaving] = [model.lanes.to, model.lanes.from].map((ends) => {
      const lanes = model.sites.names.map((): number[] => []);
      ends.forEach((site, lane) => lanes[site].push(lane));
      return lanes;
    });
    const { columns, rows } = flowProgram({ ...formulation, network: this.network });
    this.columns = columns;
    this.units = new Float64Array(columns.length).fill(1);
    if (assign) model.sites.singleSource?.forEach((single, site) => single && this.assign(site));
    this.rows = rows.map((row) => ({
      ...row,
      terms: row.terms.map(([arc, factor]) => this.flow(arc, factor)),
    }));
    this.objectives = costs.map((rates, p) => ({
      constant: constants[p],
      terms: Array.from(rates, (rate, arc) => this.flow(arc, rate)).filter(([, rate]) => rate !== 0),
    }));
  }

  /** Gives the column of each site that may open or close. */
  decideSites(): Map<number, number> {
    const { model, formulation } = this;
    const choice = siteChoice(model);
    const opens = new Map(
      choice.sites.map((site) => [site, this.decide("open", site, charges(model, site))]),
    );
    model.sites.names.forEach((_, site) => {
      const open = opens.get(site);
      const least = model.sites.open?.[site] === 0 ? 0 : (model.sites.minimumIfUsed?.crisp[site] ?? 0);
      if (open === undefined && least === 0) return;
      const volume = this.slots(site)
        .map((slot) => formulation.siteArcs.volume[slot])
        .filter((arc) => arc >= 0);
      const capacity = model.sites.capacity?.crisp[site];
      if (least > 0) this.gate(volume, this.decide("volume", site), least, capacity);
      if (open !== undefined) this.close(site, open, this.gate(volume, open, 0, capacity));
      if (model.options.supply === "exactly" && hasSupply(model, site)) this.supplyAll(volume, open);
    });
    if (choice.least > 0 || choice.most < choice.sites.length) {
      const terms = [...opens.values()].map((column): Term => [column, 1]);
      this.rows.push(
        { terms, lower: choice.least, upper: Infinity },
        { terms, lower: -Infinity, upper: choice.most },
      );
    }
    return opens;
  }

  decideLanes(): void {
    const { model } = this;
    const { sites, lanes, objectives } = model;
    this.arriving.forEach((arriving, site) => {
      const single = sites.singleSource?.[site] === 1 && arriving.length > 1;
      const used = arriving.flatMap((lane): Term[] => {
        const fixed = objectives.map(({ laneFixed }) => laneFixed?.crisp[lane] ?? 0);
        const least = lanes.minimumIfUsed?.crisp[lane] || leastRewarded(model, lane, fixed);
        if (!single && least === 0 && fixed.every((charge) => charge === 0)) return [];
        if (this.assigned.has(lane)) return [[this.chargeAssigned(lane, fixed, least), 1]];
        const column = this.decide("lane", lane, fixed);
        this.gate(this.slots(lane), column, least, lanes.capacity?.crisp[lane]);
        return [[column, 1]];
      });
      if (single && !this.assigned.has(arriving[0]))
        this.rows.push({ terms: used, lower: -Infinity, upper: 1 });
    });
  }

  /** A lane to a customer who takes one fixed amount over one lane carries that or nothing. */
  private assign(site: number): void {
    const { network, formulation, products } = this;
    const amount = -network.balance[site];
    const plain = formulation.nodes.arrival[site] === site && formulation.siteArcs.unmet[site] < 0;
    if (products > 1 || !plain || amount <= 0 || network.slack[site] !== 0) return;
    for (const arc of this.arriving[site]) {
      const { lower, upper } = this.columns[arc];
      if (lower > amount || (lower > 0 && upper < amount)) return;
    }
    for (const arc of this.arriving[site]) {
      const { lower, upper } = this.columns[arc];
      const fits = upper >= amount * (1 - 1e-12);
      this.columns[arc] = { cost: 0, lower: Number(lower > 0), upper: Number(fits), whole: true };
      this.units[arc] = amount;
      this.assigned.add(arc);
    }
  }

  private chargeAssigned(arc: number, fixed: number[], least: number): number {
    if (least > this.units[arc]) this.rows.push({ terms: [[arc, 1]], lower: 0, upper: 0 });
    fixed.forEach((charge, p) => {
      if (charge === 0) return;
      const { terms } = this.objectives[p];
      const own = terms.find(([column]) => column === arc);
      if (own) own[1] += charge;
      else terms.push([arc, charge]);
    });
    return arc;
  }

  private slots(index: number): number[] {
    return Array.from({ length: this.products }, (_, product) => index * this.products + product);
  }

  private flow(arc: number, factor = 1): Term {
    return [arc, factor * this.units[arc]];
  }

  private most(arc: number): number {
    return Math.min(this.network.capacity[arc], this.totalSupply);
  }

  private decide(kind: Decision["kind"], index: number, fixed: number[] = []): number {
    const column = this.columns.push({ cost: 0, lower: 0, upper: 1, whole: true }) - 1;
    this.decisions.push({ kind, index });
    fixed.forEach((charge, p) => charge !== 0 && this.objectives[p].terms.push([column, charge]));
    return column;
  }

  /** The arcs together carry nothing, or from `least` to `capacity` if the decision is yes. Gives the big-M. */
  private gate(arcs: number[], decision: number, least: number, capacity = Infinity): number {
    const sum = arcs.reduce((total, arc) => total + this.most(arc), 0);
    const most = Math.min(sum, inwards(this.model, capacity, "atMost"), this.totalSupply);
    this.link(arcs, decision, most, -Infinity, 0);
    if (least > 0) this.link(arcs, decision, inwards(this.model, least, "atLeast"), 0, Infinity);
    if (arcs.length > 1) this.gateEach(arcs, decision, most);
    return most;
  }

  private gateEach(arcs: number[], decision: number, implied: number): void {
    for (const arc of arcs) {
      const most = this.most(arc);
      if (most > 0 && most < implied) this.link([arc], decision, most, -Infinity, 0);
    }
  }

  /** A closed site sends and receives nothing. Its volume's bound says so too, but for what passes a supplier. */
  private close(site: number, open: number, volume: number): void {
    const passed = hasSupply(this.model, site) && this.arriving[site].length > 0;
    const arcs = [...this.arriving[site], ...this.leaving[site]].flatMap((lane) => this.slots(lane));
    this.gateEach(arcs, open, passed ? Infinity : volume);
  }

  private supplyAll(arcs: number[], open: number | undefined): void {
    const { balance, tail } = this.network;
    for (const arc of arcs) {
      const supply = balance[tail[arc]];
      if (open === undefined) this.rows.push({ terms: [this.flow(arc)], lower: supply, upper: Infinity });
      else this.link([arc], open, supply, 0, Infinity);
    }
  }

  /** `lower` ≤ the arcs' flow − `amount` × the decision ≤ `upper`. */
  private link(arcs: number[], decision: number, amount: number, lower: number, upper: number): void {
    const terms = arcs.map((arc) => this.flow(arc));
    this.rows.push({ terms: amount === 0 ? terms : [...terms, [decision, -amount]], lower, upper });
  }
}

/** A charge that is a gain must be earned by a load, and there is a least load only in whole units. */
function leastRewarded(model: Model, lane: number, fixed: number[]): number {
  const rewarded = model.objectives.find((objective, p) => signOf(objective) * fixed[p] < 0);
  if (!rewarded) return 0;
  if (model.options.wholeUnits) return 1;
  const message =
    `The fixed charge of ${laneName(model, lane)} improves ${quote(rewarded.name)}, so the least trickle would earn ` +
    `it. A charge is ${rewarded.sense === "max" ? "negative against a profit" : "positive in a cost"}: turn its sign, ` +
    "or give the lane a minimum if used.";
  throw new InputError([{ code: "lane-reward", message }]);
}

/** With `assign`, the column of a lane to a single-sourced customer is 1 or 0, so that a solver sees the knapsacks. */
export function networkProgram(formulation: Formulation, assign = false): NetworkProgram {
  const { model, network } = formulation;
  const builder = new Builder(formulation, assign);
  const opens = builder.decideSites();
  builder.decideLanes();
  const { columns, rows, objectives, decisions, units } = builder;
  const { least } = siteChoice(model);
  return {
    ...{ columns, objectives, decisions },
    rows: [...rows, ...limitRows(model.objectives, objectives)],
    shipments(values) {
      const used: number[] = [];
      for (let arc = 0; arc < network.arcCount; arc++) if (values[arc] > 0) used.push(arc);
      const { shipments } = planOf(
        formulation,
        toFlows(used, (arc) => values[arc] * units[arc]),
      );
      const opened = [...opens].filter(([, column]) => values[column] > 0.5).map(([site]) => site);
      return opens.size === 0 ? shipments : withOpenSites(model, shipments, opened, least);
    },
  };
}
