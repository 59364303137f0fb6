import type { Glpk } from "../glpk";
import { dot } from "../plan";
import { Lagrangian } from "./lagrangian";
import type { Layout } from "./layout";
import { NodeQueue } from "./node-queue";
import { OpenSets } from "./open-sets";
import type { Priced, Question } from "./question";
import { CLOSED, FREE, OPEN } from "./site-picker";
import { Volume, type Multipliers } from "./volume";

const T = (globalThis as unknown as { T: Record<string, number> }).T ?? {};
const S = (globalThis as unknown as { S: Record<string, number> }).S ?? {};
const count = (k: string, n = 1): void => void (S[k] = (S[k] ?? 0) + n);

export interface Incumbent extends Priced {
  states: Uint8Array;
}

export interface Searched {
  best: Incumbent | null;
  /** On the first stage's cost. */
  bound: number;
  complete: boolean;
}

export interface SiteSearchOptions {
  deadline: number;
  /** Choices of sites that were good for other questions. */
  starts: Uint8Array[];
  /** Told at every node how things stand. */
  onStep: (best: Incumbent | null, bound: number) => void;
}

interface Node {
  states: Uint8Array;
  bound: number;
  multipliers: Multipliers | null;
  /** The decision that made it: the site, and how far that moved it from its openness. */
  branch?: { site: number; distance: number };
}

/** Branch and bound over the open sites, best bound first, for each stage of a question in turn. */
export class SiteSearch {
  private readonly lagrangian: Lagrangian;
  private readonly sets: OpenSets;
  private best: Incumbent | null = null;
  /** The greatest cost that each finished stage allows. */
  private readonly kept: number[] = [];
  private volume!: Volume;
  private queue = new NodeQueue<Node>();
  /** The nodes that cannot beat the best plan but may equal it: all that the next stage need search. */
  private ties: Node[] = [];
  /** By choice of sites, a bound on its cost in this stage; NaN where a heuristic merely passed it over. */
  private readonly tried = new Map<string, number>();
  private bound = -Infinity;
  /** By state and site, the sum and the count of the gains in bound for a unit of distance. */
  private gains: { sum: Float64Array; count: Float64Array }[] = [];

  constructor(
    glpk: Glpk,
    private readonly layout: Layout,
    private readonly question: Question,
    private readonly options: SiteSearchOptions,
  ) {
    this.lagrangian = new Lagrangian(layout);
    this.sets = new OpenSets(glpk, layout);
  }

  run(): Searched {
    const { question, layout } = this;
    let roots: Uint8Array[] = [new Uint8Array(layout.choices.length).fill(FREE)];
    let complete = true;
    for (let stage = 0; stage < question.stageCount; stage++) {
      if (complete) complete = this.search(roots);
      if (stage === 0)
        this.bound = Math.min(this.cost, this.queue.bound, ...this.ties.map(({ bound }) => bound));
      if (!this.best || stage + 1 === question.stageCount) break;
      const cutoff = this.cost + this.tolerance;
      roots = this.ties.filter(({ bound }) => bound <= cutoff).map(({ states }) => states);
      this.kept.push(cutoff);
      const { states } = this.best;
      const priced = question.price(this.sets.planner(states), stage + 2);
      if (!priced) throw new Error("lost");
      this.best = { ...priced, states };
      roots = roots.filter((root) => root.some((state, site) => state !== states[site]));
    }
    count("work", this.lagrangian.work);
    return { best: this.best, bound: this.bound, complete };
  }

  private get stage(): number {
    return this.kept.length;
  }

  private get cost(): number {
    return this.best?.costs[this.stage] ?? Infinity;
  }

  private get tolerance(): number {
    return this.best ? this.question.tolerance(this.cost, this.stage) : 0;
  }

  private get late(): boolean {
    return performance.now() > this.options.deadline;
  }

  /** False if time ran out. */
  private search(roots: Uint8Array[]): boolean {
    const { layout, lagrangian, question, stage } = this;
    [this.queue, this.ties] = [new NodeQueue(), []];
    if (roots.length === 0) return true;
    this.tried.clear();
    this.gains = [CLOSED, OPEN].map(() => ({
      sum: new Float64Array(roots[0].length),
      count: new Float64Array(roots[0].length),
    }));
    this.volume = new Volume(layout, lagrangian, question.levels(this.kept), this.cost);
    for (const states of roots) {
      if (!lagrangian.picker.allows(states)) continue;
      this.queue.push(stage === 0 ? this.root(states) : { states, bound: -Infinity, multipliers: null });
    }
    while (this.queue.size > 0) {
      if (stage === 0) this.bound = Math.min(this.cost, this.queue.bound);
      this.options.onStep(this.best, this.bound);
      if (this.queue.bound < this.cost - this.tolerance && this.late) return false;
      this.visit(this.queue.pop()!);
    }
    return true;
  }

