import type { Area } from "../../cells/book";
import {
  givenAmounts,
  inTurn,
  isMatrix,
  isWhole,
  sharedCount,
  turnedBy,
  type Block,
  type Pair,
} from "./block";
import { fitTo, type Group } from "./groups";
import { siteMeaning } from "./meanings";
import { isEmpty } from "./plans";
import type { SiteColumn } from "./site-tables";
import { saysCost, saysLeg, saysProduct } from "./words";

// A network may come as several legs, each with tables of its own. They are joined by the sites that they share.

type Side = Set<string>;
export type FindSites = (sides: (Side | null)[], own: Area[]) => SiteColumn[];

function meet(a: Side | null, b: Side | null): boolean {
  return !!a && !!b && 2 * sharedCount(a, b) >= Math.min(a.size, b.size);
}

export function areasOf(groups: Group[]): Area[] {
  return groups.flatMap(({ members }) => members.map(({ block }) => block.area));
}

function couldBeLeg({ anchor, members }: Group): boolean {
  // Sites numbered from 1 in each table are not the same sites.
  const isNamed = anchor.keys.every(
    (side) => side && (anchor.isList || [...side].some((key) => !/^\d{1,2}$/.test(key))),
  );
  return (
    isNamed &&
    !anchor.ofSites &&
    members.some(({ block }) => block.measures.some((measure) => !isEmpty(measure)))
  );
}

/** A blank corner may be a closed lane. If other tables name the last row or column, it is no margin. */
export function withoutFalseMargins(group: Group, others: Group[], find: FindSites): Group {
  const { anchor, members } = group;
  const whole = anchor.unguessed;
  if (!whole) return group;
  const tables = find(whole.keys, areasOf([group])).filter(({ role, context }) => role ?? context?.[0]);
  const legs = others.filter((other) => other !== group && couldBeLeg(other) && !other.anchor.unguessed);
  const isSite = (axis: number): boolean => {
    const guessed = [...(whole.keys[axis] ?? [])].at(anchor.size[axis]);
    if (guessed === undefined) return false;
    const isShared = (side: Side | null): boolean => !!side?.has(guessed) && meet(side, anchor.keys[axis]);
    const continued = legs.some(
      ({ anchor: { keys } }) =>
        keys.some(isShared) && !keys.some((side) => meet(side, anchor.keys[1 - axis])),
    );
    const isInBody = members.some(
      ({ block }) =>
        block !== anchor &&
        !block.unguessed &&
        block.amounts.flat().some(({ role }) => role) &&
        block.keys.some(isShared),
    );
    return continued || isInBody || tables.some(({ keys }) => keys.includes(guessed));
  };
  if (!isSite(0) && !isSite(1)) return group;
  const refitted = members.map((member) =>
    member.block === anchor ? { ...member, block: whole } : (fitTo(whole, member.block) ?? member),
  );
  return { anchor: whole, members: refitted };
}

/** Whether a table starts or ends at sites of the network, and its other sites have a part to play too. */
function continues(legs: Group[], group: Group, rest: Group[], find: FindSites): boolean {
  const { anchor } = group;
  const touches = (others: Group[], side: Side | null): boolean =>
    others.some((other) => other !== group && other.anchor.keys.some((known) => meet(known, side)));
  const joined = anchor.keys.map((side) => touches(legs, side));
  if (!joined.includes(true) || legs.some((leg) => fitTo(leg.anchor, anchor))) return false;
  if (isWhole(anchor) && legs.some((leg) => isWhole(leg.anchor))) return false;
  const far = joined.indexOf(false);
  // Tables of supplies and of demands by product meet too, in the products' names.
  const isTitled = ({ measures }: Block): boolean =>
    measures[0].titles.some((title) => saysCost(title) || saysLeg(title));
  const isRates = isMatrix(anchor) && (isTitled(anchor) || !isTitled(legs[0].anchor));
  if (far < 0 || givenAmounts(anchor, far) || (isRates && touches(rest, anchor.keys[far]))) return true;
  const hasMargin = group.members.some(
    ({ block, crossed }) => givenAmounts(block, crossed ? 1 - far : far)?.role,
  );
  if (hasMargin) return true;
  const all = [...legs, group];
  const tables = find(
    all.flatMap((leg) => leg.anchor.keys),
    areasOf(all),
  ).filter(({ keys }) => keys.some((key) => anchor.keys[far]!.has(key)));
  const isAmounts = ({ role, heading, context }: SiteColumn): boolean =>
    !!role || siteMeaning(heading) === "net" || (tables.length === 1 && !!context?.some(Boolean));
  const isOfProducts = ({ cells, table: { names } }: SiteColumn): boolean =>
    saysProduct(cells.rows.name(names!.top - 1, names!.left));
  return tables.some((column) => isAmounts(column) && !isOfProducts(column));
}

