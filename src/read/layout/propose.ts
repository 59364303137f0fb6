import { nameKey } from "../../model/names";
import { listed, quote } from "../../model/wording";
import { areaAddress } from "../../cells/address";
import type { Area } from "../../cells/book";
import { overlaps, sameArea } from "../areas";
import {
  columnsOf,
  fitsTableau,
  isPositional,
  tableauSetup,
  type FoundNetwork,
  type FoundSites,
} from "../found-network";
import { freeName } from "../roles";
import { inTurn, numbersIn, sharedCount, turnTable, type Block, type Measure } from "./block";
import type { Group } from "./groups";
import { laneEntries, subjectOf, type LaneEntry } from "./lane-roles";
import { areasOf, endsOf, orient, sitesWith, type FindSites } from "./legs";
import { meanOf, precedentsOf, type Ranged } from "./levels";
import { siteMeaning } from "./meanings";
import { lanesOf } from "./objectives";
import { isEmpty, isPlan } from "./plans";
import { Remarks } from "./remarks";
import {
  cutIntoPieces,
  DEPOT,
  DESTINATION,
  ownerKey,
  productsIn,
  SOURCE,
  type Ends,
  type Piece,
} from "./site-pieces";
import { giveSiteRoles, type Context } from "./site-roles";
import { marginsOf, type SiteColumn } from "./site-tables";
import { dimensionOf } from "./words";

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
    (measure) => isKnown(measure) || (measures.length > 1 && isPlan(measure, amounts)),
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

function siteBlocks(pieces: Piece[], lanes: FoundNetwork["tables"]): FoundSites[] {
  const blocks: FoundSites[] = [];
  for (const { kind, table, title, low, high, product, adds, given } of pieces) {
    const end = kind === SOURCE ? "from" : kind === DESTINATION ? "to" : undefined;
    const count = table.values.height * table.values.width;
    const fits = (key: unknown): key is Area =>
      typeof key === "object" &&
      (key as Area).height * (key as Area).width === count &&
      (key as Area).height === table.values.height;
    const names =
      table.names ?? lanes.map((block) => (block.of === "lanes" && end ? block[end] : "")).find(fits) ?? "";
    const column = {
      ...given!,
      values: table.values,
      ...(title && { heading: title }),
      ...(low && high && { low, high }),
      ...(product && { product }),
    };
    const same = blocks.find(
      (block) => typeof block.names === "object" && sameArea(block.names, table.names) && block.end === end,
    );
    if (same) same.columns.push(column);
    else blocks.push({ of: "sites", names, ...(end && { end }), ...(adds && { adds }), columns: [column] });
  }
  return blocks;
}

function total(pieces: Piece[], role: string): number {
  const bySite = new Map<string, number>();
  for (const { given, keys, numbers, product, kind } of pieces.filter((piece) => piece.given!.role === role))
    numbers.forEach((number, k) =>
      bySite.set(
        `${keys[k] ?? kind}\n${typeof product === "string" ? product : ""}${product || given ? k : ""}`,
        number || 0,
      ),
    );
  return [...bySite.values()].reduce((sum, number) => sum + number, 0);
}

/** A price at the destinations makes the cost a profit, against which every cost then counts. */
function setSigns(network: FoundNetwork, pieces: Piece[], { turned }: Context): void {
  const gains = pieces.filter(({ isGain }) => isGain).map(({ table }) => table.values);
  for (const { block, column } of columnsOf(network)) {
    const objective = network.objectives.find(({ name }) => name === column.objective);
    const isCost =
      block.of === "sites"
        ? !gains.includes(column.values)
        : turned.includes(objective!) && column.role !== "survival";
    if (objective?.sense === "max" && isCost) column.negated = true;
  }
  for (const objective of turned) {
    const name = freeName("Profit", network.objectives);
    for (const { column } of columnsOf(network))
      if (column.objective === objective.name) column.objective = name;
    objective.name = name;
    network.options.demand = network.scarce ? "atMost" : "exactly";
  }
}

