import type { Options } from "../../model/setting-registry";
import { cellOf, type Row, type Rows } from "./rows";

// Whether a linear program is a network is decided from its coefficients alone: each variable must be +1 in one row
// and −1 in another, once rows are scaled and turned round.

/** A row as limits on a sum of variables, each taken once, added or subtracted. */
export interface Node {
  row: Row;
  variables: number[];
  signs: number[];
  least: number;
  most: number;
}

export interface Shape {
  nodes: Node[];
  /** By variable. One that must be 0 has no ends: −1. */
  tails: Int32Array;
  heads: Int32Array;
  lower: Float64Array;
  upper: Float64Array;
}

/** What each node has to send or must get; NaN where it has neither. */
export interface Amounts extends Required<Pick<Options, "supply" | "demand">> {
  supplies: Float64Array;
  demands: Float64Array;
}

/** Null where the coefficients differ in size. */
function nodeOf(row: Row, isOpen: (variable: number) => boolean): Node | null {
  const { left, right, relation } = row;
  const [variables, signs]: number[][] = [[], []];
  let scale = 0;
  for (let l = 0, r = 0; l < left.variables.length || r < right.variables.length;) {
    const variable = Math.min(left.variables[l] ?? Infinity, right.variables[r] ?? Infinity);
    const factor =
      (left.variables[l] === variable ? left.coefficients[l++] : 0) -
      (right.variables[r] === variable ? right.coefficients[r++] : 0);
    if (factor === 0 || !isOpen(variable)) continue;
    if (Math.abs(factor) !== (scale ||= Math.abs(factor))) return null;
    variables.push(variable);
    signs.push(Math.sign(factor));
  }
  const bound = (right.constant - left.constant) / (scale || 1);
  return {
    row,
    variables,
    signs,
    least: relation === "<=" ? -Infinity : bound,
    most: relation === ">=" ? Infinity : bound,
  };
}

function turned(node: Node): Node {
  return { ...node, signs: node.signs.map((sign) => -sign), least: -node.most, most: -node.least };
}

/** Turns rows round until each variable leaves one and enters the other. False if that cannot be, or they fall apart. */
function orient(
  nodes: Node[],
  ends: Int32Array[],
  { tails, heads }: Pick<Shape, "tails" | "heads">,
): boolean {
  const reached = new Set([0]);
  for (const at of reached) {
    const { variables, signs } = nodes[at];
    if (variables.some((variable, k) => (signs[k] > 0 ? tails : heads)[variable] >= 0))
      nodes[at] = turned(nodes[at]);
    for (let k = 0; k < variables.length; k++) {
      const variable = variables[k];
      const end = nodes[at].signs[k] > 0 ? tails : heads;
      if (end[variable] >= 0) return false;
      end[variable] = at;
      reached.add(ends[ends[0][variable] === at ? 1 : 0][variable]);
    }
  }
  return reached.size === nodes.length;
}

/** The rows as a network in one of its two directions; null where they are none. */
export function shapeOf(read: Rows): Shape | null {
  const [lower, upper] = [read.lower.slice(), read.upper.slice()];
  // A bound has the changing cell itself on its left. Any other row is a site, if only of one lane.
  const isBound = ({ area, index, right }: Row): boolean => {
    const { sheet, top, left } = cellOf(area, index);
    return right.variables.length === 0 && read.evaluator.page(sheet).variables.get(top, left) !== undefined;
  };
  const others: Row[] = [];
  for (const row of read.rows) {
    const [variable] = row.left.variables;
    if (!isBound(row)) others.push(row);
    else {
      if (row.relation !== "<=") lower[variable] = Math.max(lower[variable], row.right.constant);
      if (row.relation !== ">=") upper[variable] = Math.min(upper[variable], row.right.constant);
    }
  }
  if (others.length === 0 || lower.some((least, variable) => least < 0 || least > upper[variable]))
    return null;
  const isOpen = (variable: number): boolean => upper[variable] > 0;
  const nodes: Node[] = [];
  const [first, second, tails, heads] = [0, 1, 2, 3].map(() => new Int32Array(lower.length).fill(-1));
  for (const row of others) {
    const node = nodeOf(row, isOpen);
    if (!node?.variables.length || node.variables.some((variable) => second[variable] >= 0)) return null;
    for (const variable of node.variables) (first[variable] < 0 ? first : second)[variable] = nodes.length;
    nodes.push(node);
  }
  if (second.some((node, variable) => isOpen(variable) && node < 0)) return null;
  const shape = { nodes, lower, upper, tails, heads };
  return orient(nodes, [first, second], shape) ? shape : null;
}

export function reversed(shape: Shape): Shape {
  return { ...shape, nodes: shape.nodes.map(turned), tails: shape.heads, heads: shape.tails };
}

/** The nodes' limits as supplies and demands under one rule each; null where they do not fit that. */
export function amountsOf({ nodes }: Shape): Amounts | null {
  const [supplies, demands] = [0, 1].map(() => new Float64Array(nodes.length).fill(NaN));
  const [supply, demand] = [new Set<Amounts["supply"]>(), new Set<Amounts["demand"]>()];
  for (const [at, { signs, least, most }] of nodes.entries()) {
    // The limits are on what leaves less what arrives. "At most" also means "at least 0", which only an end ensures.
    const [sends, gets] = [signs.includes(1), signs.includes(-1)];
    if (least === 0 && most === 0 && sends && gets) continue;
    if (!gets ? least === most || least === -Infinity : sends && least === most && most > 0) {
      supplies[at] = most;
      if (most !== 0) supply.add(least === most ? "exactly" : "atMost");
    } else if (most <= 0) {
      demands[at] = 0 - most;
      demand.add(least === most ? "exactly" : "atLeast");
    } else if (!sends && most === Infinity) {
      demands[at] = 0 - least;
      demand.add("atMost");
    } else return null;
  }
  if (supply.size !== 1 || demand.size !== 1 || [...supplies, ...demands].some((amount) => amount < 0))
    return null;
  return { supplies, demands, supply: [...supply][0], demand: [...demand][0] };
}