  /** Rounds of ascent, with a try for a better plan after each. The first plan comes before the deadline counts. */
  private root(states: Uint8Array): Node {
    const { volume, lagrangian } = this;
    const node: Node = { states, bound: -Infinity, multipliers: null };
    for (
      let round = 0;
      round < (T.rounds ?? 8) && !this.settles(node.bound) && (round < 2 || !this.late);
      round++
    ) {
      this.resume(node);
      if (round === 2) lagrangian.forget();
      volume.exact(states);
      volume.ascend(states, round < 2 ? 15 : (T.rootSteps ?? 40), T.rootBold ?? 0.3);
      node.bound = Math.max(node.bound, volume.bound(volume.exact(states)));
      node.multipliers = volume.save();
      if (round > 0) this.guess(node, true);
      if (round === 1 && !this.best) for (const start of this.options.starts) this.price(start);
      this.options.onStep(this.best, Math.min(this.cost, node.bound));
    }
    if (!this.best && !this.relax(node)) node.bound = Infinity;
    S.root = node.bound;
    S.rootBest = this.cost;
    return node;
  }

  private resume({ multipliers }: Node): void {
    this.volume.aim(this.cost);
    this.volume.load(multipliers);
  }

  private settles(bound: number): boolean {
    return bound >= this.cost - this.tolerance;
  }

  private setAside({ states, bound }: Node): void {
    if (bound < Infinity && bound <= this.cost + this.tolerance)
      this.ties.push({ states, bound, multipliers: null });
  }

  private visit(node: Node): void {
    const { volume } = this;
    const { states } = node;
    if (this.settles(node.bound)) return this.setAside(node);
    count("nodes");
    const inherited = node.bound;
    this.resume(node);
    if (!node.multipliers) volume.exact(states);
    for (let round = 0; ; round++) {
      const estimate = volume.ascend(states, T.steps ?? 30, T.bold ?? 0.2);
      const value = volume.exact(states);
      node.bound = Math.max(node.bound, volume.bound(value));
      if (round === 0) this.learn(node, inherited);
      if (this.settles(node.bound)) return this.setAside(node);
      const misled = this.settles(volume.bound(estimate));
      const moved = this.fix(states);
      if (!this.lagrangian.picker.allows(states)) return;
      if (round >= 3 || !(misled || moved)) break;
    }
    node.multipliers = volume.save();
    if (!states.includes(FREE)) return this.setAside({ ...node, bound: this.price(states) });

    let candidates = [...states.keys()].filter((site) => states[site] === FREE);
    const openness = volume.openness.slice();
    if (this.stage > 0 || this.isChargeless(states, candidates)) {
      const used = this.relax(node);
      if (!used) return;
      if (used.length > 0) candidates = used;
    } else {
      this.guess(node, false);
    }
    if (this.settles(node.bound)) return this.setAside(node);
    const site = this.choose(candidates, openness);
    for (const state of [CLOSED, OPEN]) {
      const child = states.slice();
      child[site] = state;
      if (!this.lagrangian.picker.allows(child)) continue;
      const branch = { site, distance: Math.abs(state - openness[site]) };
      this.queue.push({ states: child, bound: node.bound, multipliers: node.multipliers, branch });
    }
  }

  /** Decides each site whose other state would lift the bound past the best plan. True if that is much of a change. */
  private fix(states: Uint8Array): boolean {
    const { lagrangian, volume } = this;
    const picked = lagrangian.picker.picked.slice();
    const cutoff = this.cost + this.tolerance;
    let moved = 0;
    for (let site = 0; site < states.length; site++) {
      if (states[site] !== FREE) continue;
      const bound = volume.bound(lagrangian.against(site, picked[site], states));
      if (bound <= cutoff && bound < Infinity) continue;
      states[site] = picked[site];
      moved += Math.abs(picked[site] - volume.openness[site]);
    }
    return moved > (T.moved ?? 0.3);
  }

  /** Where no free site costs anything to open, the Lagrangian only creeps up to what the network gives at once. */
  private isChargeless(states: Uint8Array, free: number[]): boolean {
    const { charges, most } = this.layout;
    const charge = (site: number): number =>
      dot(
        this.volume.weights,
        charges.map((own) => own[site]),
      );
    return (
      free.every((site) => charge(site) <= 0) && states.filter((state) => state !== CLOSED).length <= most
    );
  }