/** The signs that a sheet shows beside its demands say whether those are a least, a most or exact. */
function followSigns(network: FoundNetwork, pieces: Piece[], remarks: Remarks): void {
  const [supply, demand] = [SOURCE, DESTINATION].map((kind) =>
    pieces.find((piece) => piece.kind === kind && piece.column.relation),
  );
  const isGain = network.objectives.some(({ sense }) => sense === "max");
  const rule = demand?.column.relation;
  const isPushed = supply?.column.relation === "exactly" && rule === "atMost";
  if (!rule || rule === "atLeast" || !(isGain || isPushed)) return;
  Object.assign(network.options, { demand: rule }, isPushed && { supply: "exactly" });
  const says = `is taken as ${rule === "atMost" ? "the most that" : "exactly what"} each destination gets, going by the signs beside it.`;
  remarks.say({ heading: demand.title, noun: "row", area: demand.table.values }, "demand-rule", says);
}

function remarkOnSites(
  pieces: Piece[],
  { ends, apart }: Ends,
  network: FoundNetwork,
  remarks: Remarks,
): void {
  const used = pieces.filter(({ given }) => given!.role !== "unused");
  for (const { title, table, keys, numbers, kind, given, adds } of used) {
    const subject = { heading: title, noun: "column" as const, area: table.values };
    if (adds && given!.role === "demand")
      remarks.say(subject, "orders-added", "has several orders for a customer, which are added up.");
    if (kind !== DEPOT || given!.role !== "supply" || !numbers.some((number) => number > 0)) continue;
    if (!used.some((other) => other.kind === SOURCE && other.given!.role === "supply") || keys.length === 0)
      continue;
    remarks.say(
      subject,
      "depot-supply",
      "gives a supply of their own to sites that also receive goods. Change that if it is their capacity.",
    );
    remarks.ask(subject, {
      supply: "Goods that these sites have of their own",
      capacity: "The most that they can pass on",
    });
  }
  const shared = sharedCount(...ends);
  const named = pieces.find(
    ({ table, keys }) => table.names && keys.some((key) => ends[0].has(key) && ends[1].has(key)),
  );
  if (!apart || !named || shared === 0 || network.assumed || [...ends[0]].every((key) => /^\d+$/.test(key)))
    return;
  const { top, left, height } = named.table.names!;
  const names = named.keys.flatMap((key, k) =>
    ends[0].has(key) && ends[1].has(key)
      ? quote(named.cells.rows.name(height > 1 ? top + k : top, height > 1 ? left : left + k))
      : [],
  );
  remarks.questions.push({
    id: "same-names",
    text: `${listed([...new Set(names)])} ${shared === 1 ? "is" : "are"} named as a source and as a destination. Can goods that arrive there be sent on?`,
    cell: areaAddress(named.table.names!),
    answers: [
      { label: "No: the source and the destination are two sites", apart: true },
      { label: "Yes: it is one site", apart: false },
    ],
    chosen: 0,
    proposed: 0,
  });
}

/** Where supplies are not given, or only for all products together, the sources have as much as is wanted. */
function assumeSupply(network: FoundNetwork, pieces: Piece[], remarks: Remarks): void {
  const having = (role: string): Piece[] => pieces.filter(({ given }) => given!.role === role);
  const [supplies, demands] = [having("supply"), having("demand")];
  if (
    demands.some(({ product }) => product) &&
    supplies.length > 0 &&
    !supplies.some(({ product }) => product)
  ) {
    network.assumed = "unlimitedSupply";
    for (const piece of supplies) {
      piece.given!.role = "capacity";
      remarks.say(
        { heading: piece.title, noun: "column", area: piece.table.values },
        "column-role",
        "is shared by all the products.",
      );
    }
  } else if (
    supplies.length === 0 &&
    demands.length > 0 &&
    having("fixed").length + having("capacity").filter(({ kind }) => kind === DEPOT).length > 0
  ) {
    network.assumed = "unlimitedSupply";
    remarks.notices.push({
      code: "unlimited-supply",
      message: "No supplies are given, so each source is taken to have all that is wanted.",
    });
  }
}

