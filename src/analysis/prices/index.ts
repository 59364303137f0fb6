import type { Engine } from "../../methods/engine";
import { weighSurvival } from "../../model/build-objective";
import type { Model } from "../../model/model";
import type { OnProgress } from "../../model/progress";
import type { Shipments } from "../../model/result";
import { signOf } from "../../model/sense";
import type { Solved } from "../search";
import type { LaneMargins, PriceList, Prices, SitePrice } from "../types";
import { laneName } from "../words";
import { entryCosts } from "./entry-costs";
import { explainPrices, priceNotices, WHOLE_UNITS } from "./explain";
import { Multipliers } from "./multipliers";
import { settledPaths } from "./paths";
import { arcCosts, residualOf, type ArcCosts, type Residual } from "./residual";
import type { Graph } from "./shortest-paths";

const NEAREST_LANES = 50;

/** What it costs to send a unit between the root and a site: outwards in the graph, inwards in the reversed one. */
type PathCost = (graph: Graph, site: number) => number;

/**
 * One-sided derivatives of each optimum. A unit more or less at a site must travel between it and the root of
 * the residual network, so its price is a shortest path's cost, however degenerate the plan.
 */
export function prices(engine: Engine, solved: Solved, onProgress: OnProgress): Prices {
  const { model } = engine;
  if (model.options.wholeUnits) return { kind: "prices", lists: [], findings: WHOLE_UNITS, notices: [] };
  const steps = model.objectives.length + 2;
  const lists = model.objectives.map(({ name }, p) => {
    onProgress({ step: `Pricing ${name}`, done: p / steps });
    return pricesAlone(model, solved, p);
  });
  if (solved.bounds.some(({ held }) => !held)) {
    const report = (done: number): void =>
      onProgress({ step: "Pricing the compromise", done: 1 - (2 - 2 * done) / steps });
    lists.push(compromisePrices(engine, solved, report));
  }
  return {
    kind: "prices",
    lists,
    findings: explainPrices(model, lists),
    notices: priceNotices(solved.bounds, lists),
  };
}

function pricesAlone(model: Model, { payoff }: Solved, p: number): PriceList {
  const { name } = model.objectives[p];
  const { shipments, values } = payoff[p];
  const sign = signOf(model.objectives[p]);
  const residual = residualOf(model, shipments);
  const costs = arcCosts(
    model,
    residual,
    values.map((_, q) => (q === p ? sign : 0)),
  );
  const entry = entryCosts(residual, costs, model.lanes.source.length);
  return {
    objective: name,
    label: `${name} alone`,
    value: values[p],
    ...sitePrices(model, residual, costs, sign, shortest(residual, costs)),
    lanes: [laneMargins(model, shipments, p, entry.costs, 1)],
    exactMargins: entry.exact,
  };
}

function compromisePrices(engine: Engine, solved: Solved, onProgress: (done: number) => void): PriceList {
  const { model } = engine;
  const { shipments, score } = solved.outcome;
  const { weights } = solved.compromise.outcome.continuous.proof;
  onProgress(0);
  const residual = residualOf(model, shipments);
  const costs = arcCosts(model, residual, weights);
  const entry = entryCosts(residual, costs, model.lanes.source.length);
  const multipliers = new Multipliers(engine, solved, residual);
  const unique = multipliers.areUnique();
  const dearest: PathCost = (graph, site) => {
    onProgress(site / residual.root);
    return multipliers.dearestPath(graph, site);
  };
  return {
    objective: null,
    label: "The compromise",
    value: score,
    ...sitePrices(model, residual, costs, -1, unique ? shortest(residual, costs) : dearest),
    lanes: weights.map((weight, p) => {
      const counts = Math.abs(weight * solved.bounds[p].scale.unit) > 1e-10;
      return laneMargins(model, shipments, p, entry.costs, counts ? Math.abs(weight) : 0);
    }),
    exactMargins: entry.exact && unique,
  };
}

function shortest({ graph, reversed, root }: Residual, costs: ArcCosts): PathCost {
  const [outwards, inwards] = [graph, reversed].map((way) => settledPaths(way, costs, root).distance);
  return (way, site) => (way === graph ? outwards : inwards)[site];
}

/** `sign` turns a path's cost into the user's sense. */
function sitePrices(
  model: Model,
  { graph, reversed }: Residual,
  { tolerance }: ArcCosts,
  sign: number,
  pathCost: PathCost,
): Pick<PriceList, "sources" | "destinations"> {
  const noise = 1e4 * tolerance;
  const price = (
    name: string,
    site: number,
    amount: number,
    wayOfMore: Graph,
    wayOfLess: Graph,
  ): SitePrice => {
    const more = pathCost(wayOfMore, site);
    const less = amount > 0 ? pathCost(wayOfLess, site) : Infinity;
    const shown = (cost: number): number | null =>
      cost === Infinity ? null : Math.abs(cost) <= noise ? 0 : sign * cost;
    const kinked = more + less > noise + 1e-7 * Math.min(Math.abs(more), Math.abs(less));
    const oneSided = amount > 0 && kinked && Math.min(more, less) < Infinity;
    return { name, more: shown(more), less: shown(less), oneSided };
  };
  const first = model.sources.length;
  return {
    sources: model.sources.map((name, i) => price(name, i, model.supply.crisp[i], reversed, graph)),
    destinations: model.destinations.map((name, j) =>
      price(name, first + j, model.demand.crisp[j], graph, reversed),
    ),
  };
}

/** Turns what entering each lane costs into a change of objective p's typed rate, a unit of which is worth `weight`. */
function laneMargins(
  model: Model,
  plan: Shipments,
  p: number,
  entry: Float64Array,
  weight: number,
): LaneMargins {
  const { name, sense, survival } = model.objectives[p];
  const perRate = weighSurvival(sense, new Float64Array(entry.length).fill(1), survival);
  const margins = entry.map((cost, lane) => (cost === 0 ? 0 : cost / (weight * perRate[lane])));
  for (const lane of plan.lanes) margins[lane] = NaN;
  const nearest: number[] = [];
  margins.forEach((margin, lane) => {
    if (!(margin < (margins[nearest[NEAREST_LANES - 1]] ?? Infinity))) return;
    nearest.splice(nearest.findLastIndex((other) => margins[other] <= margin) + 1, 0, lane);
    nearest.length = Math.min(nearest.length, NEAREST_LANES);
  });
  return {
    objective: name,
    margins,
    nearest: nearest.map((lane) => ({ ...laneName(model, lane), margin: margins[lane] })),
  };
}
