import type { Model } from "../model/model";
import type { Network } from "./network";

/** What a side row stands for: a site's volume or a lane's load over all products, a rule, or an objective's limit. */
export interface RowSubject {
  kind: "site" | "lane" | "rule" | "limit";
  index: number;
}

/** `lower` ≤ a sum of flows ≤ `upper`. A limit's sum is its objective's value, charges included, and has no `arcs`. */
export interface SideRow extends RowSubject {
  /** Ascending; each counts once. */
  arcs: Int32Array;
  lower: number;
  upper: number;
}

/** How much may go undelivered, once "mostPossible" or "fairShare" is settled. */
export interface Allowance {
  total: number;
  /** By site slot. */
  each?: Float64Array;
}

/** By site slot, the arc that carries each amount; −1 where the amount is 0, or the node's own balance holds it. */
export interface SiteArcs {
  /** Every site whose volume has a value, a bound or a yes/no decision has these. */
  volume: Int32Array;
  supplied: Int32Array;
  delivered: Int32Array;
  unmet: Int32Array;
  /** In whole units, the last unit of a fractional demand that may go unmet: it stands for that fraction alone. */
  fraction: Int32Array;
}

/**
 * A model as solvers see it, but for its yes/no decisions. Node k is site slot k, and arc k is lane slot k.
 * Further nodes and arcs follow for the sites that need them. In whole units all limits are rounded inwards.
 */
export interface Formulation {
  model: Model;
  network: Network;
  slotCount: number;
  siteArcs: SiteArcs;
  nodes: {
    /** By site slot, the node that its lanes reach. */
    arrival: Int32Array;
    /** The source of unmet demand; −1 where none may go unmet. */
    short: number;
    /** By node, the site slot that it belongs to. */
    slots: Int32Array;
  };
  /** By objective and arc, in the user's sense. */
  costs: Float64Array[];
  /** By objective: the charges of the sites that are forced open. */
  constants: number[];
  sideRows: SideRow[];
  allowance?: Allowance;
}