/** Tables without names match by position, and only a tableau's setup reads them so. */
function keepToTableau(network: FoundNetwork): void {
  if (!isPositional(network) || tableauSetup(network)) return;
  delete network.assumed;
  network.twoSided = true;
  for (const { block, column } of columnsOf(network)) {
    if (fitsTableau(block, column)) continue;
    Object.assign(column, {
      role: "unused",
      why: "it needs names beside every table of the model",
      weighty: true,
    });
    delete column.objective;
  }
}

/** Gives the sites' columns their roles, and adds them to the tables of lanes. */
export function addSites(
  network: FoundNetwork,
  columns: SiteColumn[],
  ends: Ends,
  products: string[],
  rates: Ranged[],
  remarks: Remarks,
): void {
  const pieces = cutIntoPieces(columns, ends, products);
  const money = rates.filter((_, p) => p === 0 || dimensionOf(network.objectives[p]?.name ?? "") === "money");
  const context: Context = {
    objectives: network.objectives,
    turned: [],
    typicalRate: Math.abs(money[0] ? meanOf(money[0]) : 0),
    sheet: network.name,
    remarks,
  };
  const inputs = rates.flatMap(precedentsOf);
  giveSiteRoles(pieces, context, (area) => inputs.some((input) => overlaps(input, area)));
  assumeSupply(network, pieces, remarks);
  network.tables.push(...siteBlocks(pieces, network.tables));
  network.scarce = !network.assumed && total(pieces, "supply") < total(pieces, "demand");
  // A tableau's setup takes one table for each side, and others only as repeats of it.
  const isTitle = ({ keys, texts }: Piece, k: number): boolean =>
    keys[k] !== "" && texts[k] === "" && !ends.ends.some((side) => side.has(keys[k]));
  const isOneTable = [SOURCE, DESTINATION].every((kind) => {
    const own = pieces.filter(({ given }) => given!.role === (kind === SOURCE ? "supply" : "demand"));
    const others = ends.apart ? new Set<string>() : ends.ends[2 - kind];
    const first = new Set(own[0]?.keys);
    return own.every(
      (piece) =>
        piece.kind === kind &&
        !piece.keys.some((key, k) => others.has(key) || isTitle(piece, k)) &&
        (piece === own[0] ||
          first.size === 0 ||
          piece.keys.length === 0 ||
          piece.keys.some((key) => first.has(key))),
    );
  });
  network.twoSided &&= isOneTable;
  setSigns(network, pieces, context);
  followSigns(network, pieces, remarks);
  remarkOnSites(pieces, ends, network, remarks);
  keepToTableau(network);
  // What was said of a column no longer holds once it is set aside.
  const idle = new Set(
    pieces.flatMap(({ table }) =>
      columnsOf(network).some(({ column }) => column.values === table.values && column.role === "unused")
        ? areaAddress(table.values)
        : [],
    ),
  );
  remarks.forget(({ code, cell }) => code === "column-role" && idle.has(cell!));
}

