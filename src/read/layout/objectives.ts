import { LANE_COLUMNS } from "../../model/column-registry";
import { nameKey } from "../../model/names";
import type { Notice } from "../../model/notice";
import { listed, quote } from "../../model/wording";
import type { Area } from "../../cells/book";
import { sameArea } from "../areas";
import {
  columnsOf,
  fitsTableau,
  foundLanes,
  tableauSetup,
  type FoundColumn,
  type FoundLanes,
  type FoundNetwork,
} from "../found-network";
import { freeName } from "../roles";
import type { Key, LaneRole, NamedObjective, Setup } from "../setup";
import type { Measure } from "./block";
import { laneEntries, shareLanes, subjectOf, type LaneEntry } from "./lane-roles";
import { feeds, sampleOf } from "./levels";
import { isPlain, laneMeaning } from "./meanings";
import { Remarks } from "./remarks";
import * as words from "./words";

/** An objective with the tables that give its values, one for each leg, mode or product. */
interface Aim extends NamedObjective {
  entries: LaneEntry[];
}

export type Lanes = Pick<FoundNetwork, "objectives" | "options"> & { tables: FoundLanes[] };

function sameKey(a: Key | undefined, b: Key | undefined): boolean {
  return typeof a === "object" && typeof b === "object" ? sameArea(a, b) : a === b;
}

/** The tables of values in sets that speak of the same shipments. Each set has every objective at most once. */
function setsOf(legs: LaneEntry[][]): LaneEntry[][] {
  return legs.flatMap((entries) => {
    const sets: LaneEntry[][] = [];
    for (const entry of entries.filter(({ role }) => role === "values")) {
      const isAlike = ([{ mode, product, item }]: LaneEntry[]): boolean =>
        sameKey(mode, entry.mode) && sameKey(product, entry.product) && shareLanes(item, entry.item);
      const set = sets.find(isAlike);
      if (set) set.push(entry);
      else sets.push([entry]);
    }
    return sets;
  });
}

/** Matches the tables of all legs and modes: by title, else by what they measure, else by their order. */
function matchAims(sets: LaneEntry[][]): LaneEntry[][] {
  const aims: LaneEntry[][] = [];
  const dimension = ({ stem }: LaneEntry): words.Dimension | null => words.dimensionOf(stem);
  const tests = [
    (a: LaneEntry, b: LaneEntry) => a.stem !== "" && nameKey(a.stem) === nameKey(b.stem),
    (a: LaneEntry, b: LaneEntry) => !!dimension(a) && dimension(a) === dimension(b),
    (a: LaneEntry, b: LaneEntry) => words.sharedWords(a.stem, b.stem) > 0 && !(dimension(a) && dimension(b)),
    (a: LaneEntry, b: LaneEntry) => !dimension(a) || !dimension(b),
  ];
  for (const set of [...sets].sort((a, b) => b.length - a.length)) {
    const [free, left] = [new Set(aims), new Set(set)];
    for (const test of tests) {
      for (const entry of left) {
        const aim = [...free].find(([first]) => test(first, entry));
        if (!aim) continue;
        aim.push(entry);
        free.delete(aim);
        left.delete(entry);
      }
    }
    aims.push(...[...left].map((entry) => [entry]));
  }
  return aims;
}

const DIMENSIONS = { money: "Cost", time: "Time", distance: "Distance", emissions: "Emissions" };

/** A title that all of an objective's tables have, or else the word for what they measure. */
function titleOf(entries: LaneEntry[]): string {
  const [{ stem }] = entries;
  if (entries.every((entry) => nameKey(entry.stem) === nameKey(stem))) return stem;
  if (entries.some((entry) => words.proposedSense(entry.stem) === "max")) return "Profit";
  const shared = stem
    .split(" ")
    .find((word) => words.dimensionOf(word) && entries.every((entry) => words.mentions(entry.stem, word)));
  if (shared) return shared.charAt(0).toUpperCase() + shared.slice(1);
  const dimension = entries.map((entry) => words.dimensionOf(entry.stem)).find(Boolean);
  return dimension ? DIMENSIONS[dimension] : "";
}

function nameAims(matched: LaneEntry[][], remarks: Remarks): Aim[] {
  const titles = matched.map(titleOf);
  const isShared = (title: string): boolean =>
    titles.filter((other) => nameKey(other) === nameKey(title)).length > 1;
  const aims: Aim[] = [];
  matched.forEach((entries, p) => {
    const [{ item, low, stem }] = entries;
    const wish =
      (titles[p] && isShared(titles[p]) ? item.titles.find((other) => !isShared(other)) : undefined) ??
      titles[p];
    const level = low ? null : words.levelNamed(stem);
    const isPair =
      level && titles.some((other, q) => q !== p && words.levelNamed(other)?.stem === level.stem);
    if (isPair)
      remarks.say(
        subjectOf(item),
        "lone-level",
        "is taken as an objective of its own. A fuzzy one needs low, likely and high values.",
      );
    const gain = entries.find((entry) => words.proposedSense(isPair ? level.stem : entry.stem) === "max");
    if (gain)
      remarks.say(
        subjectOf(gain.item),
        "maximised",
        "is maximised, going by its title. Change that if it is a cost.",
      );
    const name = freeName(wish || (matched.length === 1 ? "Cost" : `Objective ${p + 1}`), aims);
    aims.push({ name, sense: gain ? "max" : "min", entries });
  });
  return aims;
}

