import { listed, quote } from "../../model/wording";
import { areaAddress } from "../../cells/address";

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
import type { Key } from "../setup";
import { meanOf, precedentsOf, type Ranged } from "./levels";
import type { Remarks } from "./remarks";
import {
  cutIntoPieces,
  DEPOT,
  DESTINATION,
  SOURCE,
  subjectOf,
  textsIn,
  type Ends,
  type Piece,
} from "./site-pieces";
import { giveSiteRoles, type Context } from "./site-roles";
import type { SiteColumn } from "./site-tables";
import { unitsOf } from "./words";

// The sites' columns, once each has a role, and what they mean for the network as a whole.

function having(pieces: Piece[], role: string): Piece[] {
  return pieces.filter(({ given }) => given!.role === role);
}

function siteBlocks(pieces: Piece[], lanes: FoundNetwork["tables"]): FoundSites[] {
  const blocks: FoundSites[] = [];
  for (const { kind, table, title, low, high, product, adds, given } of pieces) {
    const { values } = table;
    const end = kind === SOURCE ? "from" : kind === DESTINATION ? "to" : undefined;
    const fits = (key: Key): boolean =>
      typeof key === "object" && key.height === values.height && key.width === values.width;
    const names =
      table.names ?? lanes.map((block) => (block.of === "lanes" && end ? block[end] : "")).find(fits) ?? "";
    const column = {
      ...given!,
      values,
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

/** The sum of some amounts. A margin that repeats another counts once. */
function total(pieces: Piece[]): number {
  const counted = pieces.filter(
    ({ origin, owner, kind }) =>
      origin !== "margin" ||
      pieces.find((other) => other.origin === origin && other.kind === kind)!.owner === owner,
  );
  return counted.reduce((sum, { numbers }) => numbers.reduce((part, number) => part + (number || 0), sum), 0);
}

/** A tableau's setup takes one table for each side, with that side's sites alone, and others only as its repeats. */
function isOneTable(pieces: Piece[], kind: number, { ends, apart }: Ends): boolean {
  const isStranger = (key: string, text: string): boolean =>
    ends[kind - 1].has(key) ? false : (!apart && ends[2 - kind].has(key)) || (key !== "" && text === "");
  const first = new Set(pieces[0]?.keys);
  const repeats = ({ keys }: Piece): boolean =>
    first.size === 0 || keys.length === 0 || keys.some((key) => first.has(key));
  return pieces.every(
    (piece) =>
      piece.kind === kind && repeats(piece) && !piece.keys.some((key, k) => isStranger(key, piece.texts[k])),
  );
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
  remarks.say(subjectOf(demand), "demand-rule", says);
}

function remarkOnAmounts(pieces: Piece[], remarks: Remarks): void {
  for (const piece of having(pieces, "demand").filter(({ adds }) => adds))
    remarks.say(subjectOf(piece), "orders-added", "has several orders for a customer, which are added up.");
  const supplies = having(pieces, "supply");
  if (!supplies.some(({ kind }) => kind === SOURCE)) return;
  for (const subject of supplies.filter(({ kind }) => kind === DEPOT).map(subjectOf)) {
    const says =
      "gives a supply of their own to sites that also receive goods. Change that if it is their capacity.";
    remarks.say(subject, "depot-supply", says);
    remarks.ask(subject, {
      supply: "Goods that these sites have of their own",
      capacity: "The most that they can pass on",
    });
  }
}

/** No figure is converted, so headings that state different units are pointed out. */
function remarkOnUnits(pieces: Piece[], remarks: Remarks): void {
  const [demand] = having(pieces, "demand");
  for (const piece of pieces) {
    const { role, objective } = piece.given!;
    const isAmount = ["supply", "capacity", "minimum"].includes(role);
    const other = isAmount ? demand?.title : objective;
    if (other === undefined) continue;
    const [own, theirs] = [piece.title, other].map(unitsOf);
    const isOtherWeight = isAmount && !!own.weight && !!theirs.weight && own.weight !== theirs.weight;
    if (own.scale === theirs.scale && !isOtherWeight) continue;
    const says = `seems to be in other units than ${quote(other)}, but both are read as they stand. Put them in the same units.`;
    remarks.say(subjectOf(piece), "mixed-units", says);
  }
}

/** Asks whether a name that has both a supply and a demand is one site. Mere numbers seldom are. */
function askOfNamesakes(pieces: Piece[], { ends, apart }: Ends, remarks: Remarks): void {
  const filled = (role: string): string[] =>
    having(pieces, role).flatMap(({ keys, numbers }) => keys.filter((_, k) => numbers[k] > 0));
  const demanding = new Set(filled("demand"));
  const shared = new Set(
    filled("supply").filter(
      (key) => demanding.has(key) && /\D/.test(key) && ends.every((side) => side.has(key)),
    ),
  );
  const piece = having(pieces, "supply").find(({ keys }) => keys.some((key) => shared.has(key)));
  if (!piece || (!apart && [...ends[0]].some((key) => ends[1].has(key) && !shared.has(key)))) return;
  const names = new Set(textsIn(piece, piece.table.names!).filter((_, k) => shared.has(piece.keys[k])));
  remarks.questions.push({
    id: "same-names",
    text: `${listed([...names].map(quote))} ${names.size === 1 ? "is" : "are"} named as a source and as a destination. Can goods that arrive there be sent on?`,
    cell: areaAddress(piece.table.names!),
    answers: [
      { label: "No: the source and the destination are two sites", apart: true },
      { label: "Yes: it is one site", apart: false },
    ],
    chosen: Number(!apart),
    proposed: Number(!apart),
  });
}

/** Where supplies are not given, or only for all products together, the sources have as much as is wanted. */
function assumeSupply(network: FoundNetwork, pieces: Piece[], remarks: Remarks): void {
  const [supplies, demands] = [having(pieces, "supply"), having(pieces, "demand")];
  const isByProduct = (some: Piece[]): boolean => some.some(({ product }) => product);
  const hasDepots =
    having(pieces, "fixed").length > 0 || having(pieces, "capacity").some(({ kind }) => kind === DEPOT);
  if (supplies.length > 0 && isByProduct(demands) && !isByProduct(supplies)) {
    network.assumed = "unlimitedSupply";
    for (const piece of supplies) {
      piece.given!.role = "capacity";
      remarks.say(subjectOf(piece), "column-role", "is shared by all the products.");
    }
  } else if (supplies.length === 0 && demands.length > 0 && hasDepots) {
    network.assumed = "unlimitedSupply";
    const message = "No supplies are given, so each source is taken to have all that is wanted.";
    remarks.notices.push({ code: "unlimited-supply", message });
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

/** Gives the sites' columns their roles, and adds them to the network. `rates` are its lanes' values. */
export function addSites(
  network: FoundNetwork,
  columns: SiteColumn[],
  ends: Ends,
  products: string[],
  rates: Ranged[],
  remarks: Remarks,
): void {
  const pieces = cutIntoPieces(columns, ends, products);
  const typicalRate = rates.length > 0 ? Math.abs(meanOf(rates[0])) : 0;
  const context: Context = {
    objectives: network.objectives,
    turned: [],
    typicalRate,
    sheet: network.name,
    remarks,
  };
  const inputs = rates.flatMap(precedentsOf);
  giveSiteRoles(pieces, context, (area) => inputs.some((input) => overlaps(input, area)));
  assumeSupply(network, pieces, remarks);
  const shown = pieces.filter(({ isVoid, given }) => !isVoid || given!.role !== "unused");
  network.tables.push(...siteBlocks(shown, network.tables));
  const [supplies, demands] = [having(pieces, "supply"), having(pieces, "demand")];
  network.scarce = !network.assumed && total(supplies) < total(demands);
  network.twoSided &&= isOneTable(supplies, SOURCE, ends) && isOneTable(demands, DESTINATION, ends);
  setSigns(network, pieces, context);
  followSigns(network, pieces, remarks);
  remarkOnAmounts(pieces, remarks);
  remarkOnUnits(pieces, remarks);
  askOfNamesakes(pieces, ends, remarks);
  keepToTableau(network);
  // What was said of a column no longer holds once it is set aside.
  const idle = new Set(
    columnsOf(network).flatMap(({ column }) => (column.role === "unused" ? areaAddress(column.values) : [])),
  );
  remarks.forget(({ code, cell }) => code === "column-role" && idle.has(cell!));
}
