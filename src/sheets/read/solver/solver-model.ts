import type { Notice } from "../../../model/notice";
import type { Sense } from "../../../model/problem";
import { areaAddress } from "../../address";
import type { Area, Book } from "../../book";
import type { SiteTable } from "../../setup";
import { overlaps, sameArea, sheetOf } from "../areas";
import { inTurn, turnTable } from "../layout/block";
import type { Proposal } from "../layout/propose";
import { tableAround } from "../pick/bare-table";
import { readConstraints, type Limit, type Limits } from "./solver-limits";
import { readSolverNames, resolveArea, type SolverNames } from "./solver-names";

/** A model for Excel's Solver, as far as it is one of shipments. */
export interface SolverModel extends Limits {
  plan: Area;
  /** The table that the target multiplies the plan by. */
  rates: Area | null;
  sense: Sense;
}

function ratesOf(book: Book, { target, changing }: SolverNames): Area | null {
  if (!target) return null;
  const sheet = sheetOf(book, target);
  const factors = /^=\+?SUM(?:PRODUCT)?\((.{1,500})\)$/i.exec(
    sheet.formulas?.[target.top]?.[target.left] ?? "",
  )?.[1];
  const areas = factors?.split(/[,*]/).map((factor) => resolveArea(book, sheet, factor.trim())) ?? [];
  const rates = areas.find((area) => !sameArea(area ?? undefined, changing));
  const fits = rates?.height === changing.height && rates.width === changing.width;
  return areas.length === 2 && areas.some((area) => area && sameArea(area, changing)) && fits ? rates : null;
}

export function solverModels(book: Book): SolverModel[] {
  return book.sheets.flatMap((sheet) => {
    const names = readSolverNames(book, sheet);
    if (!names) return [];
    const sense = names.maximise ? "max" : "min";
    return [{ plan: names.changing, rates: ratesOf(book, names), sense, ...readConstraints(book, names) }];
  });
}

/** Whether the rows' limit is a demand. Sources are never "at least"; otherwise the layout's word holds. */
function isTurned([rows, columns]: Limit[], found: Proposal | undefined): boolean {
  if (rows.relation === ">=" || columns.relation === ">=") return rows.relation === ">=";

  return found?.setup.demand.some(({ values }) => overlaps(values, rows.amounts)) ?? false;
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

/** Puts the proposal that Solver's model describes first, with Solver's ranges, sense and rules. */
export function applySolverModel(book: Book, model: SolverModel, proposals: Proposal[]): Proposal[] {
  const { plan, rates, sense, sides } = model;
  const isRates = (area: Area): boolean =>
    rates ? sameArea(area, rates) : area.height === plan.height && area.width === plan.width;
  const found = proposals.find(({ setup }) => setup.objectives.some(({ values }) => isRates(values.values)));
  const isList = found?.setup.objectives[0].values.layout === "list";
  const limitOn = (tables: SiteTable[]): Limit | undefined =>
    model.limits.find(({ amounts }) => tables.some(({ values }) => overlaps(values, amounts)));
  const turned = !!sides && !isList && isTurned(sides, found);
  const [supply, demand] =
    sides && !isList
      ? inTurn(sides, turned)
      : [found?.setup.supply, found?.setup.demand].map((tables) => tables && limitOn(tables));
  const agrees =
    isList ||
    !sides ||
    found?.setup.objectives.some(
      ({ values }) => isRates(values.values) && (values.layout === "transposed") === turned,
    );
  const base = (agrees ? found : undefined) ?? (sides && fromRanges(book, model, turned));
  if (!base || supply?.relation === ">=" || !(supply || demand || rates)) return proposals;

  const tablesFor = (limit: Limit | undefined, own: SiteTable[]): SiteTable[] =>
    !limit || own.some(({ values }) => overlaps(values, limit.amounts)) ? own : [{ values: limit.amounts }];
  const isCapacity = (area: Area): boolean => sameArea(area, model.capacity);
  // Of the tables that Solver does not use, only those with names are further objectives.
  const objectives = base.setup.objectives.filter(
    ({ values }) => isRates(values.values) || (values.sources !== undefined && !isCapacity(values.values)),
  );
  const target = objectives.find(({ values }) => isRates(values.values));
  if (!target) return proposals;
  const setup = {
    ...base.setup,
    supply: tablesFor(supply, base.setup.supply),
    demand: tablesFor(demand, base.setup.demand),
    objectives: objectives.map((objective) => (objective === target ? { ...objective, sense } : objective)),
    ...(model.capacity && { capacity: { ...target.values, values: model.capacity } }),
    options: {
      ...base.setup.options,
      ...(supply && { supply: supply.relation === "=" ? ("exactly" as const) : ("atMost" as const) }),
      ...(demand && {
        demand: ({ "<=": "atMost", "=": "exactly", ">=": "atLeast" } as const)[demand.relation],
      }),
      ...(model.wholeUnits && { wholeUnits: true }),
    },
  };
  const unused = [
    ...model.others,
    ...model.limits.filter((limit) => limit !== supply && limit !== demand).map(({ sums }) => sums),
  ];
  const isOverruled = ({ code, cell }: Notice): boolean =>
    (code === "unnamed-sites" && !objectives.some(({ values }) => cell === areaAddress(values.values))) ||
    (code === "maximised" && cell === areaAddress(target.values.values)) ||
    (code === "guessed-amounts" && !!supply && !!demand);
  const notices: Notice[] = [
    {
      code: "solver-model",
      message: `The ranges and rules follow this sheet's model for Excel's Solver, which ${sense}imises.`,
      cell: areaAddress(plan),
    },
    ...unused.map((area) => ({
      code: "solver-constraint",
      message: "Solver has a constraint here that is no supply, demand or capacity range. It was left out.",
      cell: areaAddress(area),
    })),
    ...base.notices.filter((notice) => !isOverruled(notice)),
  ];
  return [{ setup, notices }, ...proposals.filter((proposal) => proposal !== found)];
}
