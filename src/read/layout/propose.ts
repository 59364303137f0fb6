import type { Area } from "../../cells/book";
import { overlaps } from "../areas";
import type { FoundNetwork } from "../found-network";
import { addSites } from "./add-sites";
import { inTurn, numbersIn, sharedCount, turnTable, type Measure } from "./block";
import type { Cells } from "./cells";
import type { Group } from "./groups";
import { laneEntries, subjectOf, type LaneEntry } from "./lane-roles";
import { areasOf, endsOf, orient, sitesWith, type FindSites } from "./legs";
import { precedentsOf } from "./levels";
import { laneMeaning, siteMeaning } from "./meanings";
import { lanesOf } from "./objectives";
import { isEmpty, isPlan } from "./plans";
import { Remarks } from "./remarks";
import { ownerKey, productsIn, type Ends } from "./site-pieces";
import { marginsOf, type SiteColumn } from "./site-tables";
import { saysMode, saysPast, saysProduct } from "./words";

/** A network that some tables suggest. */
export interface Draft {
  network: FoundNetwork;
  remarks: Remarks;
  /** Every range that it has looked at and accounted for. */
  known: Area[];
  sites: Set<string>;
}

/** What a draft may use of the workbook. */
export interface Surroundings {
  find: FindSites;
  /** The tables with names, which hold no margins of their neighbours. */
  named: Area[];
  /** The cells that Excel's Solver was told to change. */
  plans: Area[];
}

/** The tables that hold shipments. If all seem to, those that could be costs are given the benefit of the doubt. */
function plansAmong({ members }: Group, tables: SiteColumn[], known: Area[]): Measure[] {
  const measures = members.flatMap(({ block }) => block.measures);
  const given = [...members.flatMap(({ block }) => block.amounts.flat()), ...tables].filter(
    ({ sums }) => sums !== "formulas",
  );
  const amounts = given.map(({ cells, table }) => numbersIn(cells, table.values));
  const isKnown = ({ table }: Measure): boolean => known.some((area) => overlaps(area, table.values));
  const plans = measures.filter(
    (measure) =>
      isKnown(measure) ||
      (measures.length > 1 && laneMeaning(measure.titles[0] ?? "") !== "id" && isPlan(measure, amounts)),
  );
  if (plans.length < measures.length) return plans;
  const filled = measures.find((measure) => !isEmpty(measure) && !isKnown(measure));
  // Nothing but empty tables is a template that waits for its figures.
  return filled ? measures.filter((measure) => measure !== filled) : plans.filter(isKnown);
}

/** Whether a column adds up a plan, or is one of Solver's decisions. */
function isOutcome(column: SiteColumn, plans: Area[], others: SiteColumn[], depth = 2): boolean {
  const isPlanned = (area: Area): boolean => plans.some((plan) => overlaps(plan, area));
  const isFrom = (area: Area): boolean =>
    isPlanned(area) ||
    (depth > 0 &&
      others.some(
        (other) =>
          other !== column &&
          overlaps(other.table.values, area) &&
          isOutcome(other, plans, others, depth - 1),
      ));
  const precedents = precedentsOf(column);
  const isSummary = precedents.length > 0 && siteMeaning(column.heading) === "total";
  return column.sums === "formulas" || isSummary || isPlanned(column.table.values) || precedents.some(isFrom);
}

/** Whether names that lanes both leave and reach are a source and a destination each, rather than one site. */
function standApart(legs: Group[], [from, to]: Ends["ends"], columns: SiteColumn[]): boolean {
  const shared = [...from].filter((key) => to.has(key));
  if (legs.length > 1 || shared.length === 0) return false;
  // Whatever a margin is called, it is the supplies or the demands unless it says otherwise.
  const amounts = columns.map((column): SiteColumn => {
    const isAmounts =
      column.end !== undefined &&
      [null, "total", "supply", "capacity", "demand"].includes(siteMeaning(column.heading));
    return isAmounts && !legs[0].anchor.isList
      ? { ...column, role: column.end === 0 ? "supply" : "demand" }
      : column;
  });
  const [supplies, demands] = [sitesWith("supply", amounts), sitesWith("demand", amounts)];
  const both = shared.filter(
    (key) =>
      supplies.has(key) && demands.has(key) && ownerKey(supplies.get(key)!) !== ownerKey(demands.get(key)!),
  );
  const isSigned = columns.some(({ cells, table }) =>
    numbersIn(cells, table.values).some((number) => number < 0),
  );
  const isNested = shared.length === Math.min(from.size, to.size);
  return 2 * both.length >= shared.length || (isNested && supplies.size === 0 && !isSigned);
}

