import { nameKey } from "../model/names";
import type { Notice } from "../model/notice";
import { listed, quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import type { Area, Book } from "../cells/book";
import { readOwnSheetMark } from "../cells/own-sheet";
import { overlaps } from "./areas";
import { columnsOf, isNamed, type FoundNetwork } from "./found-network";
import { isMatrix, isWhole, type Block } from "./layout/block";
import type { Cells } from "./layout/cells";
import { asAssignment, coordinatesDraft } from "./layout/fallbacks";
import { groupBlocks, type Group } from "./layout/groups";
import { leftovers } from "./layout/leftovers";
import { joinLegs, withoutFalseMargins } from "./layout/legs";
import { draftOf, type Draft, type Surroundings } from "./layout/propose";
import { survey, type Survey } from "./layout/survey";
import type { WishTable } from "./layout/wishes";
import { proposalOf, type Proposal } from "./proposal";
import { freeName } from "./roles";

interface Candidate extends Draft {
  legs: Group[];
}

function isComplete({ network }: Draft): boolean {
  const roles = new Set(columnsOf(network).map(({ column }) => column.role));
  const hasAmounts = roles.has("net") || ((roles.has("supply") || !!network.assumed) && roles.has("demand"));
  return network.objectives.length > 0 && (hasAmounts || network.assumed === "oneEach");
}

function isOneLine({ legs }: Candidate): boolean {
  return legs.length === 1 && !isMatrix(legs[0].anchor);
}

function isDoubtful(candidate: Candidate): boolean {
  const isGuess = candidate.remarks.notices.some(({ code }) => code === "guessed-amounts");
  return isGuess || isOneLine(candidate) || !!candidate.legs[0]?.anchor.ofSites;
}

/** One line of values without names is more likely a piece of a broken table than a problem. */
function isFragment(candidate: Candidate): boolean {
  return isOneLine(candidate) && !isNamed(candidate.network.tables[0]);
}

function usedAreas(network: FoundNetwork, of?: "lanes"): Area[] {
  return columnsOf(network).flatMap(({ block, column }) =>
    column.role === "unused" || (of && block.of !== of) ? [] : column.values,
  );
}

/** Drops a candidate that is only a better one's table of sites, misread as a tableau. */
function withoutEchoes(candidates: Candidate[]): Candidate[] {
  const kept: Candidate[] = [];
  for (const candidate of candidates) {
    const taken = kept.flatMap(({ network }) => columnsOf(network).map(({ column }) => column.values));
    // Two problems may well share a table of supplies, if its heading says what it is.
    const own = usedAreas(candidate.network, isDoubtful(candidate) ? undefined : "lanes");
    if (!own.some((area) => taken.some((other) => overlaps(area, other)))) kept.push(candidate);
  }
  return kept;
}

/** What the tables on some sheets may use: those sheets, but no other that holds a model of its own. */
function surroundings({ blocks, search, wishes }: Survey, sheets: Cells[], plans: Area[]): Surroundings {
  const problems = blocks
    .filter((block) => block.isList || (isMatrix(block) && isWhole(block) && !block.unguessed))
    .map(({ area }) => area);
  return {
    find: (sides, own) =>
      search.find(sides, [...own, ...problems, ...wishes.map(({ area }) => area)], sheets),
    named: blocks.filter(({ keys }) => keys.every(Boolean)).map(({ area }) => area),
    plans,
  };
}

/** Every network that the tables of some sheets suggest, the likeliest first. `whole` sheets hold a model each. */
function candidatesIn(found: Survey, sheets: Cells[], whole: Set<string>, plans: Area[]): Candidate[] {
  const isAmong = (names: Cells[]) => (block: Block) =>
    names.some(({ sheet }) => sheet.name === block.area.sheet);
  const reach = ({ anchor, members }: Group): Cells[] =>
    sheets.filter(
      ({ sheet: { name } }) =>
        !whole.has(name) ||
        !whole.has(anchor.area.sheet) ||
        members.some(({ block }) => block.area.sheet === name),
    );
  const groups = groupBlocks(found.blocks.filter(isAmong(sheets)), whole);
  let rest = groups.map((group) =>
    withoutFalseMargins(group, groups, surroundings(found, reach(group), plans).find),
  );
  const candidates: Candidate[] = [];
  while (rest.length > 0) {
    const [first, ...others] = rest;
    const around = surroundings(found, reach(first), plans);
    const legs = joinLegs(
      first,
      others.filter(({ anchor }) => isAmong(reach(first))(anchor)),
      around.find,
    );
    const candidate = { ...draftOf(legs, around), legs };
    candidates.push(candidate);
    // What a whole model has taken for its sites is no model itself.
    const taken = isComplete(candidate) && !isDoubtful(candidate) ? usedAreas(candidate.network) : [];
    rest = others.filter(
      (group) => !legs.includes(group) && !taken.some((area) => overlaps(area, group.anchor.area)),
    );
  }
  return candidates;
}

/** The sheets that hold a model without any other, where there are several such. */
function wholeSheets(found: Survey, plans: Area[]): Set<string> {
  const holding = found.searched.filter(({ sheet }) =>
    found.blocks.some((block) => block.area.sheet === sheet.name && isMatrix(block) && !block.ofSites),
  );
  const isWholeSheet = (cells: Cells): boolean =>
    candidatesIn(found, [cells], new Set(), plans).some(
      (each) => isComplete(each) && (!isDoubtful(each) || !each.network.tables.every(isNamed)),
    );
  return new Set(holding.length > 1 ? holding.filter(isWholeSheet).map(({ sheet }) => sheet.name) : []);
}

/** The complete candidates; for want of any, sites with coordinates, an assignment, or the best unfinished one. */
function choose(found: Survey, candidates: Candidate[], plans: Area[]): Candidate[] {
  const complete = withoutEchoes(candidates.filter((each) => isComplete(each) && !isFragment(each)));
  if (complete.some((each) => !isDoubtful(each))) return complete;
  const placed = coordinatesDraft(
    found.searched,
    surroundings({ ...found, blocks: [] }, found.searched, plans),
  );
  const hasLanes = complete.some(({ legs }) => isMatrix(legs[0].anchor) && !legs[0].anchor.ofSites);
  if (placed && isComplete(placed) && !hasLanes) return [{ ...placed, legs: [] }];
  if (complete.length > 0) return complete;
  const offered = candidates.filter(
    (each) => isComplete(each) || (isMatrix(each.legs[0].anchor) && each.network.objectives.length > 0),
  );
  return offered.slice(0, 1).map((best) => ({ ...best, ...asAssignment(best, best.legs) }));
}

function otherModels(others: Candidate[]): Notice[] {
  const [cell, ...more] = others
    .flatMap(({ network }) => usedAreas(network, "lanes").slice(0, 1))
    .map((area) => areaAddress(area));
  if (!cell) return [];
  const message =
    "This table has other sites, or other supplies and demands, and is no part of this model." +
    (more.length > 0 ? ` The same goes for ${listed(more)}.` : "");
  return [{ code: "other-table", message, cell }];
}

/** The first table of each kind. Any other is named among the numbers that are left over. */
function wishesOf(tables: WishTable[], notices: Notice[]): Partial<Record<WishTable["kind"], Area>> {
  const wishes: Partial<Record<WishTable["kind"], Area>> = {};
  for (const { kind, area } of tables) {
    if (wishes[kind]) continue;
    wishes[kind] = area;
    const message = `This table is taken as the ${kind === "ruleTable" ? "rules that every plan must keep" : "scenarios"}.`;
    notices.push({ code: "wish-table", message, cell: areaAddress(area) });
  }
  return wishes;
}

function cutShort({ sheet }: Cells): Notice {
  const message = `The sheet ${quote(sheet.name)} is too tangled to search to its end. Pick any table that is missing here.`;
  return { code: "search-cut-short", message };
}

/**
 * The models that a workbook's tables seem to hold, best first. An unfinished one is offered only if none is whole.
 * `plans` are the cells that Excel's Solver was told to change.
 */
export function proposeModels(book: Book, plans: Area[] = []): Proposal[] {
  const found = survey(book.sheets.filter((sheet) => !readOwnSheetMark(sheet)));
  const whole = wholeSheets(found, plans);
  const chosen = choose(found, candidatesIn(found, found.searched, whole, plans), plans);
  const unfinished = found.searched.filter(({ exhausted }) => exhausted).map(cutShort);
  const named: FoundNetwork[] = [];
  return chosen.map((candidate) => {
    const { network, remarks, sites } = candidate;
    const others = chosen.filter((other) => other !== candidate);
    const own = usedAreas(network);
    const isNear = ({ area: { sheet } }: { area: Area }): boolean =>
      !whole.has(sheet) || own.some((area) => area.sheet === sheet);
    const wishes = wishesOf(found.wishes.filter(isNear), remarks.notices);
    const known = [...Object.values(wishes), ...candidate.known, ...others.flatMap((other) => other.known)];
    const names = new Set([...sites, ...network.objectives.map(({ name }) => nameKey(name))]);
    const strays = leftovers(found.searched, found.blocks.filter(isNear), known, own, names);
    named.push({
      ...network,
      ...wishes,
      name: freeName(network.name, named),
      tables: [...network.tables, ...strays],
    });
    return proposalOf(
      named.at(-1)!,
      [...remarks.notices, ...otherModels(others), ...unfinished],
      remarks.questions,
    );
  });
}
