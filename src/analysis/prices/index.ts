import type { Engine } from "../../methods/engine";
import { ownWeights } from "../../methods/payoff";
import { hasDecisions } from "../../model/decisions";
import type { AnyModel, LinearModel } from "../../model/linear-model";
import { productCount, type Model } from "../../model/model";
import type { OnProgress } from "../../model/progress";
import { linearPlan } from "../../model/public-result";
import { signOf } from "../../model/sense";
import { sharesShortage } from "../../model/site-use";
import type { Goal } from "../../solver/goal";
import type { GoalOutcome } from "../../solver/planning";
import { SolverError } from "../../solver/solver-error";
import { totalUnmet } from "../runs";
import { unbounded, type Solved } from "../search";
import type { PriceList, Prices } from "../types";
import { explainPrices, priceNotices, WHOLE_UNITS, type Caveats } from "./explain";
import { NetworkLists, type Figures } from "./network-lists";
import { pinned } from "./pinned";
import { mostDoubted, solveAgain, type Doubted } from "./solving-again";

type Priced = { lists: PriceList[] } & Caveats;

/** What a unit more or less of each amount adds to each objective's best, and to the compromise's score. */
export function prices(engine: Engine<AnyModel>, solved: Solved, onProgress: OnProgress): Prices {
  const { model } = engine;
  if (model.kind === "linear" ? model.variables.every(({ integer }) => integer) : model.options.wholeUnits) {
    return { kind: "prices", lists: [], findings: WHOLE_UNITS, notices: [] };
  }
  const { lists, ...caveats } =
    model.kind === "linear"
      ? linearPrices(engine, model, solved, onProgress)
      : networkPrices(engine, model, solved, onProgress);
  return {
    kind: "prices",
    lists,
    findings: explainPrices(model, lists, caveats),
    notices: priceNotices(solved.bounds, lists, caveats),
  };
}

/** A list for each objective alone, and one for the compromise where there is a goal to trade them off. */
function listsOf(
  { objectives }: AnyModel,
  goal: Goal | null,
  figures: { alone(p: number): Figures; compromise(goal: Goal): Figures },
  onProgress: OnProgress,
): PriceList[] {
  const lists: PriceList[] = objectives.map(({ name }, p) => {
    onProgress({ step: `Pricing ${name}`, done: p / (objectives.length + 1) / 3 });
    return { objective: name, label: `${name} alone`, ...figures.alone(p) };
  });
  onProgress({ step: "Pricing the compromise", done: 1 / 3 });
  return goal ? [...lists, { objective: null, label: "The compromise", ...figures.compromise(goal) }] : lists;
}

function goalOf({ bounds, compromise }: Solved): Goal | null {
  return bounds.some(({ held }) => !held) ? compromise.goal : null;
}

function solvedOf(engine: Engine<AnyModel>): Solved {
  const workings = engine.workings();
  if (!workings.compromise) throw new SolverError("A plan that had been found was lost.");
  return workings;
}

function again(onProgress: OnProgress): (done: number) => void {
  return (done) => onProgress({ step: "Solving again with each amount moved", done: 0.5 + done / 2 });
}

function networkPrices(base: Engine<AnyModel>, whole: Model, solved: Solved, onProgress: OnProgress): Priced {
  const decided = hasDecisions(whole);
  const { model, charges } = decided
    ? pinned(whole, solved.outcome.shipments)
    : { model: whole, charges: null };
  const engine = decided ? base.variant(unbounded(model)) : base;
  let goal = goalOf(solved);
  if (goal && charges) {
    goal = {
      ...goal,
      scales: goal.scales.map(({ origin, unit }, p) => ({ origin: origin - charges[p], unit })),
    };
  }
  const network = new NetworkLists(engine, solvedOf(engine), (done) =>
    onProgress({ step: "Pricing the sites", done: 1 / 3 + done / 6 }),
  );
  const lists = listsOf(model, goal, network, onProgress);
  charges?.forEach((charge, p) => (lists[p].value += charge));
  if (!sharesShortage(model)) return { lists, decided, trusted: !network.exact };

  // Under these rules a change moves what is delivered as well, which no path of the settled network shows.
  const short = totalUnmet(model, solved.outcome.shipments) > 0;
  const doubted = siteAmounts(unbounded(model), lists).filter(
    ({ prices: [{ more, less }] }) => short || more === null || less === null,
  );
  const most = mostDoubted(model.lanes.from.length * productCount(model));
  solveAgain(engine, goal, lists, doubted.slice(0, most), again(onProgress));
  const dropped = new Set(doubted.slice(most).flatMap(({ prices }) => prices));
  for (const list of lists) {
    for (const side of SIDES) list[side.list] &&= list[side.list]!.filter((price) => !dropped.has(price));
  }
  return { lists, decided, trusted: !network.exact, short, leftOut: Math.max(0, doubted.length - most) };
}

