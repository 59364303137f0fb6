import type { Costing } from "./blend";
import { Flow, BASIC, type Basis } from "./flow";
import { Pricing } from "./pricing";
import { ARTIFICIAL, headOf, tailOf, type Flows, type Network } from "./network";
import { Pivots } from "./pivots";
import {
  beyondRounding,
  coarseError,
  doubtAbout,
  treePotentials,
  reducedCost,
  type Potentials,
} from "./potentials";
import { CandidateList } from "./candidate-list";
import { SolverError } from "./solver-error";
import { GAIN_TOLERANCE, TIE_FACTOR, WIDEST_SPAN } from "./tolerances";

export interface BasicSolution {
  flows: Flows;
  basis: Basis;
}

interface Optimum {
  potentials: Potentials;
  tolerance: number;
  /** Of the reduced costs worth a look. It lies above any that could count as a tie. */
  limit: number;
}

/** The candidates of this many pricing passes are kept for `improve`. */
const KEPT_PASSES = 2;
/** How many candidates each node puts forward in a pass. */
const FIRST_CANDIDATES = 3;
const MOST_CANDIDATES = 12;
const PASSES_A_DOUBLING = 4;
/** An arc is put forward only if its reduced cost is below this share of a typical cost. */
const NEAR_SHARE = 0.5;

/**
 * The primal network simplex with candidate lists (Ahuja, Magnanti and Orlin, chapter 11). It works out the tree's
 * potentials exactly, lists the most promising arcs, pivots among those, and repeats until a pass finds no gain.
 * It throws UnboundedRay where the cost has no least value.
 */
export class NetworkSimplex {
  private readonly flow: Flow;
  private readonly pricing: Pricing;
  private readonly list: CandidateList;
  private readonly pivots: Pivots;
  /** By arc; the slack arcs' stay 0. */
  private readonly cost: Float64Array;
  private readonly slackArcs: Int32Array;
  private readonly marks: Uint8Array;
  private readonly sample = new Float64Array(32);
  private recentCandidates: Int32Array[] = [];

  constructor(network: Network) {
    const { arcCount, nodeCount } = network;
    this.flow = new Flow(network);
    this.pricing = new Pricing(this.flow);
    this.list = new CandidateList(this.flow);
    this.pivots = new Pivots(this.flow, this.list);
    this.cost = new Float64Array(arcCount + nodeCount);
    this.slackArcs = new Int32Array(nodeCount).map((_, node) => arcCount + node);
    this.marks = new Uint8Array(arcCount + nodeCount);
  }

  /**
   * The cheapest plan by the first costing, with the potentials that prove it, and with ties broken by the other
   * costings in turn. Null if there is no plan.
   */
  minimise(
    [first, ...tieBreakers]: Costing[],
    start = this.flow.emptyBasis(),
  ): (BasicSolution & { prices: Potentials }) | null {
    this.flow.restart(start);
    const optimum = this.descend(first);
    let latest = optimum;
    let tied: Int32Array | undefined;
    for (const costing of tieBreakers) {
      tied = this.ties(latest, tied);
      if (tied.every((arc) => this.flow.state[arc] === BASIC)) break;
      latest = this.descend(costing, tied);
    }
    const solution = this.solution();
    return solution && { ...solution, prices: optimum.potentials };
  }

  /** Phase one alone: flows within the arcs' bounds that leave as little stranded at the nodes as can be. */
  nearestFlow(): ReturnType<Flow["flows"]> {
    this.minimise([{ largest: 0, smallest: 0, write: (cost) => void cost.fill(0) }]);
    return this.flow.flows(this.flow.basis());
  }

  /** A plan at least as cheap as `start`, found quickly among the arcs that have lately looked promising. */
  improve(costing: Costing, start: Basis): BasicSolution | null {
    this.flow.restart(start);
    const among = this.union([...this.recentCandidates, this.slackArcs, this.flow.tree.arc]);
    this.pivot([among], this.price(this.setCosts(costing, among)));
    return this.solution();
  }

  private solution(): BasicSolution | null {
    const basis = this.flow.basis();
    const { flows, feasible } = this.flow.flows(basis);
    return feasible ? { flows, basis } : null;
  }

  /** Pivots to the optimum among all arcs, or among some, which must include the tree's. */
  private descend(costing: Costing, among?: Int32Array): Optimum {
    const ceiling = this.setCosts(costing, among);
    const optimum = this.settle(ceiling, among);
    if (ceiling === costing.largest || !this.pays(ceiling)) return optimum;
    costing.write(this.cost, among);
    return this.settle(costing.largest, among);
  }

  /**
   * Writes the costs, cut off at the ceiling that it returns. A cost such as 1e99 would drown the others even in
   * the potentials' two parts, and a plan that avoids the arcs so cheapened is best for their true costs too.
   */
  private setCosts({ write, smallest, largest }: Costing, among?: Int32Array): number {
    const { cost } = this;
    write(cost, among);
    const ceiling = Math.min(largest, WIDEST_SPAN * smallest);
    if (ceiling < largest) for (const arc of among ?? cost.keys()) cost[arc] = Math.min(cost[arc], ceiling);
    return ceiling;
  }