/** The legs that hang together with the first. */
export function joinLegs(first: Group, others: Group[], find: FindSites): Group[] {
  const legs = [first];
  let rest = couldBeLeg(first) ? others.filter(couldBeLeg) : [];
  for (let next; (next = rest.find((group) => continues(legs, group, rest, find)));) {
    legs.push(next);
    rest = rest.filter((group) => !legs.includes(group));
  }
  return legs;
}

/** The sites that have, by the words on or around them, some supply or some demand. */
export function sitesWith(role: "supply" | "demand", columns: SiteColumn[]): Map<string, SiteColumn> {
  const sites = new Map<string, SiteColumn>();
  for (const column of columns) {
    if (column.sums === "formulas" || (column.role ?? role) !== role) continue;
    const { top, left, height } = column.table.values;
    column.keys.forEach((key, k) => {
      if ((column.role ?? column.context?.[k]) !== role) return;
      if (column.cells.rows.number(height > 1 ? top + k : top, height > 1 ? left : left + k) > 0)
        sites.set(key, column);
    });
  }
  return sites;
}

function turnedByWords({ members }: Group): boolean | undefined {
  const telling = members.find(({ block }) => block.turned !== undefined);
  return telling && telling.block.turned !== telling.crossed;
}

/** For each leg, whether its anchor has the destinations first. Goods flow towards the demands. */
export function orient(legs: Group[], columns: SiteColumn[]): boolean[] {
  const [supplied, demanding] = (["supply", "demand"] as const).map(
    (role) => new Set(sitesWith(role, columns).keys()),
  );
  const has = (side: Side | null, sites: Side): boolean => !!side && 2 * sharedCount(side, sites) > side.size;
  const byAmounts = ({ keys }: Block): boolean | undefined =>
    turnedBy(
      keys.map((side) => {
        const [supply, demand] = [has(side, supplied), has(side, demanding)];
        return { role: supply === demand ? null : supply ? "supply" : "demand" };
      }) as Parameters<typeof turnedBy>[0],
    );
  if (legs.length === 1) return [turnedByWords(legs[0]) ?? byAmounts(legs[0].anchor) ?? false];

  // How many legs lie between each side and the demands.
  const sides = legs.flatMap(({ anchor }) => anchor.keys);
  const depths = sides.map((side) => (has(side, demanding) ? 0 : Infinity));
  for (let round = 0; round < sides.length; round++) {
    sides.forEach((side, a) =>
      sides.forEach((other, b) => {
        if (a !== b && meet(side, other)) depths[a] = Math.min(depths[a], depths[b]);
        if (a !== b && a >> 1 === b >> 1) depths[a] = Math.min(depths[a], depths[b] + 1);
      }),
    );
  }
  return legs.map((leg, k) => {
    const [first, second] = [depths[2 * k], depths[2 * k + 1]];
    if (leg.anchor.isList && leg.anchor.turned !== undefined) return leg.anchor.turned;
    return first === second ? (turnedByWords(leg) ?? byAmounts(leg.anchor) ?? false) : first < second;
  });
}

/** The keys of the sites that lanes leave, and of those that they reach. */
export function endsOf(legs: Group[], turned: boolean[]): Pair<Side> {
  const ends: Pair<Side> = [new Set(), new Set()];
  legs.forEach(({ anchor, members }, k) => {
    // A later tableau must name the anchor's sites; a later list may add to them.
    for (const { block, crossed } of members.filter(
      ({ block }) => block === anchor || block.isList || !anchor.keys[0] || !anchor.keys[1],
    ))
      inTurn(block.keys, crossed !== turned[k]).forEach((side, end) =>
        side?.forEach((key) => ends[end].add(key)),
      );
  });
  return ends;
}