/** The objective that a heading names; else the first that measures the same; else the first in money; else the first. */
export function ownerOf<Objective extends NamedObjective>(
  heading: string,
  objectives: Objective[],
): Objective {
  const measuring = (dimension: words.Dimension | null): Objective[] =>
    dimension ? objectives.filter(({ name }) => words.dimensionOf(name) === dimension) : [];
  const alike = measuring(words.dimensionOf(heading));
  const named = (alike.length > 0 ? alike : objectives).filter(({ name }) => words.mentions(heading, name));
  return named[0] ?? alike[0] ?? measuring("money")[0] ?? objectives[0];
}

/** The objectives that a table of Ψ is for: the one it names; else all, if it is alone; else the one before it. */
function ownersOf(chance: LaneEntry, leg: LaneEntry[], aims: Aim[]): Aim[] {
  const shares = aims.map(({ name }) => words.sharedWords(name, chance.stem));
  const named = aims.filter((_, p) => shares[p] > 0 && shares[p] === Math.max(...shares));
  if (named.length > 0) return named;
  if (leg.filter(({ role, mode }) => role === "survival" && mode === chance.mode).length === 1) return aims;
  const before = leg.slice(0, leg.indexOf(chance)).findLast(({ role }) => role === "values");
  return aims.filter(({ entries }) => entries.includes(before!));
}

/** Where a second objective could as well be more of the first, or is only a guess, the user is asked. */
function askOfAims(aims: Aim[], remarks: Remarks): void {
  for (const { name, sense, entries } of aims.slice(1)) {
    const [{ item, stem }] = entries;
    const own = { [sense === "max" ? "maximise" : "minimise"]: "An objective of its own" };
    const money = aims.find((aim) => words.dimensionOf(aim.name) === "money")!;
    if (entries.length > 1) continue;
    if (words.dimensionOf(name) === "money" && money.name !== name) {
      const both = `is an objective of its own beside ${quote(money.name)}. Change that if the two add up.`;
      if (words.saysComponent(stem) || item.table.layout === "list")
        remarks.say(subjectOf(item), "second-cost", both);
      if (!item.table.sources || !item.table.destinations) continue;
      remarks.ask(subjectOf(item), {
        ...own,
        [`values:${money.name}`]: `A part of ${quote(money.name)}: the two add up`,
        ...(!item.mode && { [`mode:${money.name}`]: "Another carrier's rates: a shipment takes either" }),
        unused: "Nothing that the plan should heed",
      });
    } else if (item.table.layout === "list" && !laneMeaning(stem)) {
      remarks.say(
        subjectOf(item),
        "guessed-objective",
        "is taken as an objective to minimise. Change that if it is none.",
      );
      remarks.ask(subjectOf(item), { ...own, unused: "Nothing that the plan should heed" });
    }
  }
}

/** Whether a tableau has zeros that are neither a dummy site's nor a site's own: they may stand for "no lane". */
function hasOddZeros(measure: Measure): boolean {
  const { layout, values, sources, destinations } = measure.table;
  const { width } = values;
  const numbers = sampleOf(measure);
  const nameAt = (names: Area | undefined, cell: number): string =>
    !names
      ? ""
      : names.width === 1
        ? measure.cells.rows.name(names.top + Math.floor(cell / width), names.left)
        : measure.cells.rows.name(names.top, names.left + (cell % width));
  const isOdd = (number: number, cell: number): boolean =>
    number === 0 &&
    numbers.some((other, k) => other > 0 && Math.floor(k / width) === Math.floor(cell / width)) &&
    numbers.some((other, k) => other > 0 && k % width === cell % width) &&
    nameAt(sources, cell) !== nameAt(destinations, cell);
  return layout !== "list" && numbers.some(isOdd);
}