/** A table without names takes those of another of its shape, whose cells it matches one for one. */
function withBorrowedNames(measures: Measure[]): Measure[] {
  return measures.map((measure) => {
    const { layout, values } = measure.table;
    const lender = measures.find(
      ({ table }) =>
        table.sources &&
        table.destinations &&
        table.layout === layout &&
        table.values.height === values.height &&
        table.values.width === values.width,
    );
    return lender ? { ...measure, table: { ...lender.table, ...measure.table } } : measure;
  });
}

function productsOnLanes(measures: Measure[]): string[] {
  const names = new Set<string>();
  for (const { cells, product } of measures.filter((each, k) => each.product !== measures[k - 1]?.product)) {
    if (typeof product === "string") names.add(product);
    else
      for (let k = 0; product && k < product.height; k++)
        names.add(cells.rows.name(product.top + k, product.left));
  }
  return [...names];
}

/** The tables of the legs' sites. A block without names that lies in one was no table of lanes after all. */
function withSiteTables(found: Group[], find: FindSites): { legs: Group[]; tables: SiteColumn[] } {
  const keeping = (keeps: (member: Group["members"][number]) => boolean): Group[] =>
    found.map(({ anchor, members }) => ({
      anchor,
      members: members.filter((member) => member.block === anchor || keeps(member)),
    }));
  const sides = found.flatMap(({ anchor }) => anchor.keys);
  const tables = find(sides, areasOf(keeping(({ block }) => block.keys.every(Boolean))));
  const isInTable = (area: Area): boolean =>
    tables.some(({ table, heading }) => heading && overlaps(table.values, area));
  const legs = keeping(({ block }) => !isInTable(block.measures[0].table.values));
  const own = areasOf(legs);
  return {
    legs,
    tables: tables.filter(
      ({ table, heading }) => heading || !own.some((area) => overlaps(area, table.values)),
    ),
  };
}

/** The margins of a leg's tables, each with the side of its anchor that it belongs to. */
function marginsIn(
  { members }: Group,
  plans: Measure[],
  others: Area[],
): { column: SiteColumn; side: number }[] {
  return members.flatMap(({ block, crossed }) => {
    const origin = block.measures.every((measure) => plans.includes(measure)) ? "plan" : "margin";
    return [0, 1].flatMap((axis) =>
      marginsOf(block, axis, origin, others).map((column) => ({ column, side: crossed ? 1 - axis : axis })),
    );
  });
}

/** A leg's measures with the sources first, parted into its plans and the others. */
function turnedMeasures(
  { members }: Group,
  turned: boolean,
  plans: Measure[],
): { plans: Measure[]; others: Measure[] } {
  const found = members.flatMap(({ block, crossed }) =>
    block.measures.map((measure) => ({ measure, crossed })),
  );
  const all = withBorrowedNames(
    found.map(({ measure, crossed }) => {
      const turn = (table: Measure["table"]): Measure["table"] => turnTable(table, crossed !== turned);
      return { ...measure, table: turn(measure.table), more: measure.more?.map(turn) };
    }),
  );
  const isPlanned = (_: Measure, k: number): boolean => plans.includes(found[k].measure);
  return { plans: all.filter(isPlanned), others: all.filter((measure, k) => !isPlanned(measure, k)) };
}

function entriesOf(
  { plans, others }: ReturnType<typeof turnedMeasures>,
  products: string[],
  remarks: Remarks,
): LaneEntry[] {
  for (const plan of plans) {
    const holds = isEmpty(plan) ? "is empty" : "seems to hold shipments, not costs";
    remarks.say(subjectOf(plan), "left-out", `${holds}, and was left out.`);
  }
  // A list may name its goods though no site tells them apart.
  if (products.length === 0)
    for (const measure of others) if (typeof measure.product === "object") delete measure.product;
  const isRecord = ({ titles: [title = ""] }: Measure): boolean => saysPast(title);
  const kept = plans
    .filter((plan) => !isEmpty(plan))
    .map((item): LaneEntry => ({
      item,
      title: item.titles[0] ?? "",
      stem: "",
      role: "unused",
      ...(isRecord(item) ? { why: "it seems to hold earlier shipments" } : { explained: true }),
    }));
  return [...laneEntries(others, plans, products, remarks), ...kept];
}

