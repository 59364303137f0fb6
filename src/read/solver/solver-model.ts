import type { Notice } from "../../model/notice";
import type { Sense } from "../../model/problem";
import { listed } from "../../model/wording";
import { areaAddress } from "../../cells/address";
import type { Area, Book } from "../../cells/book";
import type { LaneTable, ObjectiveSetup, Setup, SiteTable } from "../setup";
import { overlaps, sameArea, sheetOf } from "../areas";
import { inTurn, turnTable } from "../layout/block";
import { Cells, type View } from "../layout/cells";
import type { Proposal } from "../layout/propose";
import { tableAround } from "../pick/bare-table";
import { cropped, labelsBefore } from "../pick/selection";
import { readConstraints, type Limit, type Limits } from "./solver-limits";
import { readSolverNames } from "./solver-names";
import { ratesOf } from "./solver-target";

/** A model for Excel's Solver, as far as it is one of shipments. */
interface SolverModel extends Limits {
  plan: Area;
  /** The table that the target multiplies the plan by. */
  rates: Area | null;
  sense: Sense;
}

export function solverModels(book: Book): SolverModel[] {
  return book.sheets.flatMap((sheet) => {
    const names = readSolverNames(book, sheet);
    if (!names) return [];
    const sense = names.maximise ? "max" : "min";
    return [{ plan: names.changing, rates: ratesOf(book, names), sense, ...readConstraints(book, names) }];
  });
}

const RULES = { "<=": "atMost", "=": "exactly", ">=": "atLeast" } as const;

function isAmong(tables: SiteTable[], { amounts }: Limit): boolean {
  return tables.some(({ values }) => overlaps(values, amounts));
}

/** Whether the rows' limit is a demand. Sources are never "at least"; otherwise the layout's word holds. */
function isTurned([rows, columns]: Limit[], found: Proposal | undefined): boolean {
  if (rows.relation === ">=" || columns.relation === ">=") return rows.relation === ">=";

  return isAmong(found?.setup.demand ?? [], rows);
}

/** A model of its own, from Solver's ranges alone. They match by position, as they do in its formulas. */
function fromRanges(book: Book, { rates, plan }: SolverModel, turned: boolean): Proposal | undefined {
  if (!rates) return undefined;
  const { table, title } = tableAround(book, rates);
  const objective = { name: title ?? "Cost", sense: "min" as const, values: turnTable(table, turned) };
  return {
    setup: { name: plan.sheet, supply: [], demand: [], objectives: [objective], options: {} },
    notices: [],
  };
}

/** A table that lacks names takes those of the plan, whose cells it matches one for one. */
function withNamesOfPlan(book: Book, plan: Area, table: LaneTable): LaneTable {
  if (table.sources && table.destinations) return table;
  const { rows, columns } = new Cells(cropped(sheetOf(book, plan), plan, plan.top, plan.left));
  const namesAlong = (view: View, line: number, first: number, count: number): Area | undefined => {
    const labels = labelsBefore(view, line, first, count);
    return labels === undefined ? undefined : view.strip(labels, first, first + count - 1);
  };
  const [sources, destinations] = inTurn(
    [
      namesAlong(columns, plan.left, plan.top, plan.height),
      namesAlong(rows, plan.top, plan.left, plan.width),
    ],
    table.layout === "transposed",
  );
  return { ...(sources && { sources }), ...(destinations && { destinations }), ...table };
}

function isRates({ plan, rates }: SolverModel, { values: { values } }: ObjectiveSetup): boolean {
  return rates ? sameArea(values, rates) : values.height === plan.height && values.width === plan.width;
}

/** A proposal for the model's tables, and the limits that are its supply and its demand. */
interface Match {
  base: Proposal | undefined;
  supply?: Limit;
  demand?: Limit;
}