const SIDES = [
  { list: "sources", column: "supply" },
  { list: "capacities", column: "capacity" },
  { list: "destinations", column: "demand" },
] as const;

/** Every amount that has a price: supplies, capacities and then demands, each from the largest down. */
function siteAmounts(model: Model, lists: PriceList[]): Doubted[] {
  const { sites, products } = model;
  return SIDES.flatMap(({ list, column }) => {
    const { crisp } = sites[column] ?? { crisp: new Float64Array() };
    // A tableau may have a source and a destination of one name, so the slots are followed in their order.
    let slot = -1;
    const width = column === "capacity" ? 1 : Math.max(1, products.length);
    return (lists[0][list] ?? [])
      .map(({ name }, k): Doubted => {
        do slot++;
        while (sites.names[Math.floor(slot / width)] !== name || !Number.isFinite(crisp[slot]));
        const at = slot;
        const moved = (by: number): Model => ({
          ...model,
          sites: {
            ...sites,
            [column]: { crisp: crisp.map((own, s) => (s === at ? own + by : own)), spread: null },
          },
        });
        return { amount: crisp[at], prices: lists.map((own) => own[list]![k]), moved };
      })
      .sort((a, b) => b.amount - a.amount);
  });
}

function linearPrices(
  base: Engine<AnyModel>,
  whole: LinearModel,
  solved: Solved,
  onProgress: OnProgress,
): Priced {
  const plan = linearPlan(whole, solved.outcome).variables;
  const decided = whole.variables.some(({ integer }) => integer);
  const variables = whole.variables.map((variable, k) =>
    variable.integer ? { ...variable, integer: false, lower: plan[k].value, upper: plan[k].value } : variable,
  );
  const model = unbounded({ ...whole, variables });
  const engine = base.variant(model);
  const planner = engine.planner.fork();
  const binding = new Set<number>();
  const figures = (found: GoalOutcome, factor: number): Figures => {
    if (found.status === "unreachable" || !found.duals) throw new SolverError("The solver gave no prices.");
    const { duals } = found;
    const constraints = linearPlan(model, found.plan).constraints.map(({ name, cell, slack }, k) => {
      if (slack === 0) binding.add(k);
      return { name, cell, more: factor * duals[k] + 0, less: 0 - factor * duals[k], oneSided: false };
    });
    return {
      value: factor * found.cost,
      sources: [],
      destinations: [],
      constraints,
      lanes: [],
      exactMargins: true,
    };
  };
  const goal = goalOf(solved);
  const lists = listsOf(
    model,
    goal,
    {
      alone: (p) => figures(planner.best([ownWeights(model, p)]), signOf(model.objectives[p])),
      compromise: (own) => figures(planner.reach(own), -1),
    },
    onProgress,
  );
  const bounds = linearPlan(model, solved.outcome).constraints;
  const doubted = [...binding].map((k): Doubted => {
    const moved = (by: number): LinearModel => ({
      ...model,
      constraints: model.constraints.map((own, c) =>
        c === k ? { ...own, right: { ...own.right, constant: own.right.constant + by } } : own,
      ),
    });
    return {
      amount: bounds[k].bound,
      signed: true,
      prices: lists.map(({ constraints }) => constraints![k]),
      moved,
    };
  });
  // A solver's duals are the prices unless the plan is degenerate, and only solving again tells.
  const trusted = doubted.length > mostDoubted(50 * variables.length);
  if (!trusted) solveAgain(engine, goal, lists, doubted, again(onProgress));
  return { lists, decided, trusted };
}