/** Says so where a column was taken as the mode, or the product, only because it tells rows apart. */
function remarkOnKey(cells: Cells, area: Area, noun: "mode" | "product", remarks: Remarks): void {
  const isRow = area.width > 1;
  const heading = cells.rows.name(area.top - Number(!isRow), area.left - Number(isRow));
  if ((noun === "mode" ? saysMode : saysProduct)(heading)) return;
  const effect =
    noun === "mode"
      ? "a shipment may take any of its lane's rows"
      : "nothing is carried over from one to another";
  const says = `is taken as the ${noun}, since it tells the rows apart: ${effect}.`;
  remarks.say({ heading, noun: isRow ? "row" : "column", area }, "guessed-key", says);
}

function remarkOnRates(rates: Measure[], columns: SiteColumn[], remarks: Remarks): void {
  for (const rate of rates.filter(({ table }) => !table.sources || !table.destinations))
    remarks.say(
      subjectOf(rate),
      "unnamed-sites",
      "lacks names above it or at its left, and is matched by position.",
    );
  for (const { cells, mode } of rates)
    if (typeof mode === "object") remarkOnKey(cells, mode, "mode", remarks);
  for (const { cells, products } of columns) if (products) remarkOnKey(cells, products, "product", remarks);
  if (rates.length !== 1 || !rates[0].summed) return;
  const amounts = columns.map(({ cells, table }) => numbersIn(cells, table.values));
  const says =
    "looks like a plan, but is taken as the costs for want of others. Pick the costs if it is one.";
  if (isPlan(rates[0], amounts)) remarks.say(subjectOf(rates[0]), "guessed-objective", says);
}

/** The network that some legs make, with the tables of their sites. */
export function draftOf(found: Group[], { find, named, plans: knownPlans }: Surroundings): Draft {
  const remarks = new Remarks();
  const { legs, tables } = withSiteTables(found, find);
  const own = areasOf(legs);
  const plans = legs.flatMap((leg) => plansAmong(leg, tables, knownPlans));
  const margins = legs.map((leg) =>
    marginsIn(leg, plans, [...own, ...named]).filter(
      ({ column }) => !tables.some(({ table }) => overlaps(table.values, column.table.values)),
    ),
  );
  const all = [...margins.flat().map(({ column }) => column), ...tables];
  const planned = [...knownPlans, ...plans.map(({ table }) => table.values)];
  const columns = all.filter((column) => !isOutcome(column, planned, all));

  const turned = orient(legs, columns);
  margins.forEach((leg, k) =>
    leg.forEach(({ column, side }) => (column.end = inTurn([0, 1], turned[k])[side])),
  );
  const sides = endsOf(legs, turned);
  const ends = { ends: sides, apart: standApart(legs, sides, columns) };

  const measures = legs.map((leg, k) => turnedMeasures(leg, turned[k], plans));
  const products = productsIn(columns, ends, productsOnLanes(measures.flatMap(({ others }) => others)));
  const entries = measures.map((leg) => entriesOf(leg, products, remarks));
  const isSectioned = legs[0].members.some(
    ({ block }) => block.sectioned && !plans.includes(block.measures[0]),
  );
  const network: FoundNetwork = {
    kind: "network",
    name: legs[0].anchor.area.sheet,
    ...lanesOf(entries, remarks),
    twoSided: legs.length === 1 && !isSectioned && (ends.apart || sharedCount(...sides) === 0),
    ...(ends.apart && { apart: true }),
  };
  const rates = entries.flat().flatMap(({ role, item }) => (role === "values" ? item : []));
  addSites(network, columns, ends, products, rates, remarks);
  remarkOnRates(rates, columns, remarks);
  const known = [
    ...own,
    ...knownPlans,
    ...all.flatMap(({ table }) => [table.values, table.names ?? table.values]),
    ...[...rates, ...columns].flatMap(precedentsOf),
  ];
  return { network, remarks, known, sites: new Set([...sides[0], ...sides[1]]) };
}