function match(book: Book, model: SolverModel, found: Proposal | undefined): Match {
  const layout = found?.setup.objectives.find((objective) => isRates(model, objective))?.values.layout;
  if (!model.sides || layout === "list") {
    const limitOn = (tables: SiteTable[] = []): Limit | undefined =>
      model.limits.find((limit) => isAmong(tables, limit));
    return { base: found, supply: limitOn(found?.setup.supply), demand: limitOn(found?.setup.demand) };
  }
  const turned = isTurned(model.sides, found);
  const [supply, demand] = inTurn(model.sides, turned);
  const agrees = layout === (turned ? "transposed" : "tableau");
  return { base: agrees ? found : fromRanges(book, model, turned), supply, demand };
}

function withSolverRules(book: Book, setup: Setup, model: SolverModel, { supply, demand }: Match): Setup {
  const { capacity, sense, wholeUnits } = model;
  const target = setup.objectives.find((objective) => isRates(model, objective))!;
  const values = withNamesOfPlan(book, model.plan, target.values);
  // Of the tables that Solver does not use, only those with names are further objectives.
  const objectives = setup.objectives.flatMap((objective) => {
    if (objective === target) return [{ ...objective, sense, values }];
    return objective.values.sources && !sameArea(objective.values.values, capacity) ? [objective] : [];
  });
  const tablesFor = (limit: Limit | undefined, own: SiteTable[]): SiteTable[] =>
    !limit || isAmong(own, limit) ? own : [{ values: limit.amounts }];
  return {
    ...setup,
    supply: tablesFor(supply, setup.supply),
    demand: tablesFor(demand, setup.demand),
    objectives,
    ...(capacity && { capacity: { ...values, values: capacity } }),
    options: {
      ...setup.options,
      ...(supply && { supply: supply.relation === "=" ? "exactly" : "atMost" }),
      ...(demand && { demand: RULES[demand.relation] }),
      ...(wholeUnits && { wholeUnits }),
    },
  };
}

function solverNotices({ plan, sense, limits, others }: SolverModel, { supply, demand }: Match): Notice[] {
  const unused = limits.filter((limit) => limit !== supply && limit !== demand).map(({ sums }) => sums);
  const leftOut = [...others, ...unused].map((area) => areaAddress(area));
  const notices = [
    {
      code: "solver-model",
      message: `The ranges and rules follow this sheet's model for Excel's Solver, which ${sense}imises.`,
      cell: areaAddress(plan),
    },
  ];
  if (leftOut.length === 0) return notices;
  const message =
    `Solver's constraints on ${listed(leftOut)} are no supply, demand or capacity range, and were left out. ` +
    "If one holds an amount that is typed into Solver, put that amount in cells and pick them.";
  return [...notices, { code: "solver-constraint", message, cell: leftOut[0] }];
}

/** Puts the proposal that Solver's model describes first, with Solver's ranges, sense and rules. */
export function applySolverModel(book: Book, model: SolverModel, proposals: Proposal[]): Proposal[] {
  const found = proposals.find(({ setup }) =>
    setup.objectives.some((objective) => isRates(model, objective)),
  );
  const matched = match(book, model, found);
  const { base, supply, demand } = matched;
  if (!base || supply?.relation === ">=" || !(supply || demand || model.rates)) return proposals;
  const setup = withSolverRules(book, base.setup, model, matched);
  const tableAt = (cell?: string): ObjectiveSetup | undefined =>
    setup.objectives.find(({ values }) => areaAddress(values.values) === cell);
  // What Solver has settled is no longer a guess.
  const stands = ({ code, cell }: Notice): boolean => {
    const table = tableAt(cell);
    if (code === "guessed-amounts") return !supply || !demand;
    return code === "maximised" || code === "unnamed-sites" ? !!table && !isRates(model, table) : true;
  };
  const notices = [...solverNotices(model, matched), ...base.notices.filter(stands)];
  return [{ setup, notices }, ...proposals.filter((proposal) => proposal !== found)];
}
