import type { Glpk } from "../glpk";
import { dot } from "../plan";
import { Lagrangian } from "./lagrangian";
import type { Layout } from "./layout";
import { NodeQueue } from "./node-queue";
import { PseudoCosts, type Branch } from "./pseudo-costs";
import type { Question } from "./question";
import { CLOSED, FREE, OPEN } from "./site-picker";
import { Standings, type Incumbent } from "./standings";
import { Volume, type Multipliers } from "./volume";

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
  branch?: Branch;
}

/** Steps of the volume algorithm: in each round at the root, at a node, and to judge a guess. */
const ROOT_STEPS = [15, 15, 40, 40, 40];
const NODE_STEPS = 22;
const GUESS_STEPS = 30;
/** A node is bounded again, up to this often, once deciding sites has moved this much openness. */
const NODE_ROUNDS = 4;
const MUCH_OPENNESS = 0.3;
/** A guess opens the sites whose openness is above the first of these that gives a plan. */
const THRESHOLDS = [0.5, 0.25, 0.05];
/** After this many nodes, and twice as many each time, the search dives for a better plan. */
const FIRST_DIVE = 50;
/** Beyond this many multipliers in the queue, new nodes start from the root's. */
const MOST_MULTIPLIERS = 5e7;

/** Branch and bound over the open sites, best bound first, for each stage of a question in turn. */
export class SiteSearch {
  private readonly lagrangian: Lagrangian;
  private readonly standings: Standings;
  private bound = -Infinity;
  private volume!: Volume;
  private pseudoCosts!: PseudoCosts;
  private queue = new NodeQueue<Node>();
  /** The nodes that cannot beat the best plan but may equal it: all that the next stage need search. */
  private ties: Pick<Node, "states" | "bound">[] = [];
  private leastTie = Infinity;
  private rootMultipliers: Multipliers | null = null;
  private readonly guessed = new Set<string>();

  constructor(
    glpk: Glpk,
    private readonly layout: Layout,
    private readonly question: Question,
    private readonly options: SiteSearchOptions,
  ) {
    this.lagrangian = new Lagrangian(layout);
    this.standings = new Standings(glpk, layout, question);
  }

  run(): Searched {
    const { standings } = this;
    let complete = this.search([new Uint8Array(this.layout.choices.length).fill(FREE)]);
    this.report(this.queue.bound);
    while (standings.best && standings.stage + 1 < this.question.stageCount) {
      const chosen = standings.best.states;
      const roots = this.ties
        .filter(
          ({ bound, states }) => !standings.excludes(bound) && states.some((state, k) => state !== chosen[k]),
        )
        .map(({ states }) => states);
      standings.advance(standings.best);
      this.ties = [];
      complete &&= roots.length === 0 || this.search(roots);
    }
    return { best: standings.best, bound: this.bound, complete };
  }

  private get isLate(): boolean {
    return performance.now() > this.options.deadline;
  }

  /** `open` bounds all that is still to be searched. */
  private report(open: number): void {
    const { standings } = this;
    if (standings.stage === 0) this.bound = Math.min(standings.cost, this.leastTie, open);
    this.options.onStep(standings.best, this.bound);
  }

  /** False if time ran out. */
  private search(roots: Uint8Array[]): boolean {
    const { layout, lagrangian, standings } = this;
    const queue = (this.queue = new NodeQueue());
    this.guessed.clear();
    this.pseudoCosts = new PseudoCosts(layout.capacities.subarray(0, layout.choices.length));
    this.volume = new Volume(layout, lagrangian, this.question.levels(standings.kept), standings.cost);
    const seeksPlan = !standings.best && this.volume.seeksPlan;
    for (const states of roots.filter((root) => lagrangian.picker.allows(root))) {
      const node = { states, bound: -Infinity, multipliers: null };
      queue.push(standings.stage === 0 ? this.boundRoot(node, seeksPlan) : node);
    }
    let [visited, nextDive] = [0, FIRST_DIVE];
    for (let node = queue.pop(); node;) {
      // What was learnt in looking for any plan says little of the best.
      if (seeksPlan && standings.best) return this.search(roots);
      if (!standings.settles(node.bound) && this.isLate) {
        queue.push(node);
        return false;
      }
      this.report(Math.min(node.bound, queue.bound));
      const children = this.visit(node);
      const diving = ++visited >= nextDive;
      if (diving && children.length === 0) nextDive = 2 * visited;
      const deeper = diving ? children.pop() : undefined;
      for (const child of children) queue.push(child);
      node = deeper ?? queue.pop();
    }
    return true;
  }

