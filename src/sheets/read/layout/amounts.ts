import type { Notice } from "../../../model/notice";
import { quote } from "../../../model/wording";
import { areaAddress } from "../../address";
import { overlaps, sameArea } from "../areas";
import { inTurn, turnedBy, type Amounts, type Block, type Pair } from "./block";
import type { Group } from "./groups";
import type { SiteAmounts } from "./site-tables";
import { levelNamed } from "./words";

type Role = "supply" | "demand";

/** The best of several sets of amounts for one role: those headed so, the likely ones among levels. */
function bestFor<Found extends Amounts>(role: Role, candidates: Found[]): Found | undefined {
  const headed = candidates.filter((found) => found.role === role);
  const likely = headed.find(({ heading }) => levelNamed(heading)?.level === "likely");
  return likely ?? headed[0] ?? candidates.find((found) => found.role === null);
}

function leftOut({ heading, table }: Amounts, role: Role, used: Amounts): Notice {
  const subject = heading ? quote(heading) : "This range";
  const message = `${subject} was left out: the ${role} is taken from ${areaAddress(used.table.values)}.`;
  return { code: "left-out", message, cell: areaAddress(table.values) };
}

/**
 * The supplies and demands of a group, and whether its anchor has the destinations first. The margins of its
 * tables come first, then tables of sites, then the margins of its plans.
 */
export function chooseAmounts(
  { anchor, members }: Group,
  plans: Block[],
  sites: Pair<SiteAmounts[]>,
  notices: Notice[],
): { turned: boolean; supply: Amounts[]; demand: Amounts[] } {
  const marginsOf = (isPlan: boolean, axis: number): Amounts[][] =>
    members
      .filter(({ block }) => plans.includes(block) === isPlan)
      .map(({ block, crossed }) => inTurn(block.amounts, crossed)[axis]);
  const worded = (axis: number): Amounts | undefined =>
    sites[axis].every(({ role }, _, all) => !role || role === all.find((other) => other.role)?.role)
      ? sites[axis].find(({ role }) => role)
      : undefined;
  const said = members.find(({ block }) => block.turned !== undefined);
  const turned = said ? said.block.turned !== said.crossed : (turnedBy([worded(0), worded(1)]) ?? false);

  const choose = (role: Role, axis: number, other?: Amounts): Amounts[] => {
    const margins = marginsOf(false, axis);
    const filled = margins.map((lines) => lines.filter(({ empty }) => !empty));
    // "Capacity" under the destinations is what they can take.
    const own = filled.flatMap((lines) => bestFor(role, lines) ?? lines.slice(0, 1));
    const apart = sites[axis].filter(
      ({ table }) =>
        !(other && sameArea(table.values, other.table.values)) &&
        !members.some(({ block }) => overlaps(block.area, table.values)),
    );
    const nearby = apart.toSorted(
      (a, b) =>
        Number(b.table.values.sheet === anchor.area.sheet) -
        Number(a.table.values.sheet === anchor.area.sheet),
    );
    const ofPlans = marginsOf(true, axis)
      .flat()
      .filter(({ sums, empty }) => sums !== "formulas" && !empty)
      .toSorted((a, b) => Number(!!a.sums) - Number(!!b.sums));
    const headed = own.filter((found) => found.role);
    const fallback =
      bestFor(
        role,
        nearby.filter((found) => found.role),
      ) ??
      own[0] ??
      bestFor(role, ofPlans) ??
      bestFor(role, nearby) ??
      nearby[0] ??
      bestFor(role, margins.flat());
    const chosen = headed.length > 0 ? headed : own.includes(fallback!) ? own : fallback ? [fallback] : [];
    if (chosen.length === 0) return [];
    const rivals = [
      ...filled.flat(),
      ...(nearby.includes(chosen[0] as SiteAmounts) ? nearby.filter((found) => found.role === role) : []),
    ];
    notices.push(
      ...rivals.filter((found) => !chosen.includes(found)).map((found) => leftOut(found, role, chosen[0])),
    );
    if (chosen[0].role !== role) {
      const message = `These cells are taken as the ${role}, going by their place. Pick others if that is wrong.`;
      notices.push({ code: "guessed-amounts", message, cell: areaAddress(chosen[0].table.values) });
    }
    return chosen;
  };
  const [sourceAxis, destinationAxis] = inTurn([0, 1], turned);
  const supply = choose("supply", sourceAxis);
  return { turned, supply, demand: choose("demand", destinationAxis, supply[0]) };
}