/** The network that some legs make, with the tables of their sites. */
export function draftOf(legs: Group[], { find, named, plans: knownPlans }: Surroundings): Draft {
  const remarks = new Remarks();
  const own = areasOf(legs);
  const tables = find(
    legs.flatMap(({ anchor }) => anchor.keys),
    own,
  );
  const plans = legs.map((leg) => plansAmong(leg, tables, knownPlans));
  const isPlanBlock = ({ measures }: Block): boolean =>
    measures.every((measure) => plans.flat().includes(measure));
  const margins = legs.flatMap(({ members }, leg) =>
    members.flatMap(({ block, crossed }) =>
      [0, 1].flatMap((axis) =>
        marginsOf(block, axis, isPlanBlock(block) ? "plan" : "margin", [...own, ...named])
          .filter(({ table }) => !tables.some((other) => overlaps(other.table.values, table.values)))
          .map((column) => ({ column, leg, side: crossed ? 1 - axis : axis })),
      ),
    ),
  );
  const all = [...margins.map(({ column }) => column), ...tables];
  const planned = [...knownPlans, ...plans.flat().map(({ table }) => table.values)];
  const columns = all.filter((column) => !isOutcome(column, planned, all));
  const turned = orient(legs, columns);
  for (const { column, leg, side } of margins) column.end = inTurn([0, 1], turned[leg])[side];
  const sides = endsOf(legs, turned);
  const ends = { ends: sides, apart: standApart(legs, sides, columns) };

  const measures = legs.map(({ members }, leg) =>
    members.flatMap(({ block, crossed }) =>
      block.measures.map((measure) => {
        const turn = (table: Measure["table"]): Measure["table"] => turnTable(table, crossed !== turned[leg]);
        return {
          ...measure,
          table: turn(measure.table),
          more: measure.more?.map(turn),
          isPlan: plans[leg].includes(measure),
        };
      }),
    ),
  );
  const products = productsIn(columns, ends, productsOnLanes(measures.flat()));
  if (products.length === 0)
    for (const measure of measures.flat()) if (typeof measure.product === "object") delete measure.product;
  const entries = measures.map((found): LaneEntry[] => {
    const withNames = withBorrowedNames(found);
    const [planned, others] = [true, false].map((wanted) =>
      withNames.filter((_, k) => found[k].isPlan === wanted),
    );
    for (const plan of planned)
      remarks.say(
        subjectOf(plan),
        "left-out",
        `${isEmpty(plan) ? "is empty" : "seems to hold shipments, not costs"}, and was left out.`,
      );
    const kept = planned
      .filter((plan) => !isEmpty(plan))
      .map((item): LaneEntry => ({
        item,
        title: item.titles[0] ?? "",
        stem: "",
        role: "unused",
        explained: true,
      }));
    return [...laneEntries(others, planned, products, remarks), ...kept];
  });

  const blocks = legs.flatMap(({ members }) => members.map(({ block }) => block));
  const network: FoundNetwork = {
    kind: "network",
    name: legs[0].anchor.area.sheet,
    ...lanesOf(entries, remarks),
    twoSided:
      legs.length === 1 &&
      (ends.apart || sharedCount(...sides) === 0) &&
      !blocks.some((block) => block.sectioned && !isPlanBlock(block)),
    ...(ends.apart && { apart: true }),
  };
  const rates = entries
    .flat()
    .filter(({ role }) => role === "values")
    .map(({ item }) => item);
  addSites(network, columns, ends, products, rates, remarks);
  for (const measure of measures
    .flat()
    .filter(({ table, isPlan }) => !isPlan && (!table.sources || !table.destinations)))
    remarks.say(
      subjectOf(measure),
      "unnamed-sites",
      "lacks names above it or at its left, and is matched by position.",
    );
  const [first] = legs[0].members[0].block.measures;
  if (
    rates.length === 1 &&
    measures.flat().length === 1 &&
    first.summed &&
    isPlan(
      first,
      columns.map(({ cells, table }) => numbersIn(cells, table.values)),
    )
  )
    remarks.say(
      subjectOf(first),
      "guessed-objective",
      "looks like a plan, but is taken as the costs for want of others. Pick the costs if it is one.",
    );
  const known = [
    ...own,
    ...all.flatMap(({ table }) => [table.values, table.names ?? table.values]),
    ...[...rates, ...columns].flatMap(precedentsOf),
    ...knownPlans,
  ];
  return { network, remarks, known, sites: new Set([...sides[0], ...sides[1]].map(nameKey)) };
}
