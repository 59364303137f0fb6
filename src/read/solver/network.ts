import { boxAddress } from "../../cells/address";
import type { Area, Book } from "../../cells/book";
import type { Affine, LinearObjective } from "../../model/linear-model";
import type { Estimates, Model } from "../../model/model";
import { nameKey } from "../../model/names";
import type { Options } from "../../model/setting-registry";
import { sheetOf } from "../areas";
import { marginRole } from "../layout/words";
import { areaName, labelAbove, labelBefore } from "./labels";
import { amountsOf, reversed, shapeOf, type Amounts, type Node, type Shape } from "./network-shape";
import { cellOf, type Rows } from "./rows";

/** A Solver model as sites and lanes, with the rules that its constraints state. */
export interface SolverNetwork {
  parts: Omit<Model, "options" | "notices">;
  options: Options;
  variableOfLane: Int32Array;
}

type Place = (variable: number) => Area;

function crisp(values: Float64Array): Estimates {
  return { crisp: values, spread: null };
}

/**
 * For each site the first label that no other site on its side shares: beside its total or above it, then beside
 * its lanes or above them.
 */
function siteNames(book: Book, nodes: Node[], sideOf: (node: Node) => string, placeOf: Place): string[] {
  const totals = nodes.map(({ row }) => cellOf(row.area, row.index));
  const names = nodes.map(() => "");
  for (const ofLanes of [false, true]) {
    for (const label of [labelBefore, labelAbove]) {
      const uses = new Map<string, number[]>();
      nodes.forEach((node, at) => {
        if (names[at]) return;
        const cell = ofLanes ? placeOf(node.variables[0]) : totals[at];
        names[at] = label(sheetOf(book, cell), cell.top, cell.left);
        const key = `${sideOf(node)} ${nameKey(names[at])}`;
        if (!uses.get(key)?.push(at)) uses.set(key, [at]);
      });
      for (const sharers of uses.values()) if (sharers.length > 1) for (const at of sharers) names[at] = "";
    }
  }
  const taken = new Set<string>();
  return names.map((name, at) => {
    const key = `${sideOf(nodes[at])} ${nameKey(name)}`;
    if (name && !taken.has(key) && taken.add(key)) return name;
    return name ? `${name} (${boxAddress(totals[at])})` : boxAddress(totals[at]);
  });
}

/**
 * Rows alone cannot tell a network from its reverse, which has the same plans. This is above 0 where the sheet's
 * words go with the shape: "Supply" at its sources, or else a lane labelled with its start before its end.
 */
function agreement(book: Book, { nodes, tails, heads }: Shape, names: string[], placeOf: Place): number {
  const ends = new Map<Area, number>();
  for (const { row, signs } of nodes) {
    for (const area of [row.area, row.rightArea])
      if (area && signs.every((sign) => sign === signs[0])) ends.set(area, (ends.get(area) ?? 0) + signs[0]);
  }
  let score = 0;
  for (const [area, sending] of ends) {
    const words = areaName(book, area);
    const role = words.includes("/") ? null : marginRole(words);
    score += 2 * Math.sign(sending) * (role === "supply" ? 1 : role === "demand" ? -1 : 0);
  }
  const lane = tails.findIndex((tail) => tail >= 0);
  const cell = placeOf(lane);
  const label = [labelBefore, labelAbove].map((of) => of(sheetOf(book, cell), cell.top, cell.left)).join(" ");
  const [from, to] = [tails, heads].map((end) => label.indexOf(names[end[lane]]));
  const alongRow = (node: Node): number =>
    Number(placeOf(node.variables[node.variables.length - 1]).top === cell.top);
  return (
    score +
    (from >= 0 && to >= 0 && from !== to
      ? Math.sign(to - from)
      : alongRow(nodes[tails[lane]]) - alongRow(nodes[heads[lane]]))
  );
}

function isWhole(amount: number): boolean {
  return !Number.isFinite(amount) || Number.isInteger(amount);
}