  /**
   * Bounds a node by the network in which its free sites are open for nothing, and tries the sites that this uses.
   * Gives those of them that are free, if the bound says anything of this stage; null if the node holds no plan.
   */
  private relax(node: Node): number[] | null {
    count("relax");
    const { states } = node;
    const { choices, formulation } = this.layout;
    const priced = this.solve(states);
    const standing = priced && this.standing(priced);
    if (!priced || standing === Infinity) return null;
    node.bound = Math.max(node.bound, standing!);
    const senders = new Set(priced.plan.shipments.lanes.map((lane) => formulation.model.lanes.from[lane]));
    const { supplied } = priced.plan.shipments;
    const isUsed = (site: number): boolean =>
      senders.has(choices[site]) || (supplied?.[choices[site]] ?? 0) > 0;
    const { picker } = this.lagrangian;
    const wishes = Float64Array.from(states, (_, site) => (isUsed(site) ? -1 : 1));
    if (picker.pick(wishes, states) < Infinity) this.price(picker.picked.slice());
    return standing === -Infinity
      ? []
      : [...states.keys()].filter((site) => states[site] === FREE && isUsed(site));
  }

  /** Its cost in this stage if it ties in the earlier ones; else −Infinity or Infinity, as it is better or worse. */
  private standing({ costs }: Priced): number {
    for (const [stage, cutoff] of this.kept.entries()) {
      if (costs[stage] > cutoff) return Infinity;
      if (costs[stage] < cutoff - 2 * this.question.tolerance(cutoff, stage)) return -Infinity;
    }
    return costs[this.stage];
  }

  /** Tries the sites that the Lagrangian picked, and those that the volume algorithm mostly has open. */
  private guess(node: Node, eager: boolean): void {
    const { volume, lagrangian } = this;
    const { picker } = lagrangian;
    const picks: Uint8Array[] = [];
    if (
      picker.pick(
        volume.openness.map((share) => 0.5 - share),
        node.states,
      ) < Infinity
    )
      picks.push(picker.picked.slice());
    if (eager && picker.pick(lagrangian.values, node.states) < Infinity) picks.push(picker.picked.slice());
    for (const pick of picks) {
      if (this.tried.has(keyOf(pick))) continue;
      this.tried.set(keyOf(pick), NaN);
      count("guess");
      this.resume(node);
      if (this.best) {
        if (this.settles(volume.bound(volume.ascend(pick, T.gsteps ?? 30, T.gbold ?? 0.2)))) continue;
      }
      this.price(pick);
    }
  }

  /** A bound on the cost of a choice of sites: the cost itself if it is the new best. */
  private price(states: Uint8Array): number {
    const known = this.tried.get(keyOf(states)) ?? NaN;
    if (!Number.isNaN(known)) return known;
    const count = states.reduce((sum, state) => sum + state, 0);
    const priced = count >= this.layout.least && count <= this.layout.most ? this.solve(states) : null;
    const standing = priced ? this.standing(priced) : Infinity;
    const cost = priced && standing < Infinity ? priced.costs[this.stage] : Infinity;
    this.tried.set(keyOf(states), cost);
    if (priced && !this.settles(cost)) {
      this.best = { ...priced, states: states.slice() };
      S.foundAt = S.nodes;
      this.options.onStep(this.best, this.bound);
    }
    return cost;
  }

  private solve(states: Uint8Array): Priced | null {
    const { question, volume } = this;
    count("solve");
    if (!question.isWeightedSum) {
      // One run of the simplex settles most choices, for a small part of what the decomposition takes.
      const least = this.sets.least(states, volume.weights);
      const bound = least === null ? Infinity : volume.bound(least);
      if (bound === Infinity || bound > this.cost + this.tolerance) return null;
      count("decomp");
    }
    return question.price(this.sets.planner(states), this.stage + 1);
  }

  private learn({ branch, states, bound }: Node, inherited: number): void {
    if (!branch || inherited === -Infinity || bound === Infinity) return;
    const { sum, count } = this.gains[states[branch.site]];
    sum[branch.site] += bound - inherited;
    count[branch.site] += Math.max(branch.distance, 0.05);
  }

  /** The site whose two branches promise the greatest product of gains, by what branching has gained so far. */
  private choose(candidates: number[], openness: Float64Array): number {
    const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);
    const means = this.gains.map(({ sum, count }) => total(sum) / total(count) || 1);
    const { capacities } = this.layout;
    const meanCap = total(capacities.subarray(0, openness.length)) / openness.length;
    const prior = T.prior ?? 0.5;
    const score = (site: number): number =>
      this.gains.reduce((product, { sum, count }, state) => {
        const rate =
          (sum[site] + prior * means[state] * (capacities[site] / meanCap) ** (T.capx ?? 1)) /
          (count[site] + prior);
        return product * rate * Math.max(1e-3, Math.abs(state - openness[site]));
      }, 1);
    const scores = candidates.map(score);
    return candidates[Math.max(0, scores.indexOf(Math.max(...scores)))];
  }
}

function keyOf(states: Uint8Array): string {
  return states.join("");
}