  /** Rounds of ascent, with a try for a better plan after each. The first plan comes however late it is. */
  private boundRoot(root: Node, seeksPlan: boolean): Node {
    const { volume, lagrangian, standings } = this;
    for (const [round, steps] of ROOT_STEPS.entries()) {
      if (standings.best && (seeksPlan || standings.settles(root.bound) || (round > 1 && this.isLate))) break;
      this.resume(root);
      if (round === 2) lagrangian.forget();
      volume.exact(root.states);
      volume.ascend(root.states, steps);
      root.bound = Math.max(root.bound, volume.bound(volume.exact(root.states)));
      if (root.bound === Infinity) return root;
      this.rootMultipliers = root.multipliers = volume.save();
      if (round > 0) this.guess(root, lagrangian.picker.picked.slice());
      if (round === 1 && !standings.best) {
        for (const start of this.options.starts) standings.offer(start, volume);
        if (!standings.best && !this.relax(root)) return { ...root, bound: Infinity };
      }
      this.report(root.bound);
    }
    return root;
  }

  private resume({ multipliers }: Node): void {
    this.volume.aim(this.standings.cost);
    this.volume.load(multipliers);
  }

  /** Gives the node's children, the likelier last. */
  private visit(node: Node): Node[] {
    const { standings, volume, lagrangian } = this;
    const { states } = node;
    if (!standings.settles(node.bound)) this.tighten(node);
    if (standings.settles(node.bound)) return this.setAside(node);
    if (!states.includes(FREE)) return this.setAside({ states, bound: standings.offer(states, volume) });

    let candidates = [...states.keys()].filter((site) => states[site] === FREE);
    const openness = volume.openness.slice();
    if (standings.stage > 0 || this.isChargeless(states, candidates)) {
      const used = this.relax(node);
      if (!used) return [];
      if (used.length > 0) candidates = used;
    } else {
      this.guess(node);
    }
    if (standings.settles(node.bound)) return this.setAside(node);
    const site = this.pseudoCosts.choose(candidates, openness);
    const crowded = this.queue.size * this.layout.network.nodeCount > MOST_MULTIPLIERS;
    return (openness[site] < 0.3 ? [OPEN, CLOSED] : [CLOSED, OPEN])
      .map((state) => ({
        states: states.slice().fill(state, site, site + 1),
        bound: node.bound,
        multipliers: crowded ? this.rootMultipliers : node.multipliers,
        branch: { site, state, distance: Math.abs(state - openness[site]) },
      }))
      .filter((child) => lagrangian.picker.allows(child.states));
  }

  private setAside({ states, bound }: Pick<Node, "states" | "bound">): [] {
    const { standings } = this;
    this.leastTie = Math.min(this.leastTie, bound);
    if (standings.stage + 1 < this.question.stageCount && !standings.excludes(bound))
      this.ties.push({ states, bound });
    return [];
  }