/** The objectives that an entry is for; a role that belongs to none has one blank. */
function aimsOf(entry: LaneEntry, leg: LaneEntry[], aims: Aim[], remarks: Remarks): (Aim | undefined)[] {
  const { role, item, stem } = entry;
  const say = (code: string, says: string): void => remarks.say(subjectOf(item), code, says);
  if (role === "values") {
    const own = aims.filter(({ entries }) => entries.includes(entry));
    if (own[0] === aims[0] && own[0].sense === "min" && hasOddZeros(item))
      say("free-lanes", "has lanes at 0, which are taken as free. If one cannot be used, type - for it.");
    return own;
  }
  if (role === "survival") {
    const chances = leg.filter((other) => other.role === role);
    const probability = words.chanceNamed(chances[0].title);
    const taken = chances
      .slice(0, chances.indexOf(entry))
      .filter(({ mode }) => mode === entry.mode)
      .flatMap((other) => ownersOf(other, leg, aims));
    const owners = ownersOf(entry, leg, aims).filter(
      (aim) => !taken.includes(aim) && words.chanceNamed(entry.title) === probability,
    );
    if (owners.length === 0) {
      Object.assign(entry, { role: "unused", why: "it fits no objective", weighty: true });
      return [undefined];
    }
    say(
      "chance",
      `is taken as the chance of ${probability} for ${listed(owners.map(({ name }) => quote(name)))}.`,
    );
    for (const other of leg.filter((each) => each.role === "values" && feeds(each.item.table.values, item)))
      remarks.say(
        subjectOf(other.item),
        "feeds-chance",
        "is an objective too, besides giving Ψ. Remove it if it is only there for that.",
      );
    return owners;
  }
  if (role === "capacity" && words.modeNamed(stem))
    remarks.ask(subjectOf(item), {
      capacity: "The most that each lane carries in all",
      unused: "What one vehicle carries",
    });
  if (isPlain("lanes", stem)) return [role === "fixed" ? ownerOf(stem, aims) : undefined];
  if (role === "capacity") say("capacity", "is taken as the most that each lane can carry.");
  else if (role !== "unused" && role !== "id")
    say("column-role", `is taken as each lane's ${LANE_COLUMNS[role].label.toLowerCase()}.`);
  else if (role === "unused" && !entry.explained && laneMeaning(stem) === "share" && words.saysService(stem))
    remarks.ask(subjectOf(item), {
      unused: "Nothing that the plan should heed",
      maximise: "An objective to maximise",
    });
  return [role === "fixed" ? ownerOf(stem, aims) : undefined];
}

function addColumn(tables: FoundLanes[], entry: LaneEntry, aim: Aim | undefined): void {
  const { item, low, high, role, title, stem, mode, product, why, explained, weighty } = entry;
  const isGain = role === "values" && words.proposedSense(stem) === "max";
  const negated =
    aim?.sense === "max" &&
    (role === "fixed" || (role === "values" && !isGain && words.saysCost(stem) && aim.entries.length > 1));
  const piecesOf = (measure: Measure | undefined): Measure["table"][] =>
    measure ? [measure.table, ...(measure.more ?? [])] : [];
  piecesOf(item).forEach((table, k) => {
    const fields = {
      heading: title,
      low: piecesOf(low)[k]?.values,
      high: piecesOf(high)[k]?.values,
      objective: aim?.name,
      negated,
      product,
      why,
      explained,
      weighty,
    };
    const column: FoundColumn<LaneRole> = {
      role,
      values: table.values,
      ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value)),
    };
    const block = { ...foundLanes(table, [column]), ...(mode && { mode }) };
    const isSame = (other: FoundLanes): boolean =>
      other.layout === "list" &&
      sameKey(other.from, block.from) &&
      sameKey(other.to, block.to) &&
      sameKey(other.mode, mode);
    const same = tables.find(isSame);
    if (same) same.columns.push(column);
    else tables.push(block);
  });
}

/** The objectives and the tables of lanes that the entries of all legs make. */
export function lanesOf(legs: LaneEntry[][], remarks: Remarks): Lanes {
  const aims = nameAims(matchAims(setsOf(legs)), remarks);
  askOfAims(aims, remarks);
  const tables: FoundLanes[] = [];
  for (const leg of legs) {
    for (const entry of leg)
      for (const aim of aimsOf(entry, leg, aims, remarks)) addColumn(tables, entry, aim);
  }
  const chance = legs.flat().find(({ role }) => role === "survival");
  return {
    tables,
    objectives: aims.map(({ name, sense }) => ({ name, sense })),
    options: chance && words.chanceNamed(chance.title) === "loss" ? { probability: "loss" } : {},
  };
}

/** What the columns of one list give to a tableau's setup. What that has no room for goes to `notices`. */
export function assignMeasures(
  measures: Measure[],
  plans: Measure[],
  notices: Notice[],
): Pick<Setup, "objectives" | "capacity" | "options"> {
  const remarks = new Remarks();
  const plain = measures.map((measure) => ({ ...measure, mode: undefined, product: undefined }));
  const network: FoundNetwork = {
    kind: "network",
    name: "",
    twoSided: true,
    ...lanesOf([laneEntries(plain, plans, [], remarks)], remarks),
  };
  for (const { block, column } of columnsOf(network)) {
    if (column.explained || column.role === "id") column.role = "unused";
    else if (column.role === "unused" || !fitsTableau(block, column)) {
      const why = column.why ?? "only NCPA.NETWORK and the task pane read it";
      remarks.say(
        { heading: column.heading ?? "", noun: "column", area: column.values },
        "left-out",
        `was left out: ${why}.`,
      );
      column.role = "unused";
    }
  }
  notices.push(...remarks.notices.filter(({ code }) => code !== "column-role"));
  return tableauSetup(network) ?? { objectives: [], options: {} };
}