  /** Whether the flow is no plan, or rests on a cost as large in size as `ceiling`. */
  private pays(ceiling: number): boolean {
    return this.solution()?.flows.arcs.some((arc) => Math.abs(this.cost[arc]) >= ceiling) ?? true;
  }

  private settle(largest: number, among?: Int32Array): Optimum {
    const { nodeCount } = this.flow.network;
    for (let pass = 0; pass < 1000 + 10 * nodeCount; pass++) {
      const optimum = this.price(largest);
      // Where a few candidates do not settle it, many arcs are in use at each node, or the way is long.
      const places = Math.min(FIRST_CANDIDATES * 2 ** Math.floor(pass / PASSES_A_DOUBLING), MOST_CANDIDATES);
      if (!this.pivot(among ? [among] : [this.pass(optimum, places), this.slackArcs], optimum))
        return optimum;
    }
    throw new SolverError("The search for the cheapest plan did not settle.");
  }

  private price(largest: number): Optimum {
    const { nodeCount } = this.flow.network;
    // Dearer than any path through the network, so artificial arcs stay in use only if no plan exists.
    const penalty = (nodeCount + 1) * largest || 1;
    const potentials = treePotentials(this.flow, this.cost, penalty);
    const typical = this.typicalCost();
    const limit = typical > 0 ? Math.max(NEAR_SHARE * typical, GAIN_TOLERANCE * largest) : Infinity;
    return { potentials, tolerance: GAIN_TOLERANCE * typical + 1e-29 * penalty, limit };
  }

  /** False when none of the arcs offers a gain. */
  private pivot(arcs: Int32Array[], { potentials, tolerance }: Optimum): boolean {
    const gains = this.list.fill(arcs, this.cost, potentials) > tolerance;
    if (gains) this.pivots.run(this.cost, tolerance);
    return gains;
  }

  private pass({ potentials, limit }: Optimum, places: number): Int32Array {
    const candidates = this.pricing.pass(this.cost, potentials, places, limit);
    this.recentCandidates = [candidates, this.flow.tree.arc.slice(), ...this.recentCandidates].slice(
      0,
      2 * KEPT_PASSES,
    );
    return candidates;
  }

  /** A median of the costs being paid, which a few huge ones do not move. */
  private typicalCost(): number {
    const { tree, network } = this.flow;
    const { sample } = this;
    const stride = Math.ceil(network.nodeCount / sample.length);
    let count = 0;
    for (let node = 0; node < network.nodeCount; node += stride) {
      const arc = tree.arc[node];
      if (arc !== ARTIFICIAL && this.cost[arc] !== 0 && tree.residualDown[node] > 0)
        sample[count++] = Math.abs(this.cost[arc]);
    }
    return count === 0 ? 0 : sample.fill(Infinity, count).sort()[(count - 1) >> 1];
  }

  /** The arcs whose flow can change at no cost, and the tree's. To break ties is to pivot among these alone. */
  private ties({ potentials, tolerance }: Optimum, among?: Int32Array): Int32Array {
    const { cost } = this;
    const { network, tree } = this.flow;
    const isTied = (arc: number): boolean => {
      const change = reducedCost(potentials, cost[arc], tailOf(network, arc), headOf(network, arc));
      return Math.abs(beyondRounding(change / TIE_FACTOR, cost[arc])) <= tolerance;
    };

    const seen = among
      ? [among]
      : [this.pricing.allWithin(isTied) ?? this.nearlyTied(potentials, tolerance), this.slackArcs];
    return this.union([...seen.map((arcs) => arcs.filter(isTied)), tree.arc]);
  }

  /** A quick sieve for `ties`, by the coarse potentials and with room to spare. */
  private nearlyTied(potentials: Potentials, tolerance: number): Int32Array {
    const { cost } = this;
    const { tail, head, arcCount } = this.flow.network;
    const { coarse } = potentials;
    const room = 2 * TIE_FACTOR * tolerance + coarseError(potentials);
    const arcs: number[] = [];
    for (let arc = 0; arc < arcCount; arc++) {
      const change = Math.abs(cost[arc] + coarse[tail[arc]] - coarse[head[arc]]);
      if (change <= room + 2 * TIE_FACTOR * doubtAbout(cost[arc])) arcs.push(arc);
    }
    return Int32Array.from(arcs);
  }

  private union(groups: Int32Array[]): Int32Array {
    const { marks } = this;
    const arcs = new Int32Array(groups.reduce((sum, { length }) => sum + length, 0));
    let count = 0;
    for (const group of groups) {
      for (let k = 0; k < group.length; k++) {
        if (group[k] === ARTIFICIAL || marks[group[k]]) continue;
        marks[group[k]] = 1;
        arcs[count++] = group[k];
      }
    }
    for (let k = 0; k < count; k++) marks[arcs[k]] = 0;
    return arcs.subarray(0, count);
  }
}