  /** Raises a node's bound, and decides the sites that the bound leaves no choice in. */
  private tighten(node: Node): void {
    const { volume, standings } = this;
    const { states, branch, bound: inherited } = node;
    this.resume(node);
    if (!node.multipliers) volume.exact(states);
    for (let round = 0; round < NODE_ROUNDS; round++) {
      const estimate = volume.bound(volume.ascend(states, NODE_STEPS));
      node.bound = Math.max(node.bound, volume.bound(volume.exact(states)));
      if (branch && round === 0) this.pseudoCosts.learn(branch, node.bound - inherited);
      if (standings.settles(node.bound)) return;
      const moved = this.fix(states);
      if (!this.lagrangian.picker.allows(states)) return void (node.bound = Infinity);
      if (moved < MUCH_OPENNESS && !standings.settles(estimate)) break;
    }
    node.multipliers = volume.save();
  }

  /** Decides each site whose other state would lift the bound past the best plan. Gives the openness so moved. */
  private fix(states: Uint8Array): number {
    const { lagrangian, volume, standings } = this;
    const picked = lagrangian.picker.picked.slice();
    let moved = 0;
    for (let site = 0; site < states.length; site++) {
      if (states[site] !== FREE) continue;
      if (!standings.excludes(volume.bound(lagrangian.against(site, picked[site], states)))) continue;
      states[site] = picked[site];
      moved += Math.abs(picked[site] - volume.openness[site]);
    }
    return moved;
  }

  /** Where no free site costs anything to open, the Lagrangian only creeps up to what the network gives at once. */
  private isChargeless(states: Uint8Array, free: number[]): boolean {
    const { charges, most } = this.layout;
    const chargesOf = (site: number): number[] => charges.map((own) => own[site]);
    const mayAllOpen = states.filter((state) => state !== CLOSED).length <= most;
    return mayAllOpen && free.every((site) => dot(this.volume.weights, chargesOf(site)) <= 0);
  }

  /**
   * Bounds a node by the network in which its free sites are open for nothing, and tries the sites that this uses.
   * Gives those of them that are free, if that bound says anything of this stage; null if the node is done with.
   */
  private relax(node: Node): number[] | null {
    const { standings, volume } = this;
    const { choices, formulation } = this.layout;
    const { states } = node;
    const relaxed = standings.relax(states, volume);
    if (!relaxed) return null;
    const { lanes } = relaxed.plan.shipments;
    const senders = new Set(lanes.map((lane) => formulation.model.lanes.from[lane]));
    const used = this.pick(states, (site) => (senders.has(choices[site]) ? -1 : 1));
    if (used) standings.offer(used, volume);
    if (!relaxed.tied) return [];
    node.bound = Math.max(node.bound, relaxed.costs[standings.stage]);
    return [...states.keys()].filter((site) => states[site] === FREE && senders.has(choices[site]));
  }

  /** The allowed choice with the least sum of the sites' values. */
  private pick(states: Uint8Array, value: (site: number) => number): Uint8Array | null {
    const { picker } = this.lagrangian;
    picker.pick(
      Float64Array.from(states, (_, site) => value(site)),
      states,
    );
    return picker.allows(picker.picked) ? picker.picked.slice() : null;
  }

  /** Tries the sites that the volume algorithm mostly has open, and any other choice given. */
  private guess(node: Node, other?: Uint8Array): void {
    const openness = this.volume.openness.slice();
    for (const threshold of THRESHOLDS) {
      const rounded = this.pick(node.states, (site) => threshold - openness[site]);
      if (!rounded || this.attempt(node, rounded)) break;
    }
    if (other && this.lagrangian.picker.allows(other)) this.attempt(node, other);
  }

  /** Prices a choice of sites unless the Lagrangian soon speaks against it. False if it turns out to have no plan. */
  private attempt(node: Node, states: Uint8Array): boolean {
    const { volume, standings, guessed } = this;
    const key = states.join("");
    if (guessed.has(key) || (standings.best && this.isLate)) return standings.best !== null;
    guessed.add(key);
    this.resume(node);
    if (standings.best && standings.settles(volume.bound(volume.ascend(states, GUESS_STEPS)))) return true;
    return standings.offer(states, volume) < Infinity;
  }
}