/** Null unless the rows, the bounds and the objectives are exactly those of a network. */
export function networkOf(
  book: Book,
  read: Rows,
  objectives: LinearObjective[],
  placeOf: Place,
): SolverNetwork | null {
  if (objectives.some(({ form }) => form.constant !== 0 || form.variables.length === 0)) return null;
  const found = shapeOf(read);
  const fitting = (found ? [found, reversed(found)] : []).flatMap((shape) => {
    const amounts = amountsOf(shape);
    return amounts ? { shape, amounts } : [];
  });
  if (fitting.length === 0) return null;
  const { nodes } = fitting[0].shape;
  const isTableau = nodes.every(({ signs }) => signs.every((sign) => sign === signs[0]));
  const names = siteNames(book, nodes, ({ signs }) => (isTableau ? String(signs[0]) : ""), placeOf);
  const { shape, amounts } =
    fitting[fitting.length > 1 && agreement(book, fitting[0].shape, names, placeOf) < 0 ? 1 : 0];

  const open: number[] = [];
  shape.tails.forEach((tail, variable) => tail >= 0 && open.push(variable));
  const wholeUnits = read.integer[open[0]] === 1;
  if (open.some((variable) => read.integer[variable] !== read.integer[open[0]])) return null;
  if (
    wholeUnits &&
    ![shape.lower, shape.upper, amounts.supplies, amounts.demands].every((all) => all.every(isWhole))
  )
    return null;
  const built = build(shape, amounts, names, open, objectives, isTableau);
  return built && { ...built, options: { supply: amounts.supply, demand: amounts.demand, wholeUnits } };
}

/** Null where two lanes join the same sites, since nothing then names their modes. */
function build(
  { nodes, tails, heads, lower, upper }: Shape,
  { supplies, demands }: Amounts,
  names: string[],
  open: number[],
  objectives: LinearObjective[],
  isTableau: boolean,
): Omit<SolverNetwork, "options"> | null {
  const rank = (node: number): number => (supplies[node] >= 0 ? 0 : demands[node] >= 0 ? 2 : 1);
  const order = Array.from(nodes.keys()).sort((a, b) => rank(a) - rank(b));
  const siteOf = new Int32Array(nodes.length);
  order.forEach((node, site) => (siteOf[node] = site));
  const key = (variable: number): number => siteOf[tails[variable]] * nodes.length + siteOf[heads[variable]];
  const variableOfLane = new Int32Array(open.sort((a, b) => key(a) - key(b)));
  if (open.some((variable, lane) => lane > 0 && key(variable) === key(open[lane - 1]))) return null;

  const byLane = (values: Float64Array): Float64Array =>
    new Float64Array(open.length).map((_, lane) => values[open[lane]]);
  const unless = (usual: number, values: Float64Array): Estimates | null =>
    open.every((variable) => values[variable] === usual) ? null : crisp(byLane(values));
  const [from, to] = [tails, heads].map((end) => variableOfLane.map((variable) => siteOf[end[variable]]));
  const [supply, demand] = [supplies, demands].map((amounts) =>
    crisp(Float64Array.from(order, (node) => amounts[node])),
  );
  const sourceCount = order.filter((node) => rank(node) === 0).length;
  const parts: SolverNetwork["parts"] = {
    kind: "network",
    products: [],
    modes: [],
    sites: {
      names: order.map((node) => names[node]),
      supply,
      demand,
      capacity: null,
      minimum: null,
      minimumIfUsed: null,
      open: null,
      singleSource: null,
      latitude: null,
      longitude: null,
    },
    lanes: {
      from,
      to,
      mode: null,
      ids: null,
      barred: null,
      capacity: unless(Infinity, upper),
      minimum: unless(0, lower),
      minimumIfUsed: null,
    },
    tableau: isTableau ? { sourceCount } : null,
    objectives: objectives.map(({ form, ...criterion }) => {
      const coefficients = byLane(ratesOf(form, tails.length));
      const charges = { siteValues: null, shortage: null, siteFixed: null, laneFixed: null };
      return { ...criterion, coefficients, rates: crisp(coefficients), survival: null, ...charges };
    }),
    rules: [],
    scenarios: [],
  };
  return { parts, variableOfLane };
}

/** A form's coefficient of every variable. */
export function ratesOf({ variables, coefficients }: Affine, count: number): Float64Array {
  const rates = new Float64Array(count);
  variables.forEach((variable, k) => (rates[variable] = coefficients[k]));
  return rates;
}
